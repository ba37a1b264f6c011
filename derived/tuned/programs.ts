/** §1's functions on top of `longestSegment`. A tree is built only once its text is known. */

import { Just, type Maybe, Nothing } from "../../spec/maybe.ts";
import { Bin, Nul, type Tree } from "../../spec/tree.ts";
import { longestSegment } from "./segment.ts";

/** The length of the longest balanced segment. */
export const lbsl = (text: string): number => longestSegment(text).length;

/** The parse tree of the leftmost longest balanced segment. */
export function lbs(text: string): Tree {
  const { start, length } = longestSegment(text);
  return treeOf(text.slice(start, start + length));
}

/** Just the parse tree of a balanced string, and Nothing for any other. */
export const parse = (text: string): Maybe<Tree> =>
  lbsl(text) === text.length ? Just(treeOf(text)) : Nothing;

/** head · prF⁻¹, keeping the forest's head in a variable and its tail in an array. */
function treeOf(balanced: string): Tree {
  let head = Nul;
  // Stryker disable next-line ArrayDeclaration: nothing below the first push is ever popped
  const tail: Tree[] = [];
  for (let i = balanced.length - 1; i >= 0; i--) {
    if (balanced[i] === ")") {
      tail.push(head);
      head = Nul;
    } else {
      head = Bin(head, tail.pop() as Tree); // in a balanced string, its ")" has pushed one
    }
  }
  return head;
}
