import type { Layout } from "../../src/index.js";

/**
 * A line for each field and each label, so that the diff of two layouts shows which labels moved.
 * The terms of the cost are left out, since their weights may change with any release.
 */
export function layoutJson({ terms, ...layout }: Layout): string {
  const fields = Object.entries(layout).flatMap(([name, value]: [string, unknown]) => {
    if (value === undefined) return [];
    const rows = Array.isArray(value) ? value.map((row) => `    ${JSON.stringify(row)}`) : [];
    return [`  "${name}": ${rows.length > 0 ? `[\n${rows.join(",\n")}\n  ]` : JSON.stringify(value)}`];
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}
