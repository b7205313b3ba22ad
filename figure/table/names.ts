/** A cell's text as its author saw it: accents composed, nothing invisible, no space at the ends of lines. */
export function cleanText(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\t/g, " ")
    .replace(/\p{Cc}\[[\d;]*m/gu, (code) => (code.startsWith("\u001B") ? "" : code)) // a terminal's colours
    .replace(/(?!\n)[\p{Cc}\u200B\uFEFF]/gu, "")
    .replace(/ *\n */g, "\n")
    .trim();
}
