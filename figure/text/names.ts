// Figma's main thread runs this too, so its patterns use no Unicode properties.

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
    .replace(/([^.:])[.:] ?$/, "$1")
    .trim();
}

/** For what is typed into a search field, accents do not count either. Between two names they do: "côte", "côté". */
export function foldForSearch(name: string): string {
  return foldName(name.normalize("NFKD").replace(/[\u0300-\u036f]/g, ""));
}
