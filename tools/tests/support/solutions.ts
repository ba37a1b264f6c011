/** Solutions to check, as source text. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { scratch } from "./cli.ts";

/** A scratch folder, and a way to save a solution in it. */
export function shelf(usual) {
  const folder = scratch();
  let files = 0;
  function saved(source, ending = usual) {
    const path = join(folder, `solution ${files++}.${ending}`);
    writeFileSync(path, source);
    return path;
  }
  return { folder, saved };
}

export const small = { maxLength: 200 };
export const full = { timeLimit: 110 }; // so that a slow machine changes no verdict
export const says = (text) => expect.stringContaining(text);

/** The textbook answer: `solve(s)` gives { start, length }. Options make variations of it. */
export const stack = ({ better = ">", each = "" } = {}) => `
function solve(s) {
  const open = [-1];
  let best = { start: 0, length: 0 };
  for (let i = 0; i < s.length; i++) {
    ${each}
    if (s[i] === "(") { open.push(i); continue; }
    open.pop();
    if (open.length === 0) open.push(i);
    else if (i - open.at(-1) ${better} best.length) best = { start: open.at(-1) + 1, length: i - open.at(-1) };
  }
  return best;
}
`;

/** An ES module whose default export has this body, with `solve` at hand. */
export const wrapping = (body, before = "") =>
  `${stack()}\n${before}\nexport default function (s) { ${body} }`;

/** Tries every start. It is quadratic only where many prefixes stay open. */
export const quadratic = `export default function (s) {
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    for (let j = i, depth = 0; j < s.length && depth >= 0; j++) {
      depth += s[j] === "(" ? 1 : -1;
      if (depth === 0) best = Math.max(best, j - i + 1);
    }
  }
  return best;
}`;
