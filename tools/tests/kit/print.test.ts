import { expect, test } from "vitest";
import * as kit from "../../../laws/kit/index.ts";
import { pieceOf, placed } from "../../../laws/kit/terms/print.ts";
import { laws } from "../../../laws/pearl.ts";

const { compose, equation, integers, named, variables } = kit;
const { x, y, z } = variables({ x: integers, y: integers, z: integers });
const [plus, times] = [named("(+)", (a, b) => a + b), named("(*)", (a, b) => a * b)];
const f = named("f", (a) => a);

const pieces = (piece, at = 0) => [
  [piece, at],
  ...placed(piece, at).flatMap(([part, start]) => (part.term ? pieces(part, start) : [])),
];

test.each([
  ["(x + y) + z = x + (y + z)", plus(plus(x, y), z), plus(x, plus(y, z))],
  ["f (x + (y + z)) = f ((x + y) + z)", f(plus(x, plus(y, z))), f(plus(plus(x, y), z))],
  ["x + y + z = z + y + x", plus(plus(x, y), z), plus(plus(z, y), x)],
  ["x + y + z = x + y + z", plus(plus(x, y), z), plus(plus(x, y), z)],
  ["x * (y + z) = x * y + z", times(x, plus(y, z)), plus(times(x, y), z)],
])("brackets are kept only where the equation is about them: %s", (text, left, right) => {
  expect(equation(left, right).claim).toBe(text);
});

test("two names that print alike each know their own term", () => {
  const twin = named("f", (a) => -a);
  const names = pieces(pieceOf(compose(f, twin).syntax)).slice(1);
  expect(names.map(([{ term }, at]) => [term.run(1), at])).toEqual([
    [1, 0],
    [-1, 4],
  ]);
});

test("every piece of every line of the pearl lies where it is placed", () => {
  for (const { to } of laws.flatMap(({ steps }) => steps))
    for (const [{ text }, at] of pieces(pieceOf(to.syntax)))
      expect(kit.print(to).slice(at, at + text.length)).toBe(text);
});
