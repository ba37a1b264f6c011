import { expect, test } from "vitest";
import { isAboutCost, searchLaw } from "../../../../laws/kit/checks/verify.ts";
import { laws, pearl } from "../../../../laws/pearl.ts";
import { startThreads } from "../../../cli/verify/helpers.ts";
import { lbs } from "../../support/cli.ts";

test("threads give the report that one thread gives", async () => {
  const args = ["verify", "--depth", "5", "--runs", "0", "--json"];
  const [shared, alone] = [await lbs(args), await lbs([...args, "--bail"])];
  expect(JSON.parse(alone.stdout).ok).toBe(true);
  expect(shared).toEqual(alone); // a thread that failed would say so on standard error
});

test("threads that run from the sources search every equation as this one would", async () => {
  const options = { depth: 2, runs: 1, maxSize: 9, seed: 3 };
  const { notation } = pearl;
  const equations = laws.filter((law) => !isAboutCost(law));
  expect(await (await startThreads(options)).found).toEqual(
    new Map(equations.map((law) => [law.id, searchLaw(law, { ...options, notation })])),
  );
});
