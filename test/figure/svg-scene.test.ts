import fc from "fast-check";
import { expect, test } from "vitest";
import { SvgError } from "../../figure/scene/svg/element.js";
import { parseSvg } from "../../figure/scene/svg/parse.js";
import { sceneOfSvg } from "../../figure/scene/svg/scene.js";
import { readSvg } from "../../figure/scene/svg/tree.js";

const measure = (line, { size }) => line.length * size * 0.5;
const wrapped = (body) => `<svg width="40mm" viewBox="0 0 200 100" font-size="10">${body}</svg>`;
const sceneOfFile = (text, language?) => sceneOfSvg(readSvg(parseSvg(text), { measure, language }));
const sceneOf = (body, language?) => sceneOfFile(wrapped(body), language);
const edges = ({ box }) => [box.x, box.y, box.width, box.height].map((value) => Math.round(value * 10) / 10 + 0);

test.each([
  ["a rule beats an attribute", ".a{fill:red}", 'fill="blue"'],
  ["a style beats a rule", "#r{fill:blue}", 'style="fill:red"'],
  ["an important rule beats a style", "rect{fill:red!important}", 'style="fill:blue"'],
  ["the more specific rule wins", "g .a{fill:red}.a{fill:blue}rect{fill:blue}", ""],
  ["the later rule wins", ".b{fill:blue}.x,.a{fill:red}", ""],
  ["a child is no grandchild", "g>rect{fill:red}svg>.a{fill:blue}", ""],
  ["siblings and attributes select", 'desc+[id^="r"]:not(.x){fill:red}', ""],
  ["print and hover do not count", "g{fill:red}@media print{.a{fill:blue}}.a:hover{fill:blue}", ""],
  ["variables are inherited", ":root{--ink:red}.a{fill:var(--ink)}", ""],
  ["a broken rule is skipped", "<![CDATA[ .a!{fill:blue} /* x */ .a{fill:red} ]]>", ""],
])("in a style sheet, %s", (_, css, own) => {
  const body = `<g><desc/><rect id="r" class="a b" width="5" height="5" ${own}/></g><style>${css}</style>`;
  expect(sceneOf(body).shapes[0].fill).toBe("#ff0000");
});

test("shapes come in the root's units, through transforms, symbols and nested viewports", () => {
  const { shapes } = sceneOf(`<symbol id="s" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol>
    <g transform="translate(10 20) scale(2)"><use href="#s" x="5" width="8" height="4"/></g>
    <svg x="100" width="50%" height="50" viewBox="0 0 10 5"><rect x="1" width="50%" height="1"/></svg>
    <rect width="4" height="2" style="transform:rotate(90deg)"/><g id="loop"><use href="#loop"/></g>`);
  expect(shapes.map(edges)).toEqual([
    [24, 20, 8, 8],
    [110, 0, 50, 10],
    [-2, 0, 2, 4],
  ]);
  expect(shapes[0].source.element.localName).toBe("use");
});

test("nested spans make lines, and a subscript or kerning does not", () => {
  const [text] = sceneOf(`<text x="100" y="20" text-anchor="end">
    <tspan>CO<tspan dy="3" font-size="60%">2</tspan></tspan>
    <tspan x="100" y="40"><tspan style="font:bold 2em Arial">out</tspan></tspan></text>`).texts;
  expect([text.words, text.align, text.lines.map(({ size }) => size)]).toEqual(["CO2\nout", "right", [10, 20]]);
  expect(edges(text.lines[1])).toEqual([70, 24, 30, 20]);
  const [kerned] = sceneOf(
    '<text y="9" x="0 5 10">Vei<tspan x="14.5">n</tspan><tspan x="40">wall</tspan></text>',
  ).texts;
  expect([kerned.words, edges(kerned)]).toEqual(["Vein wall", [0, 1, 60, 10]]);
});

