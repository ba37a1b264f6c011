import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { IN_WORDS } from "../../../laws/kit/checks/check.ts";
import { statementCheck } from "../../../laws/kit/checks/law.ts";
import { depthOf } from "../../../laws/kit/checks/search.ts";
import { moduleOf, pearl } from "../../../laws/pearl.ts";
import { meaningsIn } from "../../docs/glossary.ts";
import { viewOf } from "../../views/derivation.ts";
import { span } from "../../views/wording.ts";
import { lbsHere, QUICK } from "../support/cli.ts";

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
const view = viewOf(pearl);

/** What is only words is not set as code. */
const set = (text) => (text.endsWith(IN_WORDS) ? text : `\`${text}\``);

const lawOf = (id) => pearl.laws.find((law) => law.id === id);

function standing(law) {
  if (law.kind === "false claim") return "refuted";
  if (law.checks[0].growth) return "measured";
  const theorem = theoremOf(law);
  if (!theorem) return "tested";
  return theorem.check === statementCheck(law) ? "proved" : "proved, but for its last step";
}

/** The module, the equation, its standing and its sizes. */
function cells(law) {
  const shown = view.laws.find(({ id }) => id === law.id);
  const { text, premise } = shown.asPrinted ?? shown.statement;
  const isSearched = law.kind !== "false claim" && !shown.isAboutCost;
  return [
    `[${law.id}](../${moduleOf(law)})`,
    `${law.kind === "false claim" ? "**False:** " : ""}${set(text)}${premise ? `, provided ${set(premise)}` : ""}`,
    standing(law) + (shown.asPrinted ? " in our restatement" : ""),
    ...(isSearched ? sizes(law.checks) : ["", ""]),
  ];
}

function rowsOf({ title, laws, note }) {
  if (laws.length === 0) return [row(title, "", note, "no law", "", "")];
  return laws.map((id, i) =>
    row(i > 0 ? "" : title + (note ? `. ${note}` : ""), ...cells(lawOf(id))),
  );
}

const HEADINGS = ["module", "equation", "standing", "all to size", "random to about"];

test("the table of laws is current (npm run docs rewrites it)", async () => {
  const tables = view.sections.map(({ title, ids }) => {
    const items = pearl.paper.filter(({ section }) => title.startsWith(`§${section} `));
    const added = ids.filter((id) => view.laws.find((law) => law.id === id).isAdded);
    return [
      `## ${title}\n`,
      row("in the paper", ...HEADINGS),
      "| --- | --- | --- | --- | --: | --: |",
      ...items.flatMap(rowsOf),
      "\nAdded by this project:\n",
      row(...HEADINGS),
      "| --- | --- | --- | --: | --: |",
      ...added.map((id) => row(...cells(lawOf(id)))),
    ]
      .slice(0, added.length > 0 ? undefined : -3)
      .join("\n");
  });
  const meanings = pearl.laws.flatMap((law) =>
    meaningsIn(cells(law).join(" "), law).map((text) => `- ${text}`),
  );
  await expect(`# The laws

For each section, this page lists what the paper has and the module that checks it, and then the laws that
this project adds. A calculation has one row, and its module has its steps. \`npm run docs\` generates the
page from [the index of the paper](../laws/paper.ts) and [the list of laws](../laws/pearl.ts).

- A *proved* law is tested too. [Proved, tested and assumed](evidence.md) says what each standing is worth.
- The sizes are those that \`npm start\` aims for. A range covers a law's several checks.
- A statement "in words" is not printed from the code that checks it.
- \`step\` is the partial one of §4 in that section, and the total one of §5 after it. Beside the seed
  \`[(Nul, 0)]\` it is the one of §6 that stores sizes. \`lbs\`, \`lbsl\` and \`lbp\` are those of §1 and §2.
- [The names that the paper does not have](#names-that-the-paper-does-not-have) are at the end.

${tables.join("\n\n")}

## Names that the paper does not have

${[...new Set(meanings)].sort().join("\n")}
`).toMatchFileSnapshot("../../../docs/laws.md");
});

test("the index of the paper names only laws and files that exist", () => {
  const stages = view.laws.flatMap(({ stages = [] }) => stages.filter(Boolean));
  const ids = [...pearl.paper.flatMap(({ laws }) => laws), ...stages.map(({ law }) => law)];
  expect(ids.filter((id) => !lawOf(id))).toEqual([]);
  const files = pearl.paper.flatMap(
    ({ plainTest = "", note = "" }) => `${plainTest} ${note}`.match(/\S+\.(ts|md)/g) ?? [],
  );
  expect(files.length).toBeGreaterThan(4);
  expect(files.filter((file) => !existsSync(file))).toEqual([]);
});

/** The text of each block of code in this language. */
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map(
    ([, text]) => text,
  );

test("the README shows the real source and output of one law", async () => {
  expect(read("laws/general/last-map.ts")).toContain(blocks("README.md", "ts")[0]);
  expect((await lbsHere(["verify", "last-map"])).stdout).toContain(blocks("README.md", "text")[0]);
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
  const output = (await Promise.all(runs.map((args) => lbsHere(args))))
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
  const { status, stdout } = await lbsHere(["verify", "docs/accumulator.ts", ...QUICK]);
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
