import { expect, onTestFinished, test, vi } from "vitest";
import { linesOf } from "../../../laws/kit/checks/law.ts";
import { integers, listOf } from "../../../laws/kit/index.ts";
import { liesIn } from "../../../laws/kit/values/contains.ts";
import { laws } from "../../../laws/pearl.ts";
import { paperNotation } from "../../../laws/vocabulary/notation.ts";
import { foldValuesOf } from "../../explorer/pearl/fold.ts";
import { abridged } from "../../views/abridged.ts";
import { byPriority } from "../../views/priority.ts";
import { segmentsOn } from "../../views/segments.ts";

const OPENING = "))(()())())()(";
const lawOf = (id) => laws.find((law) => law.id === id);
const stagesAt = (id, n, text) => segmentsOn(linesOf(lawOf(id))[n].term, text);

test("a shortened list has an item of each constructor, and counts what it leaves out", () => {
  const nothings = (n) => Array(n).fill({ tag: "Nothing" });
  const parses = [...nothings(20), { tag: "Just", value: 1 }, ...nothings(20)];
  expect(abridged(parses, paperNotation)).toBe(
    `[${"Nothing, ".repeat(9)}…11 more…, J 1, …19 more…, Nothing]`,
  );
});

test("an item that is too long to show is left out whole", () => {
  const long = Array(500).fill(0);
  expect(abridged([[1], long])).toBe("[[1], …1 more…]");
  expect(abridged([long, long])).toBe("[…2 more…]");
});

test.each([OPENING, "()".repeat(20)])("no value of §5 is cut inside an item, on %s", (text) => {
  const texts = ["extend-filt-just", "fusion-last-condition"].map(lawOf).flatMap((law) =>
    linesOf(law).flatMap((_, n) => {
      const { input, stages } = foldValuesOf(law, n, text);
      return [input, ...stages.flatMap(({ columns }) => columns.flat().map((item) => item.text))];
    }),
  );
  expect(texts.join()).toContain("more…");
  expect(texts.filter((each) => each.replace(/…\d+ more…/g, "").includes("…"))).toEqual([]);
});

test("the values that the fold meets are not sought in their domains", () => {
  const law = lawOf("extend-filt-just");
  const { domain } = law.asserts.variables.find(({ syntax }) => syntax.name === "ms").syntax;
  const listing = vi.spyOn(domain, "ofSize");
  onTestFinished(() => listing.mockRestore());
  expect(foldValuesOf(law, 9, OPENING).stages).toHaveLength(2);
  expect(listing).not.toHaveBeenCalled();
});

test("a long example is compared with a domain's values in one pass", () => {
  let looks = 0;
  const counted = {
    get constructor() {
      looks++;
      return Number;
    },
  };
  const lists = { ...listOf(integers), ofSize: () => Array(2000).fill([counted]) };
  expect(liesIn(lists, Array(50).fill(1), true)).toBe(true);
  expect(looks).toBe(2000);
});

test("each tree of a sized forest has its size", () => {
  const [{ columns }] = stagesAt("main-derivation", 5, "())()(");
  expect(columns[0][0].sizes).toEqual([2, 2]);
});

test("at every stage, the item that comes first is the one that leads to the answer", () => {
  const firsts = stagesAt("main-derivation", 1, OPENING).map(({ columns }) => {
    const [{ start, end }] = byPriority(columns);
    return OPENING.slice(start, end);
  });
  expect(firsts).toEqual(Array(4).fill("(()())()"));
});
