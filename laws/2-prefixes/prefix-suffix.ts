/**
 * prefix-suffix: §2, a calculation
 *
 *     maxBy size · filtJust · map parse · segments
 *   =   { definition of segments }
 *     maxBy size · filtJust · map parse · concat · map inits · tails
 *   =   { map-concat, map-fusion }
 *     maxBy size · filtJust · concat · map (map parse · inits) · tails
 *   =   { filt-just-concat, map-fusion }
 *     maxBy size · concat · map (filtJust · map parse · inits) · tails
 *   =   { max-by-concat, map-fusion }
 *     maxBy size · map (maxBy size · filtJust · map parse · inits) · tails
 *   =   { definition of lbp }
 *     maxBy size · map lbp · tails
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Maybe } from "../../spec/maybe.ts";
import type { Paren, Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { cubic } from "../general/effort.ts";
import { filtJustConcat } from "../general/filt-just-concat.ts";
import { mapConcat } from "../general/map-concat.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { maxByConcat } from "../general/max-by-concat.ts";
import { concat, filtJust, inits, map, maxBy, tails } from "../general/terms.ts";
import { calculation, compose } from "../kit/index.ts";
import { lbpClauses, segmentsClauses } from "../vocabulary/clauses.ts";
import { strings } from "../vocabulary/domains.ts";
import { lbp, parse, segments, size } from "../vocabulary/terms.ts";

export const prefixSuffix = calculation({
  id: "prefix-suffix",
  section: "2",
  why: `Every segment is a prefix of a suffix. So the best segment is the best, over all suffixes,
    of each suffix's best prefix. This opening is common to most segment problems. The paper names
    map fusion once, and uses it three times. No maxBy meets an empty list, because every suffix has
    the empty prefix, which parses.`,
  over: strings,
  effort: cubic,
  from: compose(maxBy(size), filtJust<Tree>, map(parse), segments),
  steps: [
    {
      by: [segmentsClauses],
      to: compose(
        maxBy(size),
        filtJust<Tree>,
        map(parse),
        concat<Parens>,
        map(inits<Paren>),
        tails<Paren>,
      ),
    },
    {
      by: [mapConcat.at(parse), mapFusion.at(map(parse), inits<Paren>)],
      to: compose(
        maxBy(size),
        filtJust<Tree>,
        concat<Maybe<Tree>>,
        map(compose(map(parse), inits<Paren>)),
        tails<Paren>,
      ),
    },
    {
      by: [
        filtJustConcat.at<Tree>(),
        mapFusion.at(filtJust<Tree>, compose(map(parse), inits<Paren>)),
      ],
      to: compose(
        maxBy(size),
        concat<Tree>,
        map(compose(filtJust<Tree>, map(parse), inits<Paren>)),
        tails<Paren>,
      ),
    },
    {
      by: [
        maxByConcat.at(size),
        mapFusion.at(maxBy(size), compose(filtJust<Tree>, map(parse), inits<Paren>)),
      ],
      to: compose(
        maxBy(size),
        map(compose(maxBy(size), filtJust<Tree>, map(parse), inits<Paren>)),
        tails<Paren>,
      ),
    },
    {
      by: [lbpClauses],
      to: compose(maxBy(size), map(lbp), tails<Paren>),
    },
  ],
});
