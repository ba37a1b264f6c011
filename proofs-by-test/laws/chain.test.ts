import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { prefixSuffix } from "../../laws/2-prefixes/prefix-suffix.ts";
import { lbpFold } from "../../laws/5-fusion/lbp-fold.ts";
import { mainDerivation } from "../../laws/end-to-end/main-derivation.ts";
import { furtherLaws } from "../../laws/general/all.ts";
import { print } from "../../laws/kit/index.ts";
import { laws, moduleOf, pearl } from "../../laws/pearl.ts";
import { lbs } from "../../spec/lbs.ts";

const lines = ({ steps }) => [steps[0].from, ...steps.map((step) => step.to)].map(print);

describe("the list of laws", () => {
  test("keeps every released id", () => {
    const released = `max-by-leftmost parse-pr pr-parse grammars-agree iterative-pr map-fusion
      map-concat filt-just-concat max-by-concat inits-fold scan-lemma foldr-fusion forest-range
      prf-inductive converse-theorem converse-prf converse-domain parse-via-forest max-by-map
      unwrap-under-max fusion-parse-forest fusion-filt-just forests-ascending last-head fusion-last
      size-annotation size-fusion spec-equals-final planted-answers longest-leftmost running-sum
      mirror block-tables block-boundaries tuned-equals-sized prefix-suffix lbp-fold main-derivation
      spec-limits strict-input wish-parse-fusion parse-is-fold converse-total-step unwrap-hint
      last-head-unrestricted fusion-last-unrestricted`.split(/\s+/);
    expect(laws.map((law) => law.id)).toEqual(expect.arrayContaining(released));
  });

  test("has one law for each module, and one module for each law", () => {
    const modules = readdirSync("laws", { recursive: true })
      .map((path) => `laws/${path}`.replaceAll("\\", "/"))
      .filter(
        (path) =>
          path.endsWith(".ts") &&
          /= (law|calculation|falseClaim)\(\{\n/.test(readFileSync(path, "utf8")),
      );
    const further = furtherLaws.map(({ id }) => `laws/general/${id}.ts`);
    expect([...laws.map(moduleOf), ...further].sort()).toEqual(
      modules.filter((path) => !path.includes("/kit/")).sort(),
    );
  });

  test("gives no path, which a refactoring would outdate", () => {
    expect([...laws, ...furtherLaws].flatMap((law) => law.code)).toEqual([]);
    expect(pearl.definitions.filter(({ file }) => file)).toEqual([]);
  });

  test("rests only on listed laws, and on no false claim", () => {
    const sound = laws.filter((law) => law.kind !== "false claim");
    expect(laws.flatMap((law) => law.uses).filter((law) => !sound.includes(law))).toEqual([]);
  });
});

describe("the calculations", () => {
  test("§2 is as printed", () => {
    expect(lines(prefixSuffix)).toEqual([
      "maxBy size · filtJust · map parse · segments",
      "maxBy size · filtJust · map parse · concat · map inits · tails",
      "maxBy size · filtJust · concat · map (map parse · inits) · tails",
      "maxBy size · concat · map (filtJust · map parse · inits) · tails",
      "maxBy size · map (maxBy size · filtJust · map parse · inits) · tails",
      "maxBy size · map lbp · tails",
    ]);
  });

  test("§5 opens as printed, and ends in one fold", () => {
    expect(lines(lbpFold).slice(0, 5)).toEqual([
      "maxBy size · filtJust · map parse · inits",
      "maxBy size · filtJust · map (unwrapM <=< parseF) · inits",
      "maxBy size · filtJust · map (unwrapM =<<) · map parseF · inits",
      "maxBy size · map unwrap · filtJust · map parseF · inits",
      "unwrap · maxBy (size · unwrap) · filtJust · map parseF · inits",
    ]);
    expect(lines(lbpFold).at(-1)).toBe("head · foldr step [Nul]");
  });

  test("§6 is as printed, between the spec and the shipped program", () => {
    expect(mainDerivation.at().left.form.origin).toBe(lbs);
    expect(lines(mainDerivation).slice(2)).toEqual([
      "maxBy size · map (maxBy size · filtJust · map parse · inits) · tails",
      "maxBy size · map (head · foldr step [Nul]) · tails",
      "maxBy size · map head · scanr step [Nul]",
      "fst · maxBy snd · map head · scanr step [(Nul, 0)]",
      "head · prF⁻¹ · swept",
      "lbsTuned",
    ]);
  });
});
