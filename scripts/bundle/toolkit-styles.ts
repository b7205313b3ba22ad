import { join, relative, sep } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { ROOT } from "./output.js";

/** The toolkit imports its base styles as `!../css/base.css`, a mark that only its own builder knows. */
const baseStyles: Plugin = {
  name: "base-styles",
  setup(build): void {
    build.onResolve({ filter: /^!/ }, ({ path, resolveDir }) => ({ path: join(resolveDir, path.slice(1)) }));
  },
};

/**
 * What a bundle needs to take in the styles of @create-figma-plugin/ui. esbuild drops the code of a component that is
 * not used, but keeps its styles. So a trial build finds out which are used.
 */
export async function toolkitStyles(options: BuildOptions): Promise<Plugin[]> {
  const trial = { absWorkingDir: ROOT, bundle: true, logLevel: "silent", ...options } as const;
  const { inputs, outputs } = (await build({ ...trial, plugins: [baseStyles], write: false, metafile: true })).metafile;
  const script = Object.values(outputs).find(({ entryPoint }) => entryPoint)?.inputs ?? {};
  const kept = Object.keys(script).filter((file) => script[file].bytesInOutput > 0);
  const used = new Set(kept.flatMap((file) => inputs[file].imports.map(({ path }) => path)));
  const usedStyles: Plugin = {
    name: "used-styles",
    setup(build): void {
      build.onLoad({ filter: /@create-figma-plugin.*\.module\.css$/ }, ({ path }) =>
        used.has(relative(ROOT, path).replaceAll(sep, "/")) ? undefined : { contents: "", loader: "local-css" },
      );
    },
  };
  return [baseStyles, usedStyles];
}
