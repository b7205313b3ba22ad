// Writes a labeled SVG: mended, or once for each language of a table.
import { format, parse } from "node:path";
import { MEGABYTE, print, readAs, refuseToOverwrite, writeWhole } from "../../files.js";
import type { Flags } from "../../flags/flags.js";
import { InputError } from "../../input-error.js";
import { groundOf, type LabeledSvg, mended, textOf } from "./edition.js";
import { quoted, readTranslations, rewordingOf } from "./translations.js";

interface Edition {
  path: string | undefined;
  text: string;
}

const TABLE_BYTES = 16 * MEGABYTE;
/** Without `--font`, new words get the room that DejaVu Sans takes, which a viewer that lacks their font falls back on. */
const WIDER = 1.14;

/** Every edition is made before any is written, so a fault in the table leaves all files as they were. */
export async function writeEditions(svg: LabeledSvg, flags: Flags, notices: string[]): Promise<void> {
  if (flags.format !== "svg")
    throw new InputError("A drawing is mended or translated in its own text, so the output is SVG.");
  const editions =
    flags.translate === undefined
      ? [await mendedEdition(svg, flags, notices)]
      : await translatedEditions(svg, flags.translate, flags, notices);
  for (const { path } of editions) {
    if (path !== undefined) await refuseToOverwrite(path, [flags.input, flags.translate, ...flags.fonts]);
  }
  for (const { path, text } of editions) await (path === undefined ? print(text) : writeWhole(path, text));
  if (editions.length > 1) notices.push(`Wrote ${editions.map(({ path }) => path).join(", ")}.`);
}

async function mendedEdition(svg: LabeledSvg, flags: Flags, notices: string[]): Promise<Edition> {
  // Most drawings need nothing, and are not painted.
  const draft = mended(svg, {});
  const result = draft.changes.length > 0 ? mended(svg, { ground: await groundOf(svg) }) : draft;
  const moved = result.changes.map(({ label }) => label.words || "outlined text");
  notices.push(...result.notices);
  if (moved.length > 0) notices.push(`Moved ${quoted(moved)}.`);
  else if (result.notices.length === 0) notices.push("Nothing needed mending.");
  return { path: flags.output, text: textOf(svg, result) };
}

async function translatedEditions(
  svg: LabeledSvg,
  table: string,
  { output, encoding, fonts }: Flags,
  notices: string[],
): Promise<Edition[]> {
  const languages = await readAs(table, TABLE_BYTES, async (bytes) =>
    (await readTranslations(bytes, encoding, notices)).map((translation) => {
      const said: string[] = [];
      return { language: translation.language, reworded: rewordingOf(svg.labels, translation, said), said };
    }),
  );
  const paths = pathsOf(
    output,
    languages.map(({ language }) => language),
  );
  const ground = await groundOf(svg);
  const measure: LabeledSvg["measure"] = (line, type) => svg.measure(line, type) * (fonts.length === 0 ? WIDER : 1);
  return languages.map(({ language, reworded, said }, at) => {
    const result = mended({ ...svg, measure }, { reworded, ground });
    notices.push(...[...said, ...result.notices].map((line) => (languages.length > 1 ? `${language}: ${line}` : line)));
    return { path: paths[at], text: textOf(svg, result) };
  });
}

/** With several languages, out.svg stands for out.de.svg, out.fr.svg and so on. */
function pathsOf(output: string | undefined, languages: readonly string[]): (string | undefined)[] {
  if (languages.length === 1) return [output];
  if (output === undefined) {
    throw new InputError(
      `The table has the languages ${quoted(languages)}, which need a file each. Name them with -o.`,
    );
  }
  const { dir, name, ext } = parse(output);
  const tags = languages.map((language) => language.replace(/[^\p{L}\p{M}\p{N}_]+/gu, "-").replace(/^-|-$/g, ""));
  if (tags.includes("") || new Set(tags.map((tag) => tag.toLowerCase())).size < tags.length) {
    throw new InputError(
      `The columns ${quoted(languages)} do not give a file name each. Name them as de, fr or pt-BR.`,
    );
  }
  return tags.map((tag) => format({ dir, name: `${name}.${tag}`, ext }));
}
