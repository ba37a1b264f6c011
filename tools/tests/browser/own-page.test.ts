import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launch } from "../support/browser.ts";
import { lbs, scratch } from "../support/cli.ts";
import { ODDITIES, OWN_NAMES, WRONG_STEP } from "../support/modules.ts";

const cwd = scratch();
const statuses = {};
let browser = null;

beforeAll(async () => {
  for (const [name, source] of Object.entries({
    wrong: WRONG_STEP,
    names: OWN_NAMES,
    odd: ODDITIES,
  })) {
    writeFileSync(join(cwd, `${name}.ts`), source);
    const { status, stderr } = await lbs(["explore", `${name}.ts`], { cwd });
    if (status === 2) throw new Error(stderr);
    statuses[name] = status;
  }
  browser = await launch();
});
afterAll(() => browser?.close());

async function visit(name, hash, width = 1280) {
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  onTestFinished(() => page.close());
  await page.goto(`${pathToFileURL(join(cwd, `${name}.html`))}#${hash}`);
  await page.waitForSelector(hash.includes("law=") ? "dialog[open] h3" : "h1");
  return page;
}

/** Only the text that is rendered. */
const read = async (page, selector) =>
  (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());

test("the command exits 1 for a broken module, and 0 for a sound one", () => {
  expect(statuses).toEqual({ wrong: 1, names: 0, odd: 1 });
});

test("just the broken steps are marked, and one shows its counterexample in place of the example", async () => {
  const page = await visit("wrong", "step=wrong.4");
  const hints = await read(page, ".calculation .hint");
  expect(hints.map((hint) => hint.includes("✗ broken"))).toEqual([
    false,
    false,
    false,
    false,
    true,
    true,
  ]);
  expect((await read(page, ".reasons .failure")).join()).toMatch(/x = 1, xs = \[\].*\[1\].*\[0\]/);
  expect(await read(page, ".stages")).toEqual([]);
  expect(await read(page, ".tabs button")).toEqual(["lists wrong ✗ broken", "lists right"]);
});

test("the map marks what is broken, and all that rests on it", async () => {
  expect((await read(await visit("wrong", ""), ".map a")).sort()).toEqual([
    "far ⚠ rests on a law that fails",
    "near ⚠ rests on a law that fails",
    "right",
    "untrue ✗ broken",
    "wrong ✗ broken",
  ]);
});

test.each([
  ["wrong", /wrong is broken.*Broken step.*x = 1/, /Example/],
  ["untrue", /untrue is broken.*Plan of a proof.*Broken check/, /Example|for all lengths/],
  ["far", /rests on what does not hold: wrong/, /is broken/],
  ["right", /Example/, /✗|⚠/],
])("the card of %s tells how it stands", async (id, said, unsaid) => {
  const [card] = await read(await visit("wrong", `law=${id}`), "dialog[open]");
  expect(card).toMatch(said);
  expect(card).not.toMatch(unsaid);
});

test.each([
  ["right.3&example=1", "This line on x = 7, xs = [8, 9]."],
  ["right.3&example=2", /^The example does not fit this case\. This line on x = /],
  ["right.1&example=1", "The example does not fit this case. This line has no variables."],
  ["right.1&example=2", "This line has no variables."],
])("the example is matched against the case of %s", async (step, caption) => {
  const [shown] = await read(await visit("wrong", `step=${step}`), ".stages > p");
  expect(shown).toEqual(caption instanceof RegExp ? expect.stringMatching(caption) : caption);
});

test("a case with no steps is shown, with its reason", async () => {
  const page = await visit("names", "step=plain.0");
  const isCut = await page.$eval(
    ".calculation",
    (list) => list.scrollHeight > list.clientHeight + 1,
  );
  expect(isCut).toBe(false);
  expect(await read(page, ".calculation li")).toEqual([
    expect.stringMatching(/^case xs = \[\] .* two sides are already the same/),
    expect.stringMatching(/^case xs = x : xs .* two sides are already the same/),
  ]);
});

