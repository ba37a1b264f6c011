import { defineConfig } from "vitest/config";

/** Only the tests of what ships wait for a build, so one law can be run at once. */
const suite = (name: string, folders: string, needsBuild: boolean) => ({
  test: {
    name,
    include: [`proofs-by-test/${folders}/**/*.test.ts`],
    globalSetup: needsBuild ? ["proofs-by-test/support/build.ts"] : [],
    isolate: needsBuild, // the others are pure, so they can share the loaded laws
    expect: { requireAssertions: true },
    // The limit only stops a hang. No test asserts how long anything takes.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    execArgv: ["--min-semi-space-size=64", "--max-semi-space-size=64"], // as `npm start` has
  },
});

export default defineConfig(({ mode }) => ({
  test: {
    // Suites outside `npm test` live in folders: --mode slow, languages, browser, install.
    projects:
      mode === "test"
        ? [suite("laws", "{laws,kit}", false), suite("tools", "{tools,docs}", true)]
        : [suite(mode, mode, true)],
  },
}));
