const MAX_BYTES = 550_000;

/** Figma searches the source text, so a match inside a string counts too. */
const LIKE_DYNAMIC_IMPORT = /\bimport\s*(?:\(|\/[/*])/;

/** Throws if Figma might refuse the built files, or if they have outgrown their budget. */
export function checkPlugin(main: string, ui: string): void {
  const match = LIKE_DYNAMIC_IMPORT.exec(main);
  if (match) {
    const excerpt = main.slice(Math.max(0, match.index - 40), match.index + 40);
    throw new Error(`main.js holds text that Figma takes for a dynamic import: ${excerpt}`);
  }
  if (/<\/script/i.test(ui)) throw new Error("ui.js holds </script, which would end the panel's script early.");
  const bytes = Buffer.byteLength(main) + Buffer.byteLength(ui);
  if (bytes >= MAX_BYTES) throw new Error(`The plugin is ${bytes} bytes, and must stay under ${MAX_BYTES}.`);
}
