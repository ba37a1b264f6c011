import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The limit only stops a hang. No test asserts how long anything takes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    globalSetup: "proofs-by-test/support/build.ts",
    include: ["proofs-by-test/*.test.ts"],
  },
});
