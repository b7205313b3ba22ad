// Figma's plugins cannot lower or raise letters, so the canvas gets Unicode's own subscripts and superscripts.
import { listed } from "../../src/explain/wording.js";
import { nameRuns, type Wording } from "../model/wording.js";
import { normalised, type Run } from "./runs.js";

type Script = NonNullable<Run["script"]>;

/** Each letter is one UTF-16 unit in both forms, so a place in a text is the same in both. */
const LETTERS: Record<Script, [plain: string, shifted: string]> = {
  sub: ["0123456789+-−=()aehijklmnoprstuvxəβγρφχ", "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓₔᵦᵧᵨᵩᵪ"],
  sup: [
    "0123456789+-−=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVWβγδθφχ",
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵝᵞᵟᶿᵠᵡ",
  ],
};

function shifted(letter: string, script: Script): string | undefined {
  const [plain, forms] = LETTERS[script];
  return forms[plain.indexOf(letter)];
}

/** The runs with no scripts. A letter that Unicode has no such form of stays on the line. */
export function inUnicode(runs: readonly Run[]): Run[] {
  return normalised(
    runs.map(({ script, ...run }) =>
      script ? { ...run, text: [...run.text].map((letter) => shifted(letter, script) ?? letter).join("") } : run,
    ),
  );
}

/** Undoes `inUnicode`, for the scripts that `before` used. Other such letters were typed as they are, and stay. */
export function fromUnicode(runs: readonly Run[], before: readonly Run[]): Run[] {
  const scripts = [...new Set(before.flatMap(({ script }) => script ?? []))];
  if (scripts.length === 0) return normalised(runs);
  const restored = (run: Run, letter: string): Run => {
    const script = scripts.find((each) => LETTERS[each][1].includes(letter));
    if (script === undefined) return { ...run, text: letter };
    const [plain, forms] = LETTERS[script];
    return { ...run, script, text: plain[forms.indexOf(letter)] };
  };
  return normalised(runs.flatMap((run) => [...run.text].map((letter) => restored(run, letter))));
}

/** Names the letters that `inUnicode` leaves on the line. */
export function scriptNotices(terms: readonly Wording[]): string[] {
  const lacking = terms.flatMap((term) => {
    const letters = [...nameRuns(term), ...(term.detail ?? [])].flatMap(({ text, script }) =>
      script
        ? [...text].filter((letter) => /[0-9A-Za-z\u00C0-\u1FFF\u3040-\uD7FF]/.test(letter) && !shifted(letter, script))
        : [],
    );
    return letters.length > 0 ? [`“${[...new Set(letters)].join("")}” in “${term.text}”`] : [];
  });
  return lacking.length > 0
    ? [`Figma has no subscript or superscript for ${listed(lacking)}. Such letters stay on the line.`]
    : [];
}
