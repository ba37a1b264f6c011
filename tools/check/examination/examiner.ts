/** Puts inputs to a solution, marks its answers and times them. */

import { RESOLUTION_MS } from "../processes/launch.ts";
import { type Answer, objection } from "../rules/answer.ts";
import { PATIENCE, type RunFailure, type Subject, type TimeAllowed } from "../subjects/subject.ts";

export interface FailureAtInput extends RunFailure {
  /**
   * The position in the batch at which the failure showed. If the program buffers its output, the
   * input that caused it may come later.
   */
  readonly index: number;
  readonly actual?: Answer | undefined;
}

interface Marked {
  /**
   * The processor time for each input in ms, without start-up. If a program answers a whole batch
   * in one run, each input has the time of that run.
   */
  readonly times: readonly number[];
  readonly failure: FailureAtInput | undefined;
}

/** The options of one check, with their defaults filled in, and the record of its progress. */
interface Plan {
  readonly leftmost: boolean;
  readonly maxLength: number;
  readonly growth: boolean;
  readonly seed: number;
  readonly onStage: (stage: string) => void;
  /** How many inputs the solution has got right so far, and the length of the longest. */
  readonly passed: { inputs: number; length: number };
}

export class Examiner {
  /** The solution printed something besides its answers. */
  printed = false;
  /** Its answers are lengths, which do not say which segment it found. */
  gaveLengths = false;
  /**
   * The build with the address sanitizer is missing, hangs or fails by itself, so it is given no
   * more inputs.
   */
  sanitizerFailed = false;
  readonly subject: Subject;
  readonly plan: Plan;

  constructor(subject: Subject, plan: Plan) {
    this.subject = subject;
    this.plan = plan;
  }

  /** Records that the solution got these inputs right. */
  credit(inputs: readonly string[]): void {
    const { passed } = this.plan;
    passed.inputs += inputs.length;
    passed.length = Math.max(passed.length, ...inputs.map(({ length }) => length));
  }

  /**
   * How far off a time may be, in ms. A function is timed precisely, inside its own process. A
   * program is timed from outside, and its start-up varies.
   */
  get noise(): number {
    return this.subject.kind === "function" ? 0 : 2 * RESOLUTION_MS + 3 + this.#startup / 3;
  }

  /** The processor time that a process takes before it does any work, in ms. */
  get #startup(): number {
    return this.subject.runnable.quickest?.ms ?? 0;
  }

  /** Gives the solution a batch of inputs, and reports the first failure, if there is one. */
  async ask(inputs: readonly string[], allowed: Partial<TimeAllowed> = {}): Promise<Marked> {
    const longest = Math.max(...inputs.map(({ length }) => length));
    const patience = (allowed.patience ?? PATIENCE + longest / 200) + 2 * this.#startup;
    const reply = await this.subject.ask(inputs, { ...allowed, patience });
    const { answers, printed, failure: ofRun } = reply;
    const [first] = answers;
    this.printed ||= printed && !ofRun;
    this.gaveLengths ||=
      typeof first === "number" || (typeof first === "object" && "count" in first);
    const overhead = this.subject.kind === "function" ? 0 : this.#startup;
    const times = reply.times.map((ms) => Math.max(0, ms - overhead));
    for (const [index, actual] of answers.entries()) {
      const reason = objection(inputs[index] ?? "", actual, this.plan.leftmost);
      // If the program printed the wrong number of lines, that is the better reason to report.
      const better = ofRun?.verdict === "wrong" && ofRun;
      if (reason) return { times, failure: { verdict: "wrong", reason, ...better, index, actual } };
    }
    const index = Math.min(answers.length, inputs.length - 1);
    return { times, failure: ofRun && { ...ofRun, index } };
  }
}
