/** The one reader, for arguments, files and standard input alike. */

import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { InputError } from "../errors.ts";
import { Cleaner } from "./clean.ts";
import { decode } from "./decode.ts";
import { fileError } from "./files.ts";

/** Just under the longest string that V8 can hold. */
export const MAX_BYTES = 500_000_000;

/** Text from an argument, or bytes from elsewhere. */
export type TextOrBytes = string | AsyncIterable<Buffer> | Iterable<Buffer>;

/** The bytes of a file; "-" is standard input. */
export async function* bytesOf(path: string, limit: number = MAX_BYTES): AsyncGenerator<Buffer> {
  const name = path === "-" ? "standard input" : path;
  const tooLarge = new InputError(`${name} is over the limit of ${limit / 1e6} million bytes`);
  try {
    const fd = path === "-" ? 0 : openSync(path, "r");
    const stats = fstatSync(fd);
    if (stats.isDirectory()) throw new InputError(`cannot read ${name}: it is a folder`);
    if (stats.size > limit) throw tooLarge;

    let total = 0;
    for await (const chunk of fd === 0 && !stats.isFile() ? process.stdin : chunksOf(fd)) {
      total += chunk.length;
      if (total > limit) throw tooLarge;
      yield chunk;
    }
  } catch (error) {
    throw fileError("read", name, error);
  }
}

/** One buffer serves every read, so each chunk must be used before the next is asked for. */
function* chunksOf(fd: number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(2 ** 16);
  try {
    for (let n = readSync(fd, buffer); n > 0; n = readSync(fd, buffer)) yield buffer.subarray(0, n);
  } finally {
    if (fd !== 0) closeSync(fd);
  }
}

async function* cleaned(source: TextOrBytes, takesLists: boolean): AsyncGenerator<string> {
  const cleaner = new Cleaner(takesLists);
  for await (const text of typeof source === "string" ? [source] : decode(source))
    yield cleaner.push(text);
  yield cleaner.end();
}

/** The lines that are not blank, or the elements of a list, in batches as they arrive. */
export async function* readLines(
  source: TextOrBytes,
  takesLists = true,
): AsyncGenerator<readonly string[]> {
  let unfinished = "";
  for await (const text of cleaned(source, takesLists)) {
    const lines = text.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    if (lines.length > 0) yield lines;
  }
}

/** All lines as one wrapped string. `note` is told if there were several. */
export async function readString(
  source: TextOrBytes,
  note: (text: string) => void,
): Promise<string> {
  const parts: string[] = [];
  let count = 0;
  for await (const lines of readLines(source, false)) {
    parts.push(lines.join(""));
    count += lines.length;
  }
  if (count > 1) note(`read ${count} lines as one string`);
  return parts.join("");
}

/** The text of a source file, in any encoding that `decode` takes. */
export async function readCode(path: string): Promise<string> {
  let text = "";
  for await (const piece of decode(bytesOf(path, 10_000_000))) text += piece;
  return text.replace(/^\ufeff/, "");
}

/** The same for a file that a word processor may have saved in Windows' older encoding, in which `·` is one byte. */
export async function readText(path: string): Promise<string> {
  const text = await readCode(path);
  const bytes = text.includes("\ufffd") && path !== "-" ? readFileSync(path) : undefined;
  if (!bytes || isUtf8(bytes)) return text;
  // Without `stream`, some versions of Node decode this as Latin-1, which has no curly quotes.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}
