import { createReadStream } from "node:fs";
import { chmod, mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { messageOf } from "../src/explain/wording.js";
import { ProblemFileError } from "../figure/file/read.js";
import { SvgError } from "../figure/scene/svg/element.js";
import { ProblemError } from "../src/index.js";
import { TableError } from "../figure/table/table-error.js";
import { InputError } from "./input-error.js";

export function sourceName(path: string): string {
  return path === "-" ? "standard input" : path;
}

export const MEGABYTE = 1024 * 1024;

export function sizeInWords(bytes: number): string {
  return `${Math.ceil((10 * bytes) / MEGABYTE) / 10} MB`;
}

/** Undefined if there are more than `limit` bytes. A pipe has no size beforehand, so it is read only that far. */
async function readUpTo(path: string, limit: number): Promise<Buffer | undefined> {
  const found = path === "-" ? undefined : await stat(path);
  if (found?.isFile()) return found.size > limit ? undefined : readFile(path);
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of (found ? createReadStream(path) : process.stdin) as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > limit) return undefined;
  }
  return Buffer.concat(chunks);
}

/** Reads a file, or standard input for `-`, and puts its name before any fault that `parse` finds in it. */
export async function readAs<Value>(
  path: string,
  limit: number,
  parse: (bytes: Buffer) => Value | Promise<Value>,
): Promise<Value> {
  const bytes = await readUpTo(path, limit).catch((error: unknown) => {
    throw new InputError(`Cannot read ${sourceName(path)}: ${causeOf(error)}.`);
  });
  try {
    if (bytes === undefined) throw new InputError(`The file is larger than ${sizeInWords(limit)}, which is the limit.`);
    return await parse(bytes);
  } catch (error) {
    if (![InputError, TableError, ProblemError, ProblemFileError, SvgError].some((kind) => error instanceof kind))
      throw error;
    throw new InputError(`${sourceName(path)}: ${messageOf(error)}`);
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

export function print(text: string | Buffer): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      // A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
      if (!error || error.code === "EPIPE") resolve();
      else reject(new InputError(`Cannot write standard output: ${causeOf(error)}.`));
    });
  });
}

/** Writes beside the file and then renames, so that the file is always either as it was or complete. */
export async function writeWhole(path: string, text: string | Buffer): Promise<void> {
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
