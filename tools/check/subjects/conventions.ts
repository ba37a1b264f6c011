/** The ways in which a program may expect its input. A bare one ends without a newline. */

export const CONVENTIONS = {
  lines: (inputs) => `${inputs.join("\n")}\n`,
  "lines-bare": (inputs) => inputs.join("\n"),
  "count-first": (inputs) => `${inputs.length}\n${inputs.join("\n")}\n`,
  each: ([input]) => `${input}\n`,
  "each-bare": ([input]) => `${input}`,
} satisfies Record<string, (inputs: readonly string[]) => string>;

export type Convention = keyof typeof CONVENTIONS;

/** Does it take a process for each string? */
export const isEach = (convention: Convention): boolean => convention.startsWith("each");
