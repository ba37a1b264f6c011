/** The paper's calculations, with its own lines and hints. Each step gets a tick, or what docs/differences.md says of it. */

import { expect, test } from "vitest";
import { pearl } from "../../../laws/pearl.ts";
import { check } from "../../explorer/pearl/rework.ts";

const lacks = (law) => expect.stringContaining(`Adding { ${law} } as a further hint would give it`);

const CALCULATIONS = [
  [
    "prefix-suffix",
    `maxBy size · filtJust · map parse · segments
    = { definition of segments }
    maxBy size · filtJust · map parse · concat · map inits · tails
    = { since map f · concat = concat · map (map f), map fusion }
    maxBy size · filtJust · concat · map (map parse · inits) · tails
    = { since filtJust · concat = concat · map filtJust }
    maxBy size · concat · map (filtJust · map parse · inits) · tails
    = { since maxBy f · concat = maxBy f · map (maxBy f) }
    maxBy size · map (maxBy size · filtJust · map parse · inits) · tails.`,
    ["holds", "holds", lacks("map-fusion"), lacks("map-fusion")],
  ],
  [
    "prf-third-clause",
    `prF (Bin t u : ts)
    = { definitions of pr and prF }
    "(" ++ pr t ++ ")" ++ pr u ++ ")" ++ prF ts
    = { definition of prF }
    ’(’ : prF (t : u : ts).`,
    [lacks("append-assoc"), "holds"],
  ],
  [
    "lbp-fold",
    `maxBy size · filtJust · map parse · inits
    = { since parse = unwrapM <=< parseF }
    maxBy size · filtJust · map (unwrapM <=< parseF) · inits
    = { since (f <=< g) x = f =<< g x, map fusion (backwards) }
    maxBy size · filtJust · map (unwrapM =<<) · map parseF · inits
    = { since filtJust · map (unwrapM =<<) = map unwrap · filtJust, see below }
    maxBy size · map unwrap · filtJust · map parseF · inits
    = { since maxBy f · map g = g · maxBy (f · g) }
    unwrap · maxBy (size · unwrap) · filtJust · map parseF · inits.`,
    ["holds", "holds", expect.stringContaining("unwrap-hint"), "holds"],
  ],
  [
    "fusion-parse-forest-condition",
    `map parseF ([ ] : map (x:) xss)
    = { definitions of map and parseF }
    Just [Nul] : map (parseF · (x:)) xss
    = { the foldr definition of parseF }
    Just [Nul] : map (λts → parseF ts >>= stepM x) xss
    = { map-fusion (backwards) }
    Just [Nul] : map (>>= stepM x) (map parseF xss).`,
    [lacks("map-fusion"), "holds", "holds"],
  ],
  [
    "main-derivation",
    `maxBy size · map (maxBy size · filtJust · map parse · inits) · tails
    = { Section 5: lbp = head · foldr step [Nul] }
    maxBy size · map (head · foldr step [Nul]) · tails
    = { map-fusion reversed, Lemma 2.1 }
    maxBy size · map head · scanr step [Nul].`,
    ["holds", "holds"],
  ],
];

/** Text that is copied from a PDF loses some spaces, and gains empty lines. */
const copied = (text) =>
  text
    .replaceAll("· m", "·m")
    .replace(/ (=|\+\+|→) (?!\{)/g, "$1 ")
    .replaceAll("}\n", "}\n\n");

test.each(CALCULATIONS)("%s is understood as it is printed", (id, text, findings) => {
  const law = pearl.laws.find((each) => each.id === id);
  for (const typed of [text, copied(text)]) {
    const steps = typed.split("\n").flatMap((line, i) => (line.includes("= {") ? i + 1 : []));
    const { verdicts } = check(law, typed);
    const first = steps.map((line) => verdicts.find((verdict) => verdict.line === line));
    expect(first.map((each) => (each?.state === "holds" ? "holds" : each?.text))).toEqual(findings);
  }
});
