import { cubic } from "../general/effort.ts";
import { chain, law } from "../kit/index.ts";
import { balanced } from "../vocabulary/balance.ts";
import { strings } from "../vocabulary/domains.ts";
import { prParse } from "./pr-parse.ts";

/** A grammar says whether S derives a text, given the same answer for shorter texts. */
type Grammar = (text: string, S: (text: string) => boolean) => boolean;

const derives = (grammar: Grammar, whole: string): boolean => {
  const known = new Map<string, boolean>();
  const S = (text: string): boolean => {
    const answer = known.get(text) ?? grammar(text, S);
    known.set(text, answer);
    return answer;
  };
  return S(whole);
};

const wrapped: Grammar = (text, S) => /^\(.*\)$/.test(text) && S(text.slice(1, -1));

/** Can the text be cut, after k characters for some 0 < k ≤ most, into two parts that pass? */
function splits(text: string, most: number, pass: (a: string, b: string) => boolean): boolean {
  for (let k = 1; k <= most; k++) if (pass(text.slice(0, k), text.slice(k))) return true;
  return false;
}

const ambiguous: Grammar = (text, S) =>
  text === "" || wrapped(text, S) || splits(text, text.length - 1, (a, b) => S(a) && S(b));

const starred: Grammar = (text, S) =>
  text === "" || splits(text, text.length, (a, b) => wrapped(a, S) && S(b));

export const grammarsAgree = law({
  id: "grammars-agree",
  section: "1",
  statement: "S → ε | (S) S,  S → ε | (S) | S S  and  S → T*, T → (S)  give one language",
  why: `§1 names three grammars and picks the one that is short and unambiguous. The choice shapes
    the trees and the algorithm, but not which strings count as balanced.`,
  uses: [prParse],
  code: ["spec/parse.ts"],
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
