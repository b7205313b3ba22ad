import type { Layout } from "../../src/index.js";

/** A line for each field and each label, so that the diff of two layouts shows which labels moved. */
export function layoutJson(layout: Layout): string {
  const fields = Object.entries(layout).flatMap(([name, value]: [string, unknown]) => {
    if (value === undefined) return [];
    const items = Array.isArray(value) ? value.map((item) => `    ${JSON.stringify(item)}`) : [];
    return [`  "${name}": ${items.length > 0 ? `[\n${items.join(",\n")}\n  ]` : JSON.stringify(value)}`];
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}
