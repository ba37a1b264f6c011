import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    // The limit only stops a hang. No test asserts how long anything takes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    globalSetup: "proofs-by-test/support/build.ts",
    // Suites outside `npm test` live in folders: --mode languages, browser, install.
    include: [`proofs-by-test/${mode === "test" ? "{laws,kit,tools,docs}" : mode}/**/*.test.ts`],
  },
}));
