import type { Maybe } from "../../spec/maybe.ts";
import type { Paren, Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { cubic } from "../general/effort.ts";
import { filtJustConcat } from "../general/filt-just-concat.ts";
import { mapConcat } from "../general/map-concat.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { maxByConcat } from "../general/max-by-concat.ts";
import { concat, filtJust, inits, map, maxBy, tails } from "../general/terms.ts";
import { abbreviation, calculation, compose, definition } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { parse, segments, size } from "../vocabulary/terms.ts";

export const specLine = compose(maxBy(size), filtJust<Tree>, map(parse), segments);

/** "Longest balanced prefix" */
export const lbpLine = compose(maxBy(size), filtJust<Tree>, map(parse), inits<Paren>);
export const [lbp, lbpDefinition] = abbreviation("lbp", lbpLine);

const parsedPrefixes = compose(map(parse), inits<Paren>);
const balancedPrefixes = compose(filtJust<Tree>, parsedPrefixes);

export const prefixSuffix = calculation({
  id: "prefix-suffix",
  section: "2",
  why: `Every segment is a prefix of a suffix. So the best segment is the best, over all suffixes,
    of each suffix's best prefix. This opening is common to most segment problems.`,
  code: ["spec/lbs.ts"],
  over: strings,
  effort: cubic,
  from: specLine,
  steps: [
    {
      by: [
        definition("segments", segments, compose(concat<Parens>, map(inits<Paren>), tails<Paren>)),
      ],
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
        map(parsedPrefixes),
        tails<Paren>,
      ),
    },
    {
      by: [filtJustConcat.at<Tree>(), mapFusion.at(filtJust<Tree>, parsedPrefixes)],
      to: compose(maxBy(size), concat<Tree>, map(balancedPrefixes), tails<Paren>),
    },
    {
      by: [maxByConcat.at(size), mapFusion.at(maxBy(size), balancedPrefixes)],
      to: compose(maxBy(size), map(lbpLine), tails<Paren>),
    },
    {
      by: [lbpDefinition],
      to: compose(maxBy(size), map(lbp), tails<Paren>),
    },
  ],
});
