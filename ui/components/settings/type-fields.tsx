import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ChosenType } from "../../../figure/model/settings.js";
import { withType } from "../../../figure/model/type.js";
import { usualTypography } from "../../../figure/plan/metrics.js";
import { parseFamily } from "../../state/typed-values.js";
import { ColorField, FieldRow, LengthField, TextInput } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";
import { useFields } from "./use-fields.js";

const SIZE = { least: 1, most: 1000, step: 1 };

/** The font, size and colour of all labels. An empty field shows what they have of their own. */
export function TypeFields(): JSX.Element {
  const { session, figure, settings } = usePanel();
  const { value: type = {}, onChange } = useFields("style").field("type");
  const [families, setFamilies] = useState<string[]>([]);
  const [unknown, setUnknown] = useState<string | null>(null);
  useEffect(() => void session.fonts().then(setFamilies), [session]);
  const own = usualTypography(withType(figure, { style: { ...settings.style, type: {} } }));

  function choose(field: keyof ChosenType, value: string | number | null, topic?: string): void {
    const chosen = Object.entries({ ...type, [field]: value }).filter(([, each]) => each !== null);
    onChange(chosen.length > 0 ? Object.fromEntries(chosen) : undefined, topic);
  }

  function chooseFamily(text: string): void {
    const family = text.trim() === "" ? null : parseFamily(text, families);
    setUnknown(family === undefined ? text.trim() : null);
    if (family !== undefined) choose("family", family);
  }

  return (
    <>
      <FieldRow label="Font">
        <TextInput
          label="Font"
          list="fonts"
          placeholder={own.family}
          value={type.family ?? ""}
          onChange={chooseFamily}
        />
      </FieldRow>
      <datalist id="fonts">
        {families.map((family) => (
          <option key={family} value={family} />
        ))}
      </datalist>
      {unknown !== null && (
        <p class="muted" role="alert">
          Figma has no font “{unknown}”.
        </p>
      )}
      <LengthField
        label="Size"
        range={SIZE}
        blank={String(own.size)}
        automatic={own.size}
        value={type.size ?? null}
        onChange={(size, topic) => choose("size", size, topic)}
      />
      <ColorField
        label="Text colour"
        blank={own.color.slice(1).toUpperCase()}
        automatic={own.color}
        value={type.color ?? null}
        onChange={(color, topic) => choose("color", color, topic)}
      />
    </>
  );
}
