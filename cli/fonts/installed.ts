// The machine's fonts. Their folders are read directly, since the system's own choice follows its locale.
import { closeSync, openSync, readdirSync, readSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { type Face, type HarfBuzz, openFace } from "./face.js";
import type { ReadBytes } from "./tables.js";

/** Plain faces without serifs go best with Arial. */
const PREFERRED = [
  /^NotoSans(?!Mono)/i,
  /^(arial|segoeui|nirmala|leelaw|msyh|yugoth|malgun)/i,
  /sans(?!.?mono)|gothic/i,
  /./,
];

function folders(): string[] {
  const { WINDIR = "C:\\Windows", LOCALAPPDATA = "", XDG_DATA_HOME = join(homedir(), ".local/share") } = process.env;
  if (process.platform === "win32") return [join(LOCALAPPDATA, "Microsoft/Windows/Fonts"), join(WINDIR, "Fonts")];
  if (process.platform === "darwin")
    return [join(homedir(), "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts"];
  return [join(XDG_DATA_HOME, "fonts"), join(homedir(), ".fonts"), "/usr/local/share/fonts", "/usr/share/fonts"];
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
    );
  } catch {
    return [];
  }
}

function readerAt(path: string): ReadBytes {
  return (start, length) => {
    const [file, bytes] = [openSync(path, "r"), Buffer.alloc(length)];
    try {
      return bytes.subarray(0, readSync(file, bytes, 0, length, start));
    } finally {
      closeSync(file);
    }
  };
}

/** The best first. A shorter name is a plainer style. */
export function installedFaces(harfBuzz: HarfBuzz): Face[] {
  const rankOf = (path: string): number => PREFERRED.findIndex((name) => name.test(basename(path)));
  return folders()
    .flatMap(filesIn)
    .filter((path) => /\.(ttf|otf|ttc|otc|woff)$/i.test(path) && !/LastResort/i.test(path))
    .sort((a, b) => rankOf(a) - rankOf(b) || basename(a).length - basename(b).length || (a < b ? -1 : 1))
    .flatMap((path) => {
      try {
        return openFace(harfBuzz, readerAt(path));
      } catch {
        // A damaged font that nobody asked for is no reason to stop.
        return [];
      }
    });
}
