/** The ways in which a program may expect its input. A bare one ends without a newline. */

export const CONVENTIONS = {
  lines: (inputs) => `${inputs.join("\n")}\n`,
  "lines-bare": (inputs) => inputs.join("\n"),
  "count-first": (inputs) => `${inputs.length}\n${inputs.join("\n")}\n`,
  each: ([input]) => `${input}\n`,
  "each-bare": ([input]) => `${input}`,
} satisfies Record<string, (inputs: readonly string[]) => string>;

export type Convention = keyof typeof CONVENTIONS;

/** What the user has settled about a program, so that no probe need find it out. */
export interface Forced {
  /** How a program reads its input. By default, a few probes find out. */
  readonly convention?: Convention | undefined;
  /** A program takes one string a process; probes find whether with a final newline. */
  readonly each?: boolean | undefined;
  /** A program must answer "length count", as in Codeforces 5C. */
  readonly withCount?: boolean | undefined;
}

/** Does it take a process for each string? */
export const isEach = (convention: Convention): boolean => convention.startsWith("each");
