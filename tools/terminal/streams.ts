/** Colour, wrapping and the two output streams. */

import { once } from "node:events";
import { fstatSync, writeFileSync } from "node:fs";
import pc from "picocolors";
import { fileError } from "../input/files.ts";

export const WIDTH = 80;
const PIECE = 2 ** 16;

const wantsColour = (stream: NodeJS.WriteStream): boolean =>
  Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";

export const colour = pc.createColors(wantsColour(process.stdout));

/** Where results go. A test that runs a command in its own process puts a function of its own here. */
export const output = { write: toStandardOutput };

/** False if the reader is behind. */
export const write = (text: string): boolean => output.write(text);

/** Node's own stream on a file overlooks a write that is cut short. */
function toStandardOutput(text: string): boolean {
  try {
    const stats = fstatSync(1);
    if (process.stdout.isTTY || stats.isFIFO() || stats.isSocket())
      return process.stdout.write(text);
    writeFileSync(1, text);
    return true;
  } catch (error) {
    throw fileError("write", "the output", error);
  }
}

/** Writes a result, waiting if the reader is slow. A long one goes in pieces, to spare a copy. */
export async function say(text: string): Promise<void> {
  for (let at = 0; at <= text.length; ) {
    const splitsPair = (text.codePointAt(at + PIECE - 1) ?? 0) > 0xffff;
    const end = at + PIECE + Number(splitsPair);
    const piece = text.slice(at, end) + (end > text.length ? "\n" : "");
    if (!write(piece)) await once(process.stdout, "drain");
    at = end;
  }
}

export function note(text: string): void {
  process.stderr.write(`lbs: ${text}\n`);
}

/** Rewrites one line of standard error, on a terminal only. The empty text clears it. */
export function progress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  const room = Math.min(WIDTH, process.stderr.columns || WIDTH) - 1;
  process.stderr.write(`\r\x1b[K${text.slice(0, room)}`);
}

/** The text, with carets under one segment of it. */
export function underline(text: string, start: number, length: number): readonly [string, string] {
  const end = start + length;
  return [
    text.slice(0, start) + colour.bold(colour.green(text.slice(start, end))) + text.slice(end),
    " ".repeat(start) + "^".repeat(length),
  ];
}
