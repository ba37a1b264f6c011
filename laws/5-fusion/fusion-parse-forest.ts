import { prefixParses } from "../../derived/prefix-parses.ts";
import type { Paren } from "../../spec/parens.ts";
import { converseDomain } from "../4-inversion/converse-domain.ts";
import { cubic, quadratic, steep } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { initsFold, initsSeed, initsStep } from "../general/inits-fold.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { inits, map } from "../general/terms.ts";
import { compose, equation, forAll, law, named } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { parseF, parsesStep } from "../vocabulary/terms.ts";
import { x, xss } from "../vocabulary/variables.ts";
import { fusionParseForestCondition } from "./fusion-parse-forest-condition.ts";

const fusion = fuse({
  h: map(parseF),
  from: [initsStep<Paren>, initsSeed<Paren>],
  to: [parsesStep, parsesSeed],
  condition: fusionParseForestCondition,
  inputs: strings,
  x,
  y: xss,
  // The left side copies every prefix at every step, which is cubic.
  effort: { ...cubic, size: 300 },
  conditionEffort: steep(quadratic),
});

const program = equation(compose(map(parseF), inits<Paren>), named("prefixParses", prefixParses));

export const fusionParseForest = law({
  id: "fusion-parse-forest",
  section: "5",
  why: `The fusion that failed for parse succeeds for parseF, because parseF is itself a fold. The
    prefixes are no longer built: each parse comes from the one before by one stepM.`,
  uses: [foldrFusion, initsFold, mapFusion, converseDomain],
  code: ["derived/prefix-parses.ts"],
  at: fusion.at,
  checks: [...fusion.checks, { ...forAll(strings, program, quadratic), role: "program" }],
});