test("lbs explain shows a user's own code, and a broken law's failure in place of an example", async () => {
  const twins = await lbs(["explain", "names.ts", "twins"], { cwd });
  expect(twins.stdout).toMatch(/last .*ns\.at\(-1\).*last .*ns\[ns\.length - 1\]/s);
  const { stdout } = await lbs(["explain", "wrong.ts", "untrue"], { cwd });
  expect(stdout).toMatch(/Plan of a proof.*Broken.*input/s);
  expect(stdout).not.toMatch(/Example|for all lengths/);
});

test("each of two functions called last opens its own code", async () => {
  for (const [i, code] of ["ns.at(-1)", "ns[ns.length - 1]"].entries()) {
    const page = await visit("names", "law=twins");
    await page.locator("dialog[open] .sides .name").nth(i).click();
    await page.waitForSelector("dialog[open] > .definition");
    expect(await read(page, "dialog[open] > .definition code")).toEqual([
      expect.stringContaining(code),
    ]);
  }
});

test.each([
  "",
  "step=plain.0",
  "law=last-reverse",
  "law=aCalculationWhoseNameIsFarTooLongForTheScreenOfAnyPhone",
])("a long name does not widen a phone's page at #%s", async (hash) => {
  const page = await visit("names", hash, 360);
  const excess = await page.$$eval("html, dialog[open]", (boxes) =>
    boxes.map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth),
  );
  expect(Math.max(...excess)).toBe(0);
});

test.each([
  ["last-reverse", ["last", "·", "הפוך", "="]],
  ["hebrew", ["(", "ב", ":", "א", ")", "="]],
])("a name that runs from right to left keeps its place in %s", async (id, words) => {
  const page = await visit("names", `law=${id}`);
  const lefts = await page.$eval("dialog[open] .sides", leftEdges, words);
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
});

/** In the page: where each of these words starts. */
function leftEdges(formula, words) {
  const walker = document.createTreeWalker(formula, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return words.map((word) => {
    const [node, range] = [nodes.find(({ data }) => data.includes(word)), new Range()];
    range.setStart(node, node.data.indexOf(word));
    range.setEnd(node, node.data.indexOf(word) + word.length);
    return range.getBoundingClientRect().left;
  });
}

test("the table of costs has a row for each claim, fits a phone, and keeps a composition's order", async () => {
  const page = await visit("odd", "view=cost", 360);
  expect(await read(page, ".cost tbody tr")).toEqual([
    expect.stringMatching(/^1\. aFunction\w+ on-distinct ✗ broken n\^(1\.9|2\.0)/),
    expect.stringMatching(/in-hebrew n\^/),
    expect.stringMatching(/^3\. aFunction\w+ on-zeros n\^(0\.9|1\.0)/),
  ]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  await page.setViewportSize({ width: 1280, height: 800 });
  const [first, second] = await page.$eval(".cost tbody", leftEdges, ["הפוך", "העתק"]);
  expect(first).toBeLessThan(second);
});

test("a function's card marks its false clause, and no other", async () => {
  const page = await visit("odd", "law=definitions");
  expect(await read(page, "dialog[open] .definition .failure")).toEqual([
    expect.stringMatching(/^✗ Broken clause clause count \(x : xs\) = 1 input .* left 2 right 1$/),
  ]);
});

test("a proof with no steps has a place in the lesson, and its missing case is called that", async () => {
  const page = await visit("odd", "step=sums.2");
  await page.getByRole("button", { name: "Next step" }).click();
  expect(page.url()).toContain("step=missing.0");
  await page.locator(".tabs").getByText("missing").click();
  expect(await read(page, ".stepper span, [role=alert]")).toEqual(["no steps"]);
  expect(await read(page, "#calculations > .broken")).toEqual([
    expect.stringMatching(/^✗ missing is broken\. A case is missing: .* Add the case \w+ : \w+\.$/),
  ]);
  await page.getByRole("button", { name: "Next step" }).click();
  expect(page.url()).toContain("step=meet.0");
});

test("arithmetic, and a chain from the other side, are called by their names", async () => {
  const page = await visit("odd", "step=meet.1");
  expect((await read(page, ".calculation .hint"))[2]).toBe("from the other side");
  expect(await read(page, ".spine[aria-label=meet] .links")).toEqual([
    "",
    "↓ by definition",
    "from the other side",
    "↓ by arithmetic",
  ]);
});
