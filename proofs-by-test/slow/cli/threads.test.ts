import { expect, test } from "vitest";
import { searchLaw } from "../../../laws/kit/checks/verify.ts";
import { laws, pearl } from "../../../laws/pearl.ts";
import { searchInThreads } from "../../../tools/cli/verify/helpers.ts";
import { lbs } from "../../support/cli.ts";

test("threads give the report that one thread gives", async () => {
  const args = ["verify", "--depth", "5", "--runs", "0", "--json"];
  const [shared, alone] = [await lbs(args), await lbs([...args, "--bail"])];
  expect(JSON.parse(alone.stdout).ok).toBe(true);
  expect(shared).toEqual(alone); // a thread that failed would say so on standard error
});

test("threads that run from the sources search every law as this one would", async () => {
  const options = { depth: 2, runs: 1, maxSize: 9, seed: 3 };
  const { notation } = pearl;
  expect(await searchInThreads(options)).toEqual(
    new Map(laws.map((law) => [law.id, searchLaw(law, { ...options, notation })])),
  );
});
