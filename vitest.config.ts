import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    // The limit only stops a hang. No test asserts how long anything takes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    globalSetup: "proofs-by-test/support/build.ts",
    // Suites that need more than Node live in folders: --mode python, browser or install.
    include: [mode === "test" ? "proofs-by-test/*.test.ts" : `proofs-by-test/${mode}/*.test.ts`],
  },
}));
