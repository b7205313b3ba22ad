/** A cell's text as its author saw it: accents composed, nothing invisible, no space at the ends of lines. */
export function cleanText(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\t/g, " ")
    .replace(/(?!\n)[\p{Cc}\u200B\uFEFF]/gu, "")
    .replace(/ *\n */g, "\n")
    .trim();
}

/** The same for names that differ only in case, spacing, the style of quotes and dashes, or a closing stop. */
export function foldName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\u00AD\u200B]/g, "")
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐-―−]/g, "-")
    .replace(/\s+/g, " ")
    .replace(/(?<=[^.:])[.:] ?$/, "")
    .trim();
}
