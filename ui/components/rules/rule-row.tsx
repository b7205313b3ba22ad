import {
  IconChevronDown16,
  IconChevronRight16,
  IconEyeSmall24,
  IconHiddenSmall24,
  IconLockLocked16,
  IconMinusSmall24,
  IconWarning16,
} from "@create-figma-plugin/ui";
import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { deleteRule, flagRules, labelsOf, type Rule } from "../../state/rules.js";
import { CheckField } from "../controls/fields.js";
import { ToolButton } from "../controls/tool-button.js";
import { hovering, usePanel } from "../panel-context.js";

interface Props {
  rule: Rule;
  name: string;
  summary: ComponentChildren;
  /** A button of the rule's own, before the common ones. */
  tool: ComponentChildren;
  /** Shown when the row is opened. */
  children: ComponentChildren;
}

/** What the rows of groups and of orders have in common. */
export function RuleRow({ rule, name, summary, tool, children }: Props): JSX.Element {
  const { session, settings, trouble } = usePanel();
  const { id, enabled, required } = rule;
  const ref = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  const pointer = hovering(session, labelsOf(settings, rule));
  const fault = trouble?.broken.has(id) ? "Not kept" : trouble?.conflicting.has(id) ? "In conflict" : null;

  function remove(): void {
    // Removing the row fires no blur or pointer-leave event, so the focus and the hover are reset here.
    ref.current?.closest("section")?.focus();
    pointer.onPointerLeave();
    session.edit((now) => deleteRule(now, id));
  }

  return (
    <div ref={ref} class="rule" role="group" aria-label={name} data-enabled={enabled} {...pointer}>
      <div class="rule-summary">
        <button class="plain-button" aria-label="Details" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? <IconChevronDown16 /> : <IconChevronRight16 />}
        </button>
        {summary}
        {required && <IconLockLocked16 role="img" aria-label="Required" title="Required" />}
        {fault && <IconWarning16 class="warning-icon" role="img" aria-label={fault} title={fault} />}
        {tool}
        <ToolButton
          label={enabled ? "Switch off" : "Switch on"}
          onClick={() => session.edit((now) => flagRules(now, [id], { enabled: !enabled }))}
        >
          {enabled ? <IconEyeSmall24 /> : <IconHiddenSmall24 />}
        </ToolButton>
        <ToolButton label="Delete" onClick={remove}>
          <IconMinusSmall24 />
        </ToolButton>
      </div>
      {isOpen && (
        <div class="rule-details">
          {children}
          <CheckField
            label="Required: other rules give way first"
            value={required}
            onChange={(value) => session.edit((now) => flagRules(now, [id], { required: value }))}
          />
        </div>
      )}
    </div>
  );
}
