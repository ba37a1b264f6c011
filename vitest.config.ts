import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

/** The examples in docs/ import the package by its name. With no build, that means the source. */
const SOURCES = {
  "lbs-pearl/kit": resolve("laws/kit/index.ts"),
  "lbs-pearl/laws": resolve("laws/index.ts"),
};

/** Only the tests of what ships wait for a build, so one law can be run at once. */
const suite = (name: string, folders: readonly string[], needsBuild: boolean, isolate = false) => ({
  test: {
    name,
    include: folders.map((folder) => `${folder}/**/*.test.ts`),
    globalSetup: needsBuild ? ["tools/tests/support/build.ts"] : [],
    setupFiles: isolate ? [] : ["tools/tests/support/forget.ts"],
    alias: needsBuild ? {} : SOURCES,
    isolate, // the quick tests change no module, so they can share the loaded laws
    // The limits only stop a hang. No test asserts how long anything takes.
    expect: { requireAssertions: true, poll: { timeout: 60_000 } },
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    execArgv: ["--min-semi-space-size=64", "--max-semi-space-size=64"], // as `npm start` has
  },
});

export default defineConfig(({ mode }) => ({
  test: {
    // Suites outside `npm test` live in folders: --mode slow, languages, browser, install.
    projects:
      mode === "test"
        ? [
            suite(
              "laws",
              ["proofs-by-test/{laws,exercises}", "tools/tests/{kit,reader,mark}"],
              false,
            ),
            suite("tools", ["tools/tests/{check,cli,docs,input,prove,views}"], true),
          ]
        : [suite(mode, [`{proofs-by-test,tools/tests}/${mode}`], true, true)],
  },
}));
