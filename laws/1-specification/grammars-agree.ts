/**
 * grammars-agree: §1, a law
 *
 *     S → ε | (S) S,  S → ε | (S) | S S  and  S → T*, T → (S)  give one language
 *       (in words)
 *
 * What is tested:
 *
 *   displayed  xs is in S → ε | (S) | S S = xs is in S → ε | (S) S (in words)
 *              = xs is in S → T*, T → (S) (in words)
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { parse } from "../../spec/parse.ts";
import { cubic } from "../general/effort.ts";
import { chain, law } from "../kit/index.ts";
import { balanced } from "../vocabulary/balance.ts";
import { strings } from "../vocabulary/domains.ts";
import { ambiguous, derives, starred } from "./grammars.ts";
import { prParse } from "./pr-parse.ts";

export const grammarsAgree = law({
  id: "grammars-agree",
  section: "1",
  statement: "S → ε | (S) S,  S → ε | (S) | S S  and  S → T*, T → (S)  give one language",
  why: `§1 names three grammars and picks the one that is short and unambiguous. The choice shapes
    the trees and the algorithm, but not which strings count as balanced.`,
  uses: [prParse],
  code: [parse],
  checks: chain(
    strings,
    {
      "xs is in S → ε | (S) | S S": (xs) => derives(ambiguous, xs.join("")),
      "xs is in S → ε | (S) S": balanced,
      "xs is in S → T*, T → (S)": (xs) => derives(starred, xs.join("")),
    },
    cubic,
  ),
});
