/** The shipped program against the textbook one: on every shape, and on every short pattern. */

import { lbsl } from "../../index.ts";
import { texts } from "../../laws/vocabulary/domains.ts";
import { shapes } from "../../laws/vocabulary/shapes.ts";
import { upTo } from "../check/examination/up-to.ts";
import { flattened, inputOf, median, type ShapeName } from "./measure.ts";
import { textbook } from "./textbook.ts";

export interface Race {
  readonly input: string;
  readonly peer: number;
  readonly ours: number;
}

const LENGTH = 1e7;
export const LONGEST_PATTERN = 5;

/** The two take turns, so that a slow spell of the machine falls on both. */
function race(input: string, text: string): Race {
  if (textbook(text) !== lbsl(text)) throw new Error(`the programs disagree on ${input}`);
  const once = (run: (text: string) => number): number => {
    globalThis.gc?.(); // or one would pay for the other's garbage
    const started = performance.now();
    run(text);
    return performance.now() - started;
  };
  const rounds = Array.from({ length: 9 }, () => ({ peer: once(textbook), ours: once(lbsl) }));
  return {
    input,
    peer: median(rounds.map(({ peer }) => peer)),
    ours: median(rounds.map(({ ours }) => ours)),
  };
}

export const onShapes = (): readonly Race[] =>
  (Object.keys(shapes) as ShapeName[]).map((name) => race(name, inputOf(name, LENGTH))); // its own keys

export const onPatterns = (): readonly Race[] =>
  upTo(LONGEST_PATTERN, texts)
    .slice(1)
    .map((unit) => race(`\`${unit}\` repeated`, flattened("".padEnd(LENGTH, unit))));
