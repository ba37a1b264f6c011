import { longestSegment } from "../../derived/tuned/segment.ts";
import { InputError } from "../errors.ts";
import { bytesOf, readLines, readString } from "../input/read.ts";
import { note, say, underline } from "../terminal/streams.ts";

export interface SolveOptions {
  readonly file?: string;
  readonly length?: boolean;
  readonly lines?: boolean;
  readonly json?: boolean;
}

const MAX_MARKED = 78;

export async function solve(text: string | undefined, options: SolveOptions): Promise<void> {
  if (text !== undefined && options.file !== undefined) {
    throw new InputError("give a string or --file, not both");
  }
  const path = options.file ?? "-";
  if (text === undefined && path === "-" && process.stdin.isTTY) {
    note("waiting for parentheses on standard input; end with Ctrl-D");
  }
  const source = text ?? bytesOf(path);
  if (options.lines) {
    for await (const lines of readLines(source)) {
      await say(lines.map((line) => answer(line, options)).join("\n"));
    }
  } else {
    const advise = (text: string): void => note(`${text}; use --lines for one answer a line`);
    await say(answer(await readString(source, advise), options));
  }
}

function answer(text: string, options: SolveOptions): string {
  const { start, length } = longestSegment(text);
  const segment = text.slice(start, start + length);
  if (options.json) return JSON.stringify({ start, length, segment });
  if (options.length) return String(length);
  if (!process.stdout.isTTY || text.length > MAX_MARKED) return segment;
  if (length === 0) return `${text}\nonly the empty segment is balanced: length 0`.trimStart();
  return [...underline(text, start, length), `start ${start}, length ${length}`].join("\n");
}
