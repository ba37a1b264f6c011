/** The two grammars that §1 mentions and does not choose, as tests of a text. */

/** A grammar says whether S derives a text, given the same answer for shorter texts. */
export type Grammar = (text: string, S: (text: string) => boolean) => boolean;

export const derives = (grammar: Grammar, whole: string): boolean => {
  const known = new Map<string, boolean>();
  const S = (text: string): boolean => {
    const answer = known.get(text) ?? grammar(text, S);
    known.set(text, answer);
    return answer;
  };
  return S(whole);
};

/** Is the text "(" S ")"? */
export const wrapped: Grammar = (text, S) => /^\(.*\)$/.test(text) && S(text.slice(1, -1));

/** Can the text be cut, after k characters for some 0 < k ≤ most, into two parts that pass? */
export function splits(
  text: string,
  most: number,
  pass: (a: string, b: string) => boolean,
): boolean {
  for (let k = 1; k <= most; k++) if (pass(text.slice(0, k), text.slice(k))) return true;
  return false;
}

/** S → ε | (S) | S S */
export const ambiguous: Grammar = (text, S) =>
  text === "" || wrapped(text, S) || splits(text, text.length - 1, (a, b) => S(a) && S(b));

/** S → T*, T → (S) */
export const starred: Grammar = (text, S) =>
  text === "" || splits(text, text.length, (a, b) => wrapped(a, S) && S(b));
