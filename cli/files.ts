import { chmod, mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { TableError } from "../figure/table/index.js";
import { InputError, messageOf } from "./input-error.js";

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Reads a file, or standard input for `-`, and puts its name before any fault that `parse` finds in it. */
export async function readAs<Value>(path: string, parse: (bytes: Buffer) => Value): Promise<Value> {
  const bytes = await (path === "-" ? buffer(process.stdin) : readFile(path)).catch((error: unknown) => {
    throw new InputError(`Cannot read ${nameOf(path)}: ${causeOf(error)}.`);
  });
  try {
    return parse(bytes);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof TableError)) throw error;
    throw new InputError(`${nameOf(path)}: ${error.message}`);
  }
}

export async function refuseToOverwrite(output: string, inputs: (string | undefined)[]): Promise<void> {
  const target = await resolveLinks(output);
  for (const input of inputs) {
    if (input !== undefined && (await resolveLinks(input)) === target) {
      throw new InputError(`The output would overwrite ${input}, which is an input. Choose another name.`);
    }
  }
}

export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      // A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
      if (!error || error.code === "EPIPE") resolve();
      else reject(new InputError(`Cannot write standard output: ${causeOf(error)}.`));
    });
  });
}

/** Writes beside the file and then renames, so that the file is always either as it was or complete. */
export async function writeWhole(path: string, text: string): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // A device or a pipe must not be replaced, and cannot be left half written.
    if (existing && !existing.isFile()) return await writeFile(path, text);

    const target = await resolveLinks(path);
    const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    await mkdir(dirname(target), { recursive: true });
    try {
      await writeFile(draft, text);
      if (existing) await chmod(draft, existing.mode);
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}

function resolveLinks(path: string): Promise<string> {
  return realpath(path).catch(() => path);
}

function causeOf(error: unknown): string {
  return getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
}