test.each([
  [undefined, "Nerve"],
  ["de", "Nerv"],
  ["pt", "Nervo"],
  ["fi", "Nerve"],
])("a switch in %s shows %s", (language, words) => {
  const body = `<switch><foreignObject/><text systemLanguage="de,nb">Nerv</text>
    <text systemLanguage="pt_BR">Nervo</text><text>Nerve</text></switch>`;
  expect(sceneOf(body, language).texts.map((text) => text.words)).toEqual([words]);
});

test.each(['display="none"', 'visibility="hidden"', 'opacity="0"', 'fill="none"', 'fill-opacity="0"'])(
  "text under %s is hidden, and a shape there has no paint",
  (way) => {
    const { texts, shapes } = sceneOf(`<g ${way}><text>A</text><rect width="1" height="1"/></g><text>B</text>`);
    expect([texts.map(({ isHidden }) => isHidden), shapes.filter(({ fill }) => fill)]).toEqual([[true, false], []]);
  },
);

const TEXT = '<text style="&st;">&who; &#x26; co</text>';
const FILE = `\uFEFF<?xml version="1.0"?>\r\n<!DOCTYPE svg [<!ENTITY st "font-size:20px"><!ENTITY e "&#233;">
<!ENTITY who 'Ren&e;'>]>\r\n${wrapped(`<!-- 😀 -->\r\n${TEXT}<style>.a{stroke:red;stroke-dasharray:1 2}</style>
<g id="g" transform="rotate(9)"><path id="p" class="a" d="M1 2a3 4 0 1 0 5 6s1 2 3 4z"/></g><use href="#g" x="4"/>
<text><textPath href="#p" startOffset="5%"><tspan dx="1 2">On</tspan></textPath></text>`)}`;

test("entities are spelled out, and offsets are those of the file", () => {
  const [{ words, size, source }] = sceneOfFile(FILE).texts;
  expect([words, size, FILE.slice(source.element.start, source.element.end)]).toEqual(["René & co", 20, TEXT]);
});

const doubling = (first, next) => first + Array.from({ length: 40 }, (_, at) => next(at + 1, at)).join("");

test.each([
  ["not well formed: .* at line 2", wrapped("\n<g>")],
  ["nests more than", wrapped("<g>".repeat(2000))],
  ["nests more than", `<!DOCTYPE svg [<!ENTITY a "&a;">]>${wrapped("&a;")}`],
  ["undefined entity", `<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]>${wrapped("&a;")}`],
  [
    "characters in its entities",
    `<!DOCTYPE svg [${doubling('<!ENTITY e0 "ha">', (n, m) => `<!ENTITY e${n} "&e${m};&e${m};">`)}]>${wrapped("&e40;")}`,
  ],
  [
    "with those that it repeats",
    wrapped(
      doubling(
        `<g id="g0">${"<desc/>".repeat(500)}</g>`,
        (n, m) => `<g id="g${n}">${`<use href="#g${m}"/>`.repeat(2)}</g>`,
      ),
    ),
  ],
])("a file is refused with its fault: %s", (fault, file) => {
  expect(() => sceneOfFile(file)).toThrow(new RegExp(fault));
});

test("a damaged file is either refused or read into finite boxes", () => {
  const scraps = ["", "0", "-", "1e999", "1e300", "%", "em", "(", "#g", "&", "<g>", '"', "{", "NaN", "constructor"];
  const change = fc.tuple(fc.nat(FILE.length), fc.nat(3), fc.constantFrom(...scraps));
  let read = 0;
  const property = fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
    const file = changes.reduce((text, [at, cut, scrap]) => text.slice(0, at) + scrap + text.slice(at + cut), FILE);
    try {
      const { shapes, texts } = sceneOfFile(file);
      read++;
      return [...shapes, ...texts].flatMap(edges).every(Number.isFinite);
    } catch (error) {
      if (error instanceof SvgError) return true;
      throw error;
    }
  });
  fc.assert(property, { seed: 25, numRuns: 600 });
  expect(read).toBeGreaterThan(60);
});
