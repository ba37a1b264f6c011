/** What is to be proved: the pearl's theory, or that of a user's module. */

import type { gather } from "../../laws/gather.ts";
import type { Derivation, Law, Theorem } from "../../laws/kit/index.ts";
import { BORROWED, isAboutCost, type ProofTheory as Theory } from "../../laws/kit/internal.ts";
import { derivationOf } from "../input/own.ts";
import { readCode } from "../input/read.ts";
import type { Source } from "./evaluate/context.ts";
import { kitOf } from "./kit.ts";
import type { Program } from "./load.ts";
import { sourceOf } from "./survey.ts";

export interface ProofSubject {
  readonly source: Source;
  /** What is proved if nothing is named. */
  readonly theorems: readonly Theorem[];
  /** The file that states a theorem. */
  fileOf(theorem: Theorem): string;
  /** A user's derivation. */
  readonly own?: Derivation;
}

type Theories = typeof import("../../laws/theory.ts");

function theoriesOf(program: Program): Theories {
  program.require("index.ts"); // what ships could change a constant, so it is looked over too
  return program.require("laws/theory.ts") as Theories; // that is the file
}

export function pearlIn(program: Program): ProofSubject {
  const { theory, fileOfProof } = theoriesOf(program);
  return {
    source: sourceOf(program, theory),
    theorems: theory.theorems.filter(({ isAssumed }) => !isAssumed),
    fileOf: ({ law }) => fileOfProof(law) ?? "",
  };
}

export async function moduleIn(program: Program, path: string): Promise<ProofSubject> {
  // The module goes first, so that a mistake in it is reported without waiting for our own theory.
  const exports = await program.import(path, await readCode(path));
  const { theory: ours, fileOfProof } = theoriesOf(program);
  const itsGather = program.require("laws/gather.ts").gather as typeof gather; // as above
  const own = derivationOf(itsGather, exports, path);
  const { proof, withLemmas } = kitOf(program);
  const planOf = (law: Law): Theorem =>
    [...ours.theorems, ...(own.theorems ?? [])].find((theorem) => theorem.law === law) ??
    proof(law);

  const { homeOf } = program.require("laws/pearl.ts") as typeof import("../../laws/pearl.ts"); // as above
  const isOnlyTested = (law: Law): boolean => homeOf(law) !== undefined && !fileOfProof(law);

  // In the order in which they were written, so that each may use those above it.
  const theorems = own.laws
    .filter((law) => law.kind !== "false claim" && !isOnlyTested(law) && !isAboutCost(law))
    .sort((a, b) => (a.serial ?? 0) - (b.serial ?? 0))
    .map(planOf);
  const written = theorems.filter((theorem) => !ours.theorems.includes(theorem));
  const theory: Theory = {
    ...ours,
    theorems: withLemmas([...ours.theorems, ...written], ours.general),
    offered: [...ours.offered, ...written.map(({ law }) => law)],
    retired: {},
    notation: own.notation,
  };
  const fileOf = ({ law }: Theorem): string => {
    const file = fileOfProof(law);
    return file ? BORROWED + file : path;
  };
  return {
    source: sourceOf(program, theory),
    theorems: theorems.filter(({ isAssumed }) => !isAssumed),
    fileOf,
    own,
  };
}
