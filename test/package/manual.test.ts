// Runs the manual's examples against the built package, each page in a folder of its own that holds examples/.
//   js       runs as a module. Where lines end in `// → TEXT`, the output must hold each TEXT, in turn.
//   sh       each line that calls boundary-labels must succeed.
//   console  a `$ command`, and then exactly what it prints.
//   json     with "sites", and csv with "x": the command line must lay it out.
// A block with a file name after its language is first saved under that name.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { HELP } from "../../cli/help.js";
import { PACKAGE, ROOT, scratchFolder } from "./project.js";

const DOCS = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", ...DOCS.map((name) => `docs/${name}`)];
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");

function blocksOf(page) {
  return [...textOf(page).matchAll(/^( *)```(\w+) ?(\S*)\n([^]*?)^\1```$/gm)].map((match) => ({
    line: match.input.slice(0, match.index).split("\n").length,
    language: match[2],
    file: match[3],
    code: match[4].replace(new RegExp(`^${match[1]}`, "gm"), ""),
  }));
}

function commandsOf(code) {
  return code.replaceAll("\\\n", "").match(/^(.*\| )?(npx )?boundary-labels .*/gm) ?? [];
}

function isExample({ language, code }) {
  if (language === "json") return /"sites": \[\s*\{/.test(code);
  if (language === "csv") return /\bx\b/i.test(code.split("\n")[0]);
  return language === "js" || language === "console" || (language === "sh" && commandsOf(code).length > 0);
}

function installIn(folder) {
  const bin = join(folder, "node_modules/.bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(ROOT, join(folder, "node_modules", PACKAGE.name));
  symlinkSync(join(ROOT, PACKAGE.bin[PACKAGE.name]), join(bin, PACKAGE.name));
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH, NO_COLOR: "1", FORCE_COLOR: undefined };
  return (line, input) => spawnSync(line, { cwd: folder, env, input, shell: true, encoding: "utf8" });
}

describe.each(PAGES)("%s", (page) => {
  const folder = scratchFolder();
  const run = installIn(folder);
  const succeed = (line, input) => {
    const { status, stdout, stderr } = run(line, input);
    expect(status, `${line}\n${stderr}`).toBe(0);
    return stdout;
  };

  it.each(blocksOf(page).filter(isExample))("runs the $language at line $line", ({ language, file, code }) => {
    if (file) writeFileSync(join(folder, file), code);
    if (language === "js") {
      let output = succeed("node --input-type=module", code);
      for (const [, promised] of code.matchAll(/\/\/ → (.*)/g)) {
        expect(output).toContain(promised);
        output = output.slice(output.indexOf(promised) + promised.length);
      }
    } else if (language === "sh") {
      for (const line of commandsOf(code)) succeed(line);
    } else if (language === "console") {
      const [line, ...printed] = code.split("\n");
      expect(run(`${line.replace(/^\$ /, "")} 2>&1`).stdout).toBe(printed.join("\n"));
    } else {
      expect(succeed("boundary-labels -", code)).toContain("<polyline");
    }
  });

  it("links only to files and headings that exist", () => {
    const slugsOf = (path) =>
      [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const dead = [...textOf(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, slug]) => {
      const path = join(ROOT, file ? join(dirname(page), file) : page);
      return !existsSync(path) || (slug !== "" && !slugsOf(path).includes(slug));
    });
    expect(dead.map(([link]) => link)).toEqual([]);
  });
});

it("finds examples of every kind", () => {
  const languages = new Set(
    PAGES.flatMap(blocksOf)
      .filter(isExample)
      .map(({ language }) => language),
  );
  expect([...languages].sort()).toEqual(["console", "csv", "js", "json", "sh"]);
});

it("documents every flag", () => {
  const manual = textOf("docs/command-line.md");
  expect(HELP.match(/--[a-z-]+/g).filter((flag) => !manual.includes(`\`${flag}`))).toEqual([]);
});
