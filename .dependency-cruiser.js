// The direction of imports, which `npm run lint` enforces. An import of types counts like any other.

/** The other folders that each may import. */
const USES = {
  src: [],
  figure: ["src"],
  plugin: ["src", "figure"],
  ui: ["src", "figure", "plugin"],
  cli: ["src", "figure"],
  playground: ["src", "figure", "plugin"],
  bench: [
    "src",
    "figure",
    "plugin/sample",
    "ui/solver",
    "ui/session",
    "ui/state",
    "playground/samples",
    "playground/stand-in",
    "test/support",
  ],
  scripts: ["src", "figure", "plugin", "playground", "test/browser"],
};

/** The parts of a folder, lowest layer first. A part imports only from lower layers, so parts of one layer stay apart. */
const LAYERS = {
  src: [
    "geometry problem",
    "boundary",
    "instance",
    "leaders constraints",
    "candidates",
    "cost",
    "layout",
    "search",
    "explain",
    "solve",
    "alone index",
  ],
  "src/search": ["common", "exact", "local anneal proposals wreath", "short-cuts", "judged"],
  "src/search/exact": ["one-side", "two-sides", "search", "break-bound"],
  figure: [
    "bucket geometry",
    "model segments matrix",
    "color css-color text",
    "picture",
    "table plan scene",
    "recognise draw file",
    "mend",
  ],
  plugin: ["canvas sample", "record", "read", "write"],
  ui: ["state solver", "session", "components"],
  cli: ["flags artwork", "input", "output"],
  playground: ["stand-in", "samples", "page"],
};

/** These run anywhere, so they may import no package but the ones named, and nothing of Node. */
const PACKAGES = {
  src: ["valibot"],
  figure: [
    "colord",
    "css-tree",
    "d3-contour",
    "fflate",
    "papaparse",
    "read-excel-file",
    "saxes",
    "simplify-js",
    "svgpath",
    "valibot",
  ],
};

/** The pattern for these files or folders, which are named without an ending. */
const anyOf = (names, within = "") => `^${within}(${names.join("|")})(/|\\.tsx?$)`;

const folderRules = Object.entries(USES).map(([folder, used]) => ({
  name: `folders-of-${folder}`,
  comment: `${folder}/ may import only from ${[folder, ...used].join("/, ")}/.`,
  from: { path: anyOf([folder]) },
  to: { path: anyOf([...Object.keys(USES), "test"]), pathNot: anyOf([folder, ...used]) },
}));

/** Runs import nothing, and the model is made of them. */
const RUNS = anyOf(["figure/text/runs"]);

const layerRules = Object.entries(LAYERS).flatMap(([folder, layers]) =>
  layers.flatMap((layer, level) =>
    layer.split(" ").map((part) => ({
      name: `layers-of-${folder}`,
      comment: `The layers of ${folder}/ are, from the lowest: ${layers.join(" < ")}.`,
      from: { path: anyOf([part], `${folder}/`) },
      to: { path: anyOf(partsOf(layers.slice(level)), `${folder}/`), pathNot: [anyOf([part], `${folder}/`), RUNS] },
    })),
  ),
);

const unlistedRules = ["src", "src/search", "figure"].map((folder) => ({
  name: `unlisted-in-${folder}`,
  comment: `Give each part of ${folder}/ a layer, in .dependency-cruiser.js.`,
  from: {},
  to: { path: anyOf([folder]), pathNot: anyOf(partsOf(LAYERS[folder]), `${folder}/`) },
}));

const packageRules = Object.entries(PACKAGES).map(([folder, names]) => ({
  name: `packages-of-${folder}`,
  comment: `${folder}/ runs anywhere: no Figma, DOM or Node. It may use ${names.join(", ")}.`,
  from: { path: anyOf([folder]) },
  to: { dependencyTypesNot: ["local"], pathNot: `node_modules/(@types/)?(${names.join("|")})/` },
}));

function partsOf(layers) {
  return layers.flatMap((layer) => layer.split(" "));
}

/** @type {import("dependency-cruiser").IConfiguration} */
export default {
  forbidden: [
    { name: "circle", comment: "No files import each other in a circle.", from: {}, to: { circular: true } },
    ...folderRules,
    ...layerRules,
    ...unlistedRules,
    ...packageRules,
    {
      name: "only-messages",
      comment: "From plugin/, ui/ takes only the types of plugin/messages.ts.",
      from: { path: "^ui/" },
      to: { path: "^plugin/", pathNot: "^plugin/messages\\.ts$" },
    },
    {
      name: "only-message-types",
      comment: "From plugin/, ui/ takes only the types of plugin/messages.ts.",
      from: { path: "^ui/" },
      to: { path: "^plugin/", dependencyTypesNot: ["type-only"] },
    },
    {
      name: "independent-validator",
      comment: "The validator takes only types from the code that it judges.",
      from: { path: "^test/support/", pathNot: "\\.test\\.ts$" },
      to: { path: anyOf(Object.keys(USES)), dependencyTypesNot: ["type-only"] },
    },
    {
      name: "unresolved",
      comment: "The other rules cannot see an import that leads to no file.",
      from: {},
      to: { couldNotResolve: true },
    },
  ].map((rule) => ({ ...rule, severity: "error" })),
  options: {
    tsPreCompilationDeps: true,
    exclude: { path: "^test/.*/fixtures/" },
    doNotFollow: { path: "node_modules" },
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default", "types"],
    },
  },
};
