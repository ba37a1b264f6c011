/** The translator against JavaScript itself, on random programs. BATCHES=200 makes a long run. */

import fc from "fast-check";
import { expect, test } from "vitest";
import { equal } from "../../../../laws/kit/values/equal.ts";
import { load } from "../../../prove/load.ts";
import { BOOL, INT, listOf } from "../../../prove/logic/sorts.ts";
import { Refusal } from "../../../prove/refusal.ts";
import { readSource } from "../../../prove/source/paths.ts";
import { pearlIn } from "../../../prove/subject.ts";
import { PARAMETERS, PRELUDE, programs } from "../../support/programs.ts";
import { asTerm, observed, predicted, translated } from "../../support/terms.ts";

const BATCHES = Number(process.env.BATCHES ?? 2);
const FILE = "derived/generated.ts";

const small = fc.integer({ min: -2, max: 3 });
const paren = fc.constantFrom("(", ")");
const short = (element) => fc.array(element, { maxLength: 3 });
const stack = fc
  .tuple(small, short(small))
  .map(([head, more]) =>
    more.reduce((tail, head) => ({ tag: "Cons", head, tail }), { tag: "One", head }),
  );
const text = short(paren).map((cs) => cs.join(""));
const inputs = fc.tuple(small, small, fc.boolean(), paren, text, short(small), short(small), stack);

test.each([...Array(BATCHES).keys()])("each is refused, or read rightly: batch %i", (seed) => {
  const bodies = fc.sample(programs, { seed, numRuns: 1000, unbiased: true });
  const functions = bodies.map((body) => `(${PARAMETERS}) => ${body}`).join(",\n");
  const module = `${PRELUDE}export const all = [${functions}];`;
  const program = load((path) => (path === FILE ? module : readSource(path)));
  const { all, bump } = program.require(FILE);
  const { source } = pearlIn(program);

  const like = (value) => asTerm(source, value).sort;
  const lists = [listOf(INT), listOf(INT)];
  const sorts = [INT, INT, BOOL, like("("), like("()"), ...lists, like({ tag: "One", head: 0 })];
  const cases = fc
    .sample(inputs, { seed, numRuns: 30, unbiased: true })
    .map((args) => ({ args, terms: args.map((arg, i) => asTerm(source, arg, sorts[i])) }));

  const wrong = [];
  let refused = 0;
  for (const [i, body] of bodies.entries()) {
    let translation = null;
    try {
      translation = translated(source, all[i], sorts);
    } catch (error) {
      if (error instanceof Refusal) refused++;
      else wrong.push({ body, threw: error.stack });
      continue;
    }
    bump();
    const slip = cases
      .map(({ args, terms }) => ({
        args,
        model: predicted(translation, terms),
        real: program.testing(() => observed(all[i], args)),
      }))
      .find(({ model, real }) => !equal(model, real) && (model || !body.includes("/*lax*/")));
    if (slip) wrong.push({ body, ...slip });
  }
  wrong.sort((a, b) => a.body.length - b.body.length);
  expect(wrong.slice(0, 6).map((slip) => JSON.stringify(slip))).toEqual([]);
  expect(refused).toBeLessThan(bodies.length / 2);
});
