import { expect, test } from "vitest";
import { theory } from "../../../laws/theory.ts";
import { lbs, widest } from "../support/cli.ts";

test("everything is proved; the output is an outline, and says what is assumed and what is not proved", async () => {
  const { status, stdout, stderr } = await lbs(["prove"]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout.match(/^ *✓ [\w-]+$/gm)).toHaveLength(
    theory.theorems.filter(({ isAssumed }) => !isAssumed).length,
  );
  expect(stdout).toContain(`✓ extend-empty
    extend '(' tss = []
      if tss ≠ [] ∧ ascending tss ∧ last tss = [t]
      by induction on tss, using last-is-longest, forest-length

    ✓ last-is-longest`);
  expect(stdout).toMatch(
    /§5 The best prefix.*From end to end.*✓ step 6 .*– step 7 .*\n +only tested: /s,
  );
  expect(stdout).toMatch(/Assumed.*tested by\s+list-clauses.*ships is tested, not proved/s);
  expect(widest(stdout)).toBeLessThanOrEqual(80);
});

test("every released id is a theorem, or names the one that replaced it", () => {
  const released =
    `map-fusion map-append map-concat filt-just-append filt-just-concat max-append append-nil
    max-by-concat max-by-map inits-fold scan-lemma filter-append filter-concat foldr-id fst-pair
    snd-pair fold-keeps foldr-fusion converse-theorem parse-empty map-parse-append
    max-size-append prefix-suffix append-assoc prf-graft stepm-sound parsef-sound
    parsef-complete parsef-tree parse-via-forest converse-prf-base converse-prf-condition
    inverse-defined converse-prf no-single-tree length-natural size-positive unwrap-under-max
    fusion-parse-forest-condition fusion-parse-forest fusion-filt-just-condition
    fusion-filt-just prefix-parses prefix-forests forest-length extend-ascends ascending-kept
    fold-ascends forests-ascending last-is-longest fusion-last-condition fusion-last
    extend-shifts extend-behind graft-single singles-single extend-drops graft-append
    graft-behind prefixes-graft prefixes-step fold-prefixes closed-form length-append size-bin
    largest-grafted largest-singles largest-behind largest-append last-grafted last-singles
    last-behind last-append last-prefixes largest-prefixes last-head parse-each max-by-unwrap
    lbp-fold lbp-program annotate-cons size-annotation-condition scan-head annotate-scan
    annotate-heads max-by-snd size-annotation size-fusion-condition sizes-scan sizes-head
    maximum-sizes sized-program size-fusion lbp-scan spec-equals-sized`.split(/\s+/);
  const ids = theory.theorems.map(({ id }) => id);
  expect(released.filter((id) => !ids.includes(theory.retired[id] ?? id))).toEqual([]);
});
