/** Two ways to tell which functions a check runs. */

import type { Check, Fn } from "../../laws/kit/index.ts";
import { functionsNamedIn, onceFor, type Place, pathOf, termsOf } from "../../laws/kit/internal.ts";
import { coverageSinceLastAsked, startCoverage, stopCoverage } from "../input/coverage.ts";
import { placeInScript, placeOfFunction } from "../input/places.ts";
import { ourFile } from "../package.ts";

/** One function. */
export interface Code {
  readonly id: string;
  /** V8's name for it, which may be empty. */
  readonly name: string;
  /** How many characters its code has. */
  readonly length: number;
  place(): Place | undefined;
}

/** Calls `run`, which runs the check, and gives the functions that ran. */
export type Tracer = (check: Check, run: () => void) => readonly Code[];

/** Makes a tracer ready, lends it to `use`, and tidies up. */
export type Tracing = <A>(use: (trace: Tracer) => A) => A;

/** The kit, the tools, Node and installed packages are above suspicion. */
function isSuspicious(file: string): boolean {
  const ours = ourFile(file);
  if (ours !== undefined) return !/^(tools|laws\/kit)\//.test(ours);
  return file !== "" && !/^node:|[/\\]node_modules[/\\]/.test(file);
}

/** V8's coverage sees every function, helpers included. Using it resets any coverage that is being collected. */
export function byCoverage<A>(use: (trace: Tracer) => A): A {
  startCoverage("functions");
  try {
    return use((_, run) => {
      run();
      return ranSinceLastAsked();
    });
  } finally {
    stopCoverage();
  }
}

function ranSinceLastAsked(): readonly Code[] {
  return coverageSinceLastAsked()
    .filter(({ url }) => isSuspicious(pathOf(url)))
    .flatMap(({ scriptId, functions }) =>
      functions.flatMap(({ functionName: name, ranges: [whole] }) => {
        if (!whole?.count) return [];
        const place = (): Place | undefined => placeInScript(scriptId, whole.startOffset);
        const length = whole.endOffset - whole.startOffset;
        return { id: `${scriptId}:${whole.startOffset}`, name, length, place };
      }),
    );
}

/** This sees only the functions that a check names, but it leaves a test runner's coverage alone. */
export const byNames = <A>(use: (trace: Tracer) => A): A =>
  use((check, run) => {
    run();
    return termsOf(check.sides).flatMap(functionsNamedIn).flatMap(codeOf);
  });

/** A function, unless it is above suspicion. */
export const codeOf = onceFor((f: Fn): readonly Code[] => {
  const place = placeOfFunction(f);
  if (!place || !isSuspicious(place.file)) return [];
  return [
    {
      id: `${place.file}:${place.line}:${f.name}`,
      name: f.name,
      length: String(f).length,
      place: () => place,
    },
  ];
});
