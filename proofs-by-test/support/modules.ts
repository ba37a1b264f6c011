/** The sources of some users' modules, for the tests of both the terminal and the page. */

import { readFileSync } from "node:fs";

const lawOf = (f, right) => `
  import { equation, forAll, law, named, naturals, succ, variable } from "lbs-pearl/kit";
  const run = ${f};
  const [f, n] = [named("f", run), variable("n", naturals)];
  const plus = named("(+)", (a, b) => a + b);
  const checks = [forAll(equation(f(succ(succ(n))), ${right}))];
  export const grows = law({ id: "grows", section: "", why: "", checks });`;

/** Powers of two soon pass 2⁵³. */
export const OVERFLOWING = lawOf("(n) => 2 ** n", "plus(f(succ(n)), f(succ(n)))");

/** The naive Fibonacci function takes exponential time. */
export const SLOW = lawOf("(n) => (n < 2 ? n : run(n - 1) + run(n - 2))", "plus(f(succ(n)), f(n))");

/** docs/fast-reverse.ts with a wrong hint, on the line that has this text. */
export function slipIn(text) {
  const lines = readFileSync("docs/fast-reverse.ts", "utf8").split("\n");
  const at = lines.findIndex((line) => line.includes(text));
  const slip = lines[at].replace(/by: \[.*?\]/, "by: [appendAssoc]");
  return { source: lines.with(at, slip).join("\n"), line: at + 1 };
}
