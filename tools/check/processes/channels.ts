/** The input and output of one process. They are files, because a full pipe would block it. */

import {
  appendFileSync,
  closeSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
} from "node:fs";
import type { Workspace } from "./workspace.ts";

const SPARE_OUTPUT = 8_000_000;
const MAX_CHATTER = 1_000_000;

const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/** Windows ends its lines with two characters. */
const decodedOutput = (bytes: Buffer): string => bytes.toString().replaceAll("\r\n", "\n");

export class Channels {
  readonly stdio: readonly number[];
  readonly env: Readonly<Record<string, string>>;
  readonly #paths: Readonly<Record<"input" | "output" | "chatter" | "times", string>>;
  readonly #maxOutput: number;

  /** A driver is told of its input and output by its environment, and its standard input is empty. */
  constructor(workspace: Workspace, input: string, isDriver: boolean) {
    const fresh = (text = ""): string => workspace.write(text);
    const paths = { input: fresh(input), output: fresh(), chatter: fresh(), times: fresh() };
    this.stdio = [
      openSync(isDriver ? paths.times : paths.input, "r"),
      openSync(isDriver ? paths.chatter : paths.output, "a"),
      openSync(paths.chatter, "a"),
      openSync(paths.times, "a"),
    ];
    this.env = isDriver ? { LBS_INPUTS: paths.input, LBS_OUTPUT: paths.output } : {};
    this.#paths = paths;
    this.#maxOutput = SPARE_OUTPUT + 4 * input.length;
  }

  get outputSize(): number {
    return sizeOf(this.#paths.output);
  }

  get isFlooded(): boolean {
    return this.outputSize > this.#maxOutput;
  }

  /** Keeps its debugging output from filling the disk. */
  trimChatter(): void {
    try {
      if (sizeOf(this.#paths.chatter) > MAX_CHATTER)
        truncateSync(this.#paths.chatter, MAX_CHATTER / 10);
    } catch {
      // The process may hold the file. There is a limit on its time in any case.
    }
  }

  read(): { output: string; chatter: string; times: string } {
    const { output, chatter, times } = this.#paths;
    const texts = {
      output: this.isFlooded ? "" : decodedOutput(readFileSync(output)),
      chatter: decodedOutput(readFileSync(chatter).subarray(-MAX_CHATTER)),
      times: decodedOutput(readFileSync(times)),
    };
    // This throws if the file had no room to grow, which would be no fault of the solution's.
    if (!this.isFlooded) appendFileSync(output, " ".repeat(4096));
    return texts;
  }

  close(): void {
    this.stdio.forEach(closeSync);
    try {
      for (const path of Object.values(this.#paths)) rmSync(path, { force: true });
    } catch {
      // Windows may hold one for a while yet. It goes with the folder.
    }
  }
}
