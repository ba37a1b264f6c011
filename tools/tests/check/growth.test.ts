import { expect, test } from "vitest";
import { growthOf, judge } from "../../check/rules/growth.ts";

const at = (length, ratio, ...ms) => ms.map((ms, i) => ({ length: length / ratio ** (2 - i), ms }));

test.each([
  ["linear time", "linear", at(30_000, 4, 0.4, 1.6, 6.5), 0],
  ["n log n", "linear", at(1_000_000, 4, 200, 900, 4000), 0],
  ["quick quadratic time", "superlinear", at(30_000, 4, 1.1, 17, 280), 0],
  ["a quadratic term behind a linear one", "superlinear", at(100_000, 4, 4, 30, 400), 0],
  ["a small one, which a growing heap could mimic", "unsure", at(30_000, 4, 0.2, 2, 21), 0],
  ["cubic time", "superlinear", at(640, 4, 0.4, 19, 1100), 0],
  ["outgrowing the heap, below any quadratic time", "linear", at(1_100_000, 4, 9, 100, 900), 0],
  ["one early jump", "linear", at(100_000, 4, 1, 40, 170), 0],
  ["one late jump", "unsure", at(100_000, 4, 2, 8, 170), 0],
  ["a curve in times too short to tell", "unsure", at(2000, 4, 0.001, 0.01, 0.1), 0],
  ["a quadratic program", "superlinear", at(30_000, 2, 30, 110, 450), 20],
  ["a program whose start-up swamps it", "unsure", at(30_000, 2, 30, 110, 450), 60],
  ["a program too quick to time", "unsure", at(30_000, 2, 0, 0, 10), 20],
  ["a run that failed", "unsure", at(30_000, 4, Number.NaN, 17, 280), 0],
])("%s is %s", (_, judgement, timings, noise) => {
  expect(judge(timings, noise)).toBe(judgement);
});

test("on a deep stack, only a cost that no linear solution has is superlinear", () => {
  expect(judge(at(100_000, 4, 0.1, 1.6, 26), 0, true)).toBe("unsure");
  expect(judge(at(100_000, 4, 4, 60, 950), 0, true)).toBe("superlinear");
});

test("the exponent is that of the timings shown", () => {
  expect(growthOf("flat", at(640, 4, 0.25, 16.04, 1024))).toEqual({
    shape: "flat",
    lengths: [40, 160, 640],
    ms: [0.25, 16, 1020],
    exponent: 3,
  });
});
