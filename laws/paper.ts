/** What the paper has, in its order, and which of our laws check each thing. Any other law is one that we added. */

import type { PaperItem } from "./kit/internal.ts";

const plain = (name: string): string => `proofs-by-test/laws/0-start-here/${name}.test.ts`;

export const PAPER: readonly PaperItem[] = [
  { section: "1", title: "Three grammars for one language", laws: ["grammars-agree"] },
  {
    section: "1",
    title: "The type of trees",
    laws: [],
    names: ["Tree", "Nul", "Bin"],
    note: "It is defined in spec/tree.ts.",
  },
  { section: "1", title: "pr is injective", laws: ["parse-pr"] },
  { section: "1", title: "parse is the right inverse of pr", laws: ["pr-parse"], names: ["pr⁻¹"] },
  {
    section: "1",
    title: "The type Maybe",
    laws: [],
    names: ["Maybe", "Just", "Nothing"],
    note: "It is defined in spec/maybe.ts.",
  },

  { section: "2", title: "The prefix–suffix decomposition", laws: ["prefix-suffix"] },
  {
    section: "2",
    title: "Its hints",
    laws: ["map-concat", "map-fusion", "filt-just-concat", "max-by-concat"],
  },
  {
    section: "2",
    title: "Lemma 2.1, the scan lemma",
    laws: ["scan-lemma"],
    plainTest: plain("1-scan-lemma"),
  },
  { section: "2", title: "inits is a fold", laws: ["inits-fold"] },
  {
    section: "2",
    title: "Theorem 2.2, fold fusion",
    laws: ["foldr-fusion"],
    names: ["fusion", "fusion condition", "fusion theorem"],
    plainTest: plain("3-fusion-conditions"),
  },
  {
    section: "2",
    title: "The wish for g′, which the paper rejects",
    laws: ["wish-parse-fusion"],
    names: ["wish"],
  },

  { section: "3", title: "parse is not a fold", laws: ["parse-is-fold"] },
  {
    section: "3",
    title: "The type of forests",
    laws: [],
    names: ["Forest"],
    note: "It is defined in derived/forest.ts.",
  },
  {
    section: "3",
    title: "A left-partially balanced string factors in one way",
    laws: ["forest-range"],
    names: ["left-partially balanced"],
  },

  {
    section: "4",
    title: "Theorem 4.1, the converse of a function",
    laws: ["converse-theorem"],
    names: ["converse-of-a-function theorem", "base"],
    plainTest: plain("2-converse-theorem"),
  },
  { section: "4", title: "The calculation of prF's third clause", laws: ["prf-third-clause"] },
  { section: "4", title: "The new definition of prF", laws: ["prf-inductive"] },
  { section: "4", title: "prF⁻¹ as a fold", laws: ["converse-prf"] },
  { section: "4", title: "parseF is prF⁻¹ made total", laws: ["forest-parsers"] },
  { section: "4", title: "parse by way of forests", laws: ["parse-via-forest"] },

  { section: "5", title: "The opening calculation, carried on to the fold", laws: ["lbp-fold"] },
  {
    section: "5",
    title: "Its third hint, which is false",
    laws: ["unwrap-hint"],
    note: "unwrap-under-max stands in for it.",
  },
  { section: "5", title: "Its fourth hint", laws: ["max-by-map"] },
  {
    section: "5",
    title: "The calculation of the first fusion's condition",
    laws: ["fusion-parse-forest-condition"],
  },
  {
    section: "5",
    title: "The first fusion, of map parseF",
    laws: ["fusion-parse-forest"],
    plainTest: plain("3-fusion-conditions"),
  },
  {
    section: "5",
    title: "The second fusion, of filtJust",
    laws: ["fusion-filt-just"],
    plainTest: plain("3-fusion-conditions"),
  },
  {
    section: "5",
    title: "Figure 1, the parses of each prefix",
    laws: [],
    names: ["Figure 1"],
    note: "proofs-by-test/laws/paper.test.ts tests its rows, and lbs trace draws it for any string. last-head is the claim that the paper argues from it.",
  },
  {
    section: "5",
    title: "head · last in place of the maximum",
    laws: ["last-head"],
    plainTest: plain("4-last-head"),
  },
  { section: "5", title: "The forests ascend in length", laws: ["forests-ascending"] },
  {
    section: "5",
    title: "The third fusion, of last",
    laws: ["fusion-last"],
    plainTest: plain("3-fusion-conditions"),
  },
  { section: "5", title: "Its cases (a) and (b)", laws: ["extend-empty", "last-extend"] },

  {
    section: "6",
    title: "The main derivation, carried on to the exported program",
    laws: ["main-derivation"],
  },
  { section: "6", title: "The lbs that stores sizes", laws: ["size-annotation"] },
  { section: "6", title: "lbsl, by fusing size", laws: ["size-fusion"] },
  { section: "6", title: "Linear time", laws: ["linear-time"] },
  {
    section: "6",
    title: "Figure 2, the running times",
    laws: [],
    names: ["Figure 2"],
    note: "No law checks a time. The authors measured 0.52, 1.25, 2.38, 3.20, 4.74 and 5.50 s for 1, 2, 4, 6, 8 and 10 million random parentheses. docs/performance.md repeats that experiment, and linear-time counts work in place of time.",
  },
  { section: "6", title: "The definition of every function of §1 to §6", laws: ["paper-clauses"] },

  { section: "7", title: "A forest lies along the left spine", laws: ["left-spine"] },
  { section: "7", title: "Reading from the left", laws: ["mirrored-grammar", "mirror"] },
  { section: "7", title: "The SLR(1) table has five states", laws: [], note: "It is not checked." },
  { section: "7", title: "A running sum", laws: ["running-sum"] },
  { section: "7", title: "It is a maximum-marking problem", laws: [], note: "It is not checked." },
];
