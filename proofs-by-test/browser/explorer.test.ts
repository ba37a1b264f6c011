import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { laws } from "../../laws/pearl.ts";
import { launch } from "../support/browser.ts";
import { lbs, scratch } from "../support/cli.ts";

const file = join(scratch(), "page.html");
let browser = null;

beforeAll(async () => {
  await lbs(["explore", "--out", file]);
  browser = await launch();
});
afterAll(() => browser?.close());

/** Opens the page from disk. The test fails on any error in it, or any request for anything else. */
async function open(hash = "", options = {}) {
  const page = await browser.newPage(options);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(pathToFileURL(file).href) && !/^(blob|data):/.test(url)) faults.push(url);
  });
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(`${pathToFileURL(file)}#${hash}`);
  await page.waitForSelector("h1");
  return page;
}

const texts = (page, selector) =>
  expect.poll(() => page.locator(selector).allTextContents(), { timeout: 60_000 });
const says = (text) => [expect.stringContaining(text)];

test("a step shows what it rewrote, its law and its source, and can be linked to", async () => {
  const page = await open();
  await page.getByRole("button", { name: "§5 lbp-fold" }).click();
  await page.getByRole("button", { name: "{ unwrap-under-max }" }).click();
  await page.getByLabel("Input").fill("())");
  const linked = await open(new URL(page.url()).hash.slice(1));
  await texts(linked, "mark, ins").toEqual([
    "filtJust · map (unwrapM =<<)",
    "map unwrap · filtJust",
  ]);
  await texts(linked, "#calculations .law pre").toEqual(says("export const unwrapUnderMax"));
  await texts(linked, ".pipeline li > code").toEqual([
    '["", "(", "()", "())"]',
    "[J [N], Nothing, J [B N N], J [B N N, N]]",
    "[[N], [B N N], [B N N, N]]",
    "[N, B N N, N]",
    "B N N",
  ]);
});

test.each(["", "(())(()()", "()".repeat(20)])(
  "every step of every calculation shows on %j",
  async (input) => {
    const page = await open(`input=${input}`);
    for (const law of laws.filter(({ kind }) => kind === "calculation")) {
      await page.locator("#calculations > .tabs").getByText(law.id).click();
      for (const [i, step] of law.steps.entries()) {
        await page
          .locator(".calculation button")
          .nth(i + 1)
          .click();
        await expect.poll(() => page.locator("#calculations .law").count()).toBe(step.hints.length);
        expect(await page.locator("mark, ins").count()).toBe(2);
      }
    }
  },
);

test("the scan steps by button and by arrow key", async () => {
  const page = await open("input=(()))(");
  await page.getByRole("button", { name: "Next" }).click();
  await texts(page, '.clauses [aria-current="true"]').toEqual(says("reset"));
  for (const key of ["Right", "Right", "Right", "Right", "Right", "Left"])
    await page.keyboard.press(`Arrow${key}`);
  await texts(page, "#scan [role=status]").toEqual(['Read 5 of 6: reduce. Best so far: "()"']);
  await texts(page, ".forest code").toEqual(['"()"', '""', '""']);
  expect(await page.locator(".forest circle").count()).toBe(1);
  expect(await page.locator(".figure tbody tr").count()).toBe(7);
});

test("each node of the map opens its law, by keyboard too", async () => {
  const page = await open();
  for (const { id } of laws.filter(({ kind }) => kind !== "false claim")) {
    await page.locator(".map").getByRole("link", { name: id, exact: true }).focus();
    await page.keyboard.press("Enter");
    await texts(page, "dialog[open] h3").toEqual(says(id));
    await page.keyboard.press("Escape");
    await expect.poll(() => page.url()).not.toContain("law=");
  }
});

test("each false claim has its witness and its repair", async () => {
  const page = await open();
  await texts(page, ".cards article").toEqual(
    Array(6).fill(expect.stringMatching(/input.*left.*right.*Repair/)),
  );
});

test("the checks run while the page stays usable", async () => {
  const page = await open();
  await page.getByRole("button", { name: "Run the checks" }).click();
  await page.locator(".reports li").first().waitFor();
  await page.getByLabel("Input").fill("(())");
  await texts(page, "#message").toEqual(says('"(())"'));
  await texts(page, "#checks [role=status]").toEqual(
    says("3 calculations hold; 6 false claims refuted"),
  );
  expect(await page.locator(".reports li").count()).toBe(laws.length);
});

test("bad input gets a message, and is never markup", async () => {
  const markup = encodeURIComponent('<img src=x onerror="document.title=1">');
  const page = await open(
    ["input", "step", "law", "scan", "view"].map((key) => `${key}=${markup}`).join("&"),
  );
  await texts(page, "#message").toEqual(says("'<' (U+003C) at line 1, column 1"));
  expect(await page.locator("img").count()).toBe(0);
  await page.getByLabel("Input").fill("(".repeat(41));
  await texts(page, "#message").toEqual(says("the limit is 40"));
});

test.each([
  ["light", 1280, `input=${"(())".repeat(10)}&scan=40`],
  ["dark", 1280, "input=x&scan=3"],
  ["light", 360, `input=${"()".repeat(20)}&scan=40`],
  ["dark", 360, "law=fusion-last"],
])("%s, %i wide: axe finds nothing, and nothing overflows", async (colorScheme, width, hash) => {
  const page = await open(hash, { colorScheme, viewport: { width, height: 800 }, bypassCSP: true });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
});
