import { print } from "../../laws/kit/index.ts";
import type { Step } from "../../laws/kit/law.ts";
import { hints } from "../views/wording.ts";
import { formula, wrap } from "./layout.ts";
import { colour } from "./terminal.ts";

/** Step i as the paper lays it out: its hint, any remarks, its line. Step 0 adds the first line. */
export const stepLines = (step: Step, i: number, remarks: readonly string[] = []): string[] => [
  ...(i === 0 ? [formula("    ", print(step.from))] : []),
  wrap("  =   ", `{ ${colour.cyan(hints(step))} }`),
  ...remarks,
  formula("    ", print(step.to)),
];
