import { parse } from "../../spec/parse.ts";
import { fusionParseForest } from "../5-fusion/fusion-parse-forest.ts";
import { steep } from "../general/effort.ts";
import { equal, falseClaim, forAll, listOf, record, USUAL_EFFORT } from "../kit/index.ts";
import { characters, strings } from "../vocabulary/domains.ts";

const lists = listOf(strings);

export const wishParseFusion = falseClaim({
  id: "wish-parse-fusion",
  section: "2",
  statement: "some g′ has g′ x (map parse xss) = map (parse · (x:)) xss",
  why: `The paper wishes for this g′, and rejects it. A function must give equal results on equal
    arguments, so a refutation takes two lists that parse alike, and differ once x is put in front.`,
  repair: {
    text: "Parse to forests, which remember the unmatched ')'. Then the fusion goes through.",
    law: fusionParseForest,
  },
  checks: [
    forAll(
      record({ x: characters, xss: lists, yss: lists }),
      {
        claim: "map (parse · (x:)) xss = map (parse · (x:)) yss",
        given: {
          text: "map parse xss = map parse yss",
          holds: ({ xss, yss }) => equal(xss.map(parse), yss.map(parse)),
        },
        left: ({ x, xss }) => xss.map((xs) => parse([x, ...xs])),
        right: ({ x, yss }) => yss.map((ys) => parse([x, ...ys])),
      },
      steep(USUAL_EFFORT),
    ),
  ],
});
