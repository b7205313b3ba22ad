// What becomes of each of the artwork's CSS declarations and presentation attributes in our document.

/** The value to write, or undefined to leave it out. */
export type Restyle = (property: string, value: string, isInFontFace?: boolean) => string | undefined;

const OUTSIDE = /(?:url|src)\((?!\s*["']?\s*(?:#|data:))\s*["']?([^"')]*)|image-set\(/i;
const FAMILY_OF_FACE = /@font-face\s*\{[^}]*?font-family\s*:\s*([^;}]+)/gi;
/** In the `font` shorthand, the first family follows the size. */
const FAMILY_IN_LIST = /^(\s*(?:[^"']*(?:\d[\w%]*|small|medium|large)\s+)?)(.*?)(\s*(?:!important\s*)?)$/is;

export function unescaped(css: string): string {
  return css.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gis, (_, code?: string, character = "") =>
    code ? String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)) : String(character),
  );
}

function familyName(css: string): string {
  return unescaped(css).replace(/["']/g, "").trim().toLowerCase();
}

/** Of a light and a dark colour, paper takes the light. Few programs but browsers can choose. */
function inLight(value: string): string {
  const color = String.raw`(?:[^(),]|\((?:[^()]|\([^()]*\))*\))+`;
  return value.includes("light-dark(")
    ? value.replace(new RegExp(String.raw`light-dark\((${color}),${color}\)`, "g"), "$1")
    : value;
}

/**
 * Leaves out what would fetch another file, and adds its address to `links`. A `@font-face` holds for a whole document,
 * so the families that the artwork's `css` defines get names that begin with `scope`, which only the artwork asks for.
 */
export function restyler(css: string, scope: string, links: Set<string>): Restyle {
  const families = [...unescaped(css).matchAll(FAMILY_OF_FACE)].map(([, family]) => familyName(family));
  const places = new Map(families.map((family, at) => [family, at]));
  const ownName = (family: string): string => `${scope}-font-${places.get(familyName(family)) ?? "unused"}`;
  // The first name stays behind ours, for programs that load no fonts from CSS.
  const withOwnName = (entry: string): string => {
    if (places.has(familyName(entry))) return `${ownName(entry)},${entry}`;
    const [, before = "", family = "", after = ""] = FAMILY_IN_LIST.exec(entry) ?? [];
    return places.has(familyName(family)) ? `${before}${ownName(family)},${family}${after}` : entry;
  };
  return (property, value, isInFontFace = false) => {
    const outside = OUTSIDE.exec(unescaped(value));
    if (outside) return void links.add(outside[1] ?? outside[0]);
    const name = unescaped(property).toLowerCase();
    if (isInFontFace) return name === "font-family" ? ownName(value) : value;
    const mayNameFont = places.size > 0 && /^(font|font-family|--.*)$/.test(name) && value.length < 1000;
    return inLight(mayNameFont ? value.split(",").map(withOwnName).join(",") : value);
  };
}
