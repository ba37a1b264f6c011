/** What a check says of a text. The pearl's page and the homework page each have their own check. */

/** What is said of one step, or of a place where the text cannot be read. */
export interface Verdict {
  readonly line: number;
  /** What is "open" is not wrong, but unfinished: a step that lacks a hint, or a chain that stops early. */
  readonly state: "holds" | "broken" | "open";
  readonly text: string;
  /** By label: what the hints do give, and a counterexample if there is one. */
  readonly values?: Readonly<Record<string, string>> | undefined;
}

export interface Checked {
  /** One or two sentences on the text as a whole. They start with ✓ only if it is finished. */
  readonly summary: string;
  /** In the order of their lines. */
  readonly verdicts: readonly Verdict[];
}

/** What a worker is asked. The subject is what the text is about: the id of a calculation, or a task. */
export interface TextToCheck<Subject> {
  readonly subject: Subject;
  readonly text: string;
}

/** `script` is the page's own, which serves such requests where it finds no document. */
export const startWorker = (script: string): Worker =>
  new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
