import type { Forest } from "../../derived/forest.ts";
import * as derived from "../../derived/parse-forest.ts";
import { prefixParses } from "../../derived/prefix-parses.ts";
import { one } from "../../derived/stack.ts";
import { bind, Just, type Maybe } from "../../spec/maybe.ts";
import type { Paren } from "../../spec/parens.ts";
import { Nul } from "../../spec/tree.ts";
import { converseDomain } from "../4-inversion/converse-domain.ts";
import { cubic, quadratic, steep } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { initsFold, initsSeed, initsStep } from "../general/inits-fold.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { inits, map } from "../general/terms.ts";
import { chain, compose, equation, forAll, law, listOf, named, record } from "../kit/index.ts";
import { characters, strings } from "../vocabulary/domains.ts";
import { parseF, parsesSeed, parsesStep } from "../vocabulary/terms.ts";

const fusion = fuse({
  h: map(parseF),
  from: [initsStep<Paren>, initsSeed<Paren>],
  to: [parsesStep, parsesSeed],
  inputs: strings,
  x: characters,
  y: listOf(strings),
  // The left side copies every prefix at every step, which is cubic.
  effort: { ...cubic, size: 300 },
  conditionEffort: steep(quadratic),
});

const start = Just(one(Nul));
const after = (x: Paren, m: Maybe<Forest>): Maybe<Forest> => bind(m, (ts) => derived.stepM(x, ts));

const displayed = chain(
  record({ x: characters, xss: listOf(strings) }),
  {
    "map parseF ([] : map (x:) xss)": ({ x, xss }) => map(parseF)(initsStep(x, xss)),
    "Just [Nul] : map (parseF · (x:)) xss": ({ x, xss }) => [
      start,
      ...xss.map((xs) => parseF([x, ...xs])),
    ],
    "Just [Nul] : map (λts → parseF ts >>= stepM x) xss": ({ x, xss }) => [
      start,
      ...xss.map((xs) => after(x, parseF(xs))),
    ],
    "Just [Nul] : map (>>= stepM x) (map parseF xss)": ({ x, xss }) => [
      start,
      ...map(parseF)(xss).map((m) => after(x, m)),
    ],
  },
  steep(quadratic),
);

const program = equation(compose(map(parseF), inits<Paren>), named("prefixParses", prefixParses));

export const fusionParseForest = law({
  id: "fusion-parse-forest",
  section: "5",
  why: `The fusion that failed for parse succeeds for parseF, because parseF is itself a fold. The
    prefixes are no longer built: each parse comes from the one before by one stepM.`,
  uses: [foldrFusion, initsFold, mapFusion, converseDomain],
  code: ["derived/prefix-parses.ts"],
  at: fusion.at,
  checks: [...fusion.checks, ...displayed, forAll(strings, program, quadratic)],
});
