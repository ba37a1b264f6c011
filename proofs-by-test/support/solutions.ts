/** Solutions to check, as source text. */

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

/** A program that reads all its input, then prints all its answers. */
export const buffering = (answer) => `${stack()}
const lines = require("node:fs").readFileSync(0, "utf8").split("\\n").slice(0, -1);
console.log(lines.map((s) => { ${answer} }).join("\\n"));`;
