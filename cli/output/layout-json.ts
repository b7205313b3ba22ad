import type { Layout } from "../../src/index.js";

/** A line for each field and each label, so that the diff of two layouts shows which labels moved. */
export function layoutJson(layout: Layout): string {
  const fields = Object.entries(layout).flatMap(([name, value]: [string, unknown]) => {
    if (value === undefined) return [];
    const terms = Array.isArray(value) ? value.map((term) => `    ${JSON.stringify(term)}`) : [];
    return [`  "${name}": ${terms.length > 0 ? `[\n${terms.join(",\n")}\n  ]` : JSON.stringify(value)}`];
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}
