/** The pearl's page on a projector, where nobody can scroll. */

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launch, says, texts } from "../support/browser.ts";

let browser = null;

beforeAll(async () => {
  browser = await launch();
});
afterAll(() => browser?.close());

async function open(hash) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  onTestFinished(() => page.close());
  await page.goto(`${pathToFileURL(resolve("dist/explorer.html"))}#${hash}`);
  await page.waitForSelector("h1");
  return page;
}

const hashOf = (page) => expect.poll(() => page.evaluate("location.hash"));

/** In the page: presses PageDown until the steps end, and notes each value that is not all in view. */
async function walk() {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const faults = [];
  let steps = 0;
  for (; ; steps++) {
    dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", cancelable: true }));
    await new Promise((done) => setTimeout(done));
    if (location.hash.includes("view=scan")) return { steps, faults };
    for (const stage of all(".stages [open]")) {
      const box = stage.querySelector(".columns");
      const shown = all("li", stage).filter((item) => item.checkVisibility());
      const leftOut = Number.parseInt(stage.querySelector(".left-out")?.textContent, 10) || 0;
      const found = {
        clipped: box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth,
        "below the window": stage.getBoundingClientRect().bottom > innerHeight,
        "no winner": all(".winner", stage).some((winner) => !shown.includes(winner)),
        miscounted: shown.length + leftOut !== Number(stage.dataset.items),
      };
      for (const [fault, isFound] of Object.entries(found))
        if (isFound) faults.push(`${location.hash}: ${fault}`);
    }
  }
}

test.each(["())()(", "))(()())())()("])("every value of the lesson fits, on %s", async (input) => {
  const { steps, faults } = await (await open(`input=${input}`)).evaluate(walk);
  expect(faults).toEqual([]);
  expect(steps).toBeGreaterThan(60);
});

test("a stage that is opened by hand is fitted too, and sized forests show their sizes", async () => {
  const page = await open("step=prefix-suffix.2&input=))(()())())()(");
  await page.locator(".stages summary", { hasText: "filtJust" }).click();
  await texts(page, ".stages [open] .left-out").toEqual(Array(3).fill(says("not shown")[0]));
  await expect
    .poll(() => page.$eval(".stages", (stages) => stages.getBoundingClientRect().bottom))
    .toBeLessThanOrEqual(720);
  await page.evaluate("location.assign('#step=main-derivation.5')");
  await texts(page, ".stages > ol > li:first-child li:first-child .size").toEqual(["2", "2"]);
});

test("a law that a text names is a link, Back returns from it, and Close closes them all", async () => {
  const page = await open("step=lbp-fold.3");
  const follow = async (within, id) => {
    await page.locator(within).getByRole("button", { name: id, exact: true }).first().click();
    await texts(page, "dialog[open] h3").toEqual(says(id));
  };
  await follow(".reasons p", "unwrap-hint");
  await follow("dialog[open]", "unwrap-under-max");
  await page.goBack();
  await texts(page, "dialog[open] h3").toEqual(says("unwrap-hint"));
  await follow("dialog[open]", "unwrap-under-max");
  await page.getByRole("button", { name: "Close" }).click();
  await hashOf(page).toBe("#step=lbp-fold.3");
  await page.goBack();
  expect(page.url()).toBe("about:blank");
});

test("where the reader arrived at an open law, Close does not lead back to that", async () => {
  const page = await open("law=unwrap-under-max");
  await page.locator("dialog[open] p").getByRole("button", { name: "unwrap-hint" }).first().click();
  await hashOf(page).toBe("#law=unwrap-hint");
  await page.getByRole("button", { name: "Close" }).click();
  await hashOf(page).toBe("");
  await texts(page, "dialog[open]").toEqual([]);
});

test("the clicker runs the scan afresh, and the address follows the reader from the chart", async () => {
  const page = await open("step=fusion-last-condition.11&input=()&scan=2");
  await expect.poll(() => page.evaluate("scrollY")).toBeGreaterThan(0);
  await page.keyboard.press("PageDown");
  await texts(page, "#scan [role=status]").toEqual(says("Read 0 of 2"));
  for (let n = 0; n < 3; n++) await page.keyboard.press("PageDown");
  await hashOf(page).toContain("view=cost");
  await page.keyboard.press("PageUp");
  await hashOf(page).toContain("view=scan");
  await page.keyboard.press("PageDown");
  await hashOf(page).toContain("view=cost");
  await page.evaluate("document.getElementById('map').scrollIntoView()");
  await hashOf(page).not.toContain("view=");
});
