import { IconSwapSmall24 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import type { OrderSetting } from "../../../figure/model/settings.js";
import { reverseOrder } from "../../state/orders.js";
import { labelsOf } from "../../state/rules.js";
import { selectionOf } from "../../state/selection.js";
import { stepNames } from "../../state/words.js";
import { ToolButton } from "../controls/tool-button.js";
import { usePanel } from "../panel-context.js";
import { RuleRow } from "./rule-row.js";

export function OrderRow({ order }: { order: OrderSetting }): JSX.Element {
  const { session, settings, names } = usePanel();
  const steps = stepNames(order, settings, names);
  const name = steps.join(" → ");
  const summary = (
    <button
      class="plain-button truncated order-name"
      title={name}
      onClick={() => session.select(selectionOf(labelsOf(settings, order)))}
    >
      {name}
    </button>
  );
  const tool = (
    <ToolButton label="Reverse" onClick={() => session.edit((now) => reverseOrder(now, order))}>
      <IconSwapSmall24 />
    </ToolButton>
  );
  return (
    <RuleRow rule={order} name={name} summary={summary} tool={tool}>
      <ol class="muted">
        {steps.map((step, index) => (
          <li key={index}>{step}</li>
        ))}
      </ol>
    </RuleRow>
  );
}
