/** What main.js must not hold. Figma searches the source text, so a match inside a string counts too. */
const REFUSED: [pattern: RegExp, what: string][] = [
  [/\bimport\s*(?:\(|\/[/*])/, "text that Figma takes for a dynamic import"],
  [/\\p\{/i, "a Unicode property escape, which Figma's sandbox may not know"],
];

/** Throws if Figma might refuse the built files. */
export function checkPlugin(main: string, ui: string): void {
  for (const [pattern, what] of REFUSED) {
    const at = main.search(pattern);
    if (at >= 0) throw new Error(`main.js holds ${what}: ${main.slice(Math.max(0, at - 40), at + 40)}`);
  }
  if (/<\/script/i.test(ui)) throw new Error("ui.js holds </script, which would end the panel's script early.");
}
