/** Puts inputs to a solution and marks its answers. */

import { type Answer, objection } from "./answer.ts";
import { OutOfTime, type Solver, type Trouble } from "./solver.ts";

export interface Fault extends Trouble {
  /** The input at which it showed. If the program buffers, the cause may lie further on. */
  readonly index: number;
  readonly actual?: Answer | undefined;
}

export interface Marked {
  /** The time taken, less start-up. */
  readonly ms: number;
  readonly times?: readonly number[] | undefined;
  readonly fault: Fault | undefined;
}

const PATIENCE = 5000;
/** For the many runs of a search. What it finds is confirmed with full patience. */
const HASTE = 700;
const NEGLIGIBLE = 5;
/** Starting a module's host and passing the inputs to it, which its own times leave out. */
const OVERHEAD = 500;

export class Examiner {
  /** What a process costs before it does any work, in ms. */
  startup = 0;
  printed = false;
  gaveLengths = false;
  timesEachCall = false;
  readonly #solver: Solver;
  readonly #leftmost: boolean;
  readonly #deadline: number;

  constructor(solver: Solver, leftmost: boolean, deadline: number) {
    this.#solver = solver;
    this.#leftmost = leftmost;
    this.#deadline = deadline;
  }

  /** Times the empty input, to learn what start-up costs. Gives the fault if even that fails. */
  async calibrate(): Promise<Fault | undefined> {
    let least = Infinity;
    for (let round = 0; round < 3 && least > NEGLIGIBLE; round++) {
      const { ms, fault } = await this.ask([""]);
      if (fault) return fault;
      least = Math.min(least, ms);
    }
    this.startup = least;
    return undefined;
  }

  /** As `ask`, but gives undefined if the work takes more than `ms`. */
  async within(ms: number, inputs: readonly string[]): Promise<Marked | undefined> {
    const cutOff = performance.now() + ms + OVERHEAD + 4 * this.startup;
    try {
      return await this.ask(inputs, false, Math.min(cutOff, this.#deadline));
    } catch (error) {
      if (error instanceof OutOfTime && cutOff < this.#deadline) return undefined;
      throw error;
    }
  }

  async ask(inputs: readonly string[], hasty = false, deadline = this.#deadline): Promise<Marked> {
    const patience = (hasty ? HASTE : PATIENCE) + 4 * this.startup;
    const reply = await this.#solver(inputs, { patience, deadline });
    const { answers, printed, trouble } = reply;
    this.printed ||= printed;
    this.timesEachCall = reply.times !== undefined;
    this.gaveLengths ||= typeof answers[0] === "number";
    const ms = Math.max(0, reply.ms - this.startup);
    const unanswered = Math.min(answers.length, inputs.length - 1);
    for (const [index, actual] of answers.entries()) {
      const reason = objection(inputs[index] ?? "", actual, this.#leftmost);
      // Too many lines, or too few, explain a wrong answer better than the answer does.
      if (reason)
        return {
          ms,
          fault: {
            verdict: "wrong",
            reason,
            ...(trouble?.verdict === "wrong" && trouble),
            index,
            actual,
          },
        };
    }
    return { ms, times: reply.times, fault: trouble && { ...trouble, index: unanswered } };
  }
}
