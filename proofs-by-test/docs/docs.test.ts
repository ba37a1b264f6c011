import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { IN_WORDS } from "../../laws/kit/checks/check.ts";
import { depthOf } from "../../laws/kit/checks/search.ts";
import { moduleOf, pearl } from "../../laws/pearl.ts";
import { meaningsIn } from "../../tools/docs/glossary.ts";
import { viewOf } from "../../tools/views/derivation.ts";
import { hints, span } from "../../tools/views/wording.ts";
import { lbs, QUICK } from "../support/cli.ts";

const read = (path) => readFileSync(path, "utf8");
const row = (...cells) =>
  `| ${cells.map((cell) => (cell || "").replaceAll("|", "\\|")).join(" | ")} |`;

function sizes(checks) {
  const varying = checks.filter(({ effort }) => effort.runs > 0);
  if (varying.length === 0) return ["fixed cases", ""];
  return [
    span(varying.map((check) => depthOf(check))),
    span(varying.map(({ effort }) => effort.size)),
  ];
}

const theoremOf = (law) =>
  pearl.theorems.find((theorem) => theorem.law === law && !theorem.isAssumed);
const proved = (law) => (theoremOf(law) ? "yes" : "");
const provedStep = (law, step) =>
  theoremOf(law)?.check.reasoning?.steps.includes(step) ? "yes" : "";

const view = viewOf(pearl);

/** What is only words is not set as code. */
const set = (text) => (text.endsWith(IN_WORDS) ? text : `\`${text}\``);

function rows(law) {
  const link = `[${law.id}](../${moduleOf(law)})`;
  const shown = view.laws.find(({ id }) => id === law.id);
  const statement =
    set(shown.statement.text) +
    (shown.sideCondition ? `, provided ${set(shown.sideCondition)}` : "");
  if (law.kind === "false claim") return [row(link, `**False:** ${statement}`, "refuted", "", "")];
  if (shown.isAboutCost) return [row(link, statement, "measured", "", "")];
  const whole = row(link, statement, ...sizes(law.checks), proved(law));
  if (law.kind === "law") return [whole];
  const steps = law.steps.map((step, i) =>
    row(
      `${link}, step ${shown.steps[i].number}`,
      `${step.heading ? `case \`${step.heading}\`: ` : ""}\`${step.claim}\` by ${hints(shown.steps[i])}`,
      ...sizes([step]),
      provedStep(law, step),
    ),
  );
  return law.steps[0].heading ? [whole, ...steps] : steps;
}

test("the table of laws is current (npm run docs rewrites it)", async () => {
  const tables = view.sections.map(({ title, ids }) =>
    [
      `## ${title}\n`,
      row("module", "equation", "all to size", "random to about", "proved"),
      "| --- | --- | --: | --: | --- |",
      ...pearl.laws.filter(({ id }) => ids.includes(id)).flatMap(rows),
    ].join("\n"),
  );
  const meanings = pearl.laws.flatMap((law) =>
    meaningsIn(rows(law).join(" "), law).map((text) => `- ${text}`),
  );
  await expect(`# The laws

Each equation of the paper, the module that states it, and the sizes that \`npm start\` aims for.
\`npm run docs\` generates this page from [the list of laws](../laws/pearl.ts).

- A range of sizes covers a law's several checks.
- The last column marks the equations that \`npm run prove\` proves for all sizes. The rest are only tested
  or, for cost, measured. [Proved, tested and assumed](evidence.md) says what each of those is worth.
- A statement "in words" is not printed from the code that checks it.
- \`step\` is the partial one of §4 in that section, and the total one of §5 after it. Beside the seed
  \`[(Nul, 0)]\` it is the one of §6 that stores sizes. \`lbs\` and \`lbsl\` are the specification's.
- [The names that the paper does not have](#names-that-the-paper-does-not-have) are at the end.

${tables.join("\n\n")}

## Names that the paper does not have

${[...new Set(meanings)].sort().join("\n")}
`).toMatchFileSnapshot("../../docs/laws.md");
});

/** The text of each block of code in this language. */
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map(
    ([, text]) => text,
  );

test("the README shows the real source and output of one law", async () => {
  expect(read("laws/general/last-map.ts")).toContain(blocks("README.md", "ts")[0]);
  expect((await lbs(["verify", "last-map"])).stdout).toContain(blocks("README.md", "text")[0]);
});

test("Reading a law quotes real source and output", async () => {
  const files = [
    "general/scan-lemma",
    "general/proofs",
    "general/free",
    "general/foldr-fusion",
    "vocabulary/terms",
    "5-fusion/fusion-last",
    "end-to-end/main-derivation",
  ];
  const source = files
    .map((file) => read(`laws/${file}.ts`))
    .join("")
    .replace(/^ +/gm, "");
  const runs = [
    ["verify", "scan-lemma"],
    ["prove", "scan-lemma"],
  ];
  const output = (await Promise.all(runs.map((args) => lbs(args))))
    .map(({ stdout }) => stdout)
    .join("");
  const page = "docs/reading-a-law.md";
  expect(blocks(page, "ts").filter((text) => !source.includes(text.replace(/^ +/gm, "")))).toEqual(
    [],
  );
  expect(blocks(page, "text").filter((text) => !output.includes(text))).toEqual([]);
});

test("the guide's derivation of a definition quotes real source and output", async () => {
  const page = "docs/your-own-derivation.md";
  const quoted = (language) => blocks(page, language).filter((text) => text.includes("sumFrom"));
  const [[code], [output]] = [quoted("ts"), quoted("text")];
  for (const paragraph of code.split("\n\n"))
    expect(read("docs/accumulator.ts")).toContain(paragraph);
  const { status, stdout } = await lbs(["verify", "docs/accumulator.ts", ...QUICK]);
  expect([status, stdout]).toEqual([0, expect.stringContaining(output)]);
});

test("the reference names every export", async () => {
  const entries = ["", "/spec", "/derived", "/laws", "/kit", "/check", "/test"];
  const modules = await Promise.all(entries.map((entry) => import(`lbs-pearl${entry}`)));
  const words = new Set(read("docs/reference.md").match(/(?<=`)\w+/g));
  expect(modules.flatMap(Object.keys).filter((name) => !words.has(name))).toEqual([]);
});

test("every link leads somewhere", () => {
  const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((path) =>
    path.endsWith(".md"),
  );
  const targets = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([\w./-]+)[)#]/g)].map(([, path]) =>
      join(dirname(page), path),
    ),
  );
  expect(targets.length).toBeGreaterThan(pages.length);
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});
