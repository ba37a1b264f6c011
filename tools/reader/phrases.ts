/** The English that a textbook puts round a calculation. Each phrase either stands for a keyword, or is passed over. */

import { anyOf, blanked } from "./comments.ts";

const FLOURISH = anyOf(
  [
    /^ *proof(?:[.:]|(?= *$| +by )| +of +(?:the +)?lemma.*)/, // "Proof." or "Proof by induction"
    // "The proof is" or "We proceed", before "by"
    /^ *(?:the +proof|we) +(?:is|goes|proceeds?|argue|prove +(?:it|this))(?: +again)?(?= +by )/,
    // "To show:", "We must prove" or "Show that"
    /^ *(?:to (?:show|prove)\b|(?:we )?(?:must|need to|want to) (?:show|prove)\b|(?:show|prove) that\b):?/,
    /(?:^ *qed| q\.?e\.?d|[∎□])\.? *$/, // "QED" or a box, at the end of a line
    /(?:, )?\bfor (?:all|any|every)(?: (?:and )?[\p{L}\d']+,?){1,9}(?:: |$|(?=\. *$))/u, // "for all xs and ys"
    /\.(?= *$)(?<=\b(?:by|case) .*)/, // the full stop that ends a line with "by" or "case"
  ],
  "gimu",
);

/** In "Case x = 0 and xs = []", the word stands for a comma. */
const AND_IN_HEADING = /and(?= +[\p{L}\d']+ *=)(?<=^ *case\b[^=\n]*=.*[^, ] +and)/gimu;

/** Every offset stays as it was. */
export const withoutFlourishes = (text: string): string =>
  text.replace(FLOURISH, blanked).replace(AND_IN_HEADING, ",  ");

/** The keyword for a heading such as "Base case", whose chain shows which case it is. */
export const NAMED_CASE = "a case";

/**
 * Headings, which count only at the start of a line. In order, they are like "Inductive step.", "Basis:", "Subcase 2a:",
 * "Induction hypothesis (IH)", "IH:", "Assume that", "Theorem 1." and "Proof of the main claim."
 */
const HEADINGS: readonly (readonly [keyword: string, RegExp])[] = [
  [NAMED_CASE, /(?:base|step|inductive|induction|recursive) +(?:case|step)\b[.:]?/iy],
  [NAMED_CASE, /(?:Base|Basis|Step):/y],
  ["case", /sub-?case\b(?: +\d\w?[.:])?/iy],
  ["hypothesis", /(?:induction|inductive) +hypothes[ie]s(?: *\(IH\))?/iy],
  ["hypothesis", /IH(?=:)|I\.H\./y],
  ["hypothesis", /(?:Assume|Suppose)\b,?(?: +(?:that|the|as|induct\w+|hypothesis|\(IH\)|IH))*/y],
  ["goal", /(?:Claim|Theorem|Proposition|Derivation|Calculation)(?: +\d[\d.]*)?(?:[.:]|(?= *$))/my],
  ["goal", /(?:Main|Proof of the)(?: +[a-z]+){1,2}(?:[.:]|(?= *$))/my],
];

/** The heading that starts at this offset, if one does. */
export function headingAt(
  text: string,
  offset: number,
): { keyword: string; length: number } | undefined {
  for (const [keyword, pattern] of HEADINGS) {
    pattern.lastIndex = offset;
    const [typed] = pattern.exec(text) ?? [];
    if (typed) return { keyword, length: typed.length };
  }
  return undefined;
}
