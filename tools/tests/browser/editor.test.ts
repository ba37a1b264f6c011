/** The editor, on the pearl's page and on the homework page. */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launch, says, texts } from "../support/browser.ts";
import { lbs, scratch } from "../support/cli.ts";

const folder = scratch();
const [pearl, homework] = ["page.html", "homework.html"].map((name) => join(folder, name));
const ANSWER = readFileSync("docs/homework/answer.txt", "utf8");
let browser = null;

beforeAll(async () => {
  await lbs(["explore", "--out", pearl]);
  await lbs(["mark", "docs/homework/task.ts", "--page", homework]);
  browser = await launch();
});
afterAll(() => browser?.close());

/** A browser window. The test fails on any error in one of its tabs, or any request for anything but a page. */
async function newWindow(options = {}) {
  const context = await browser.newContext(options);
  const faults = [];
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on(
    "request",
    (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return context;
}

async function open(hash, { file = pearl, context, ...options } = {}) {
  const page = await (context ?? (await newWindow(options))).newPage();
  await page.goto(`${pathToFileURL(file)}#${hash}`);
  await page.waitForSelector("h1");
  return page;
}

const typed = (page) => expect.poll(() => page.locator("textarea").inputValue());

const STATUS = ".editor [role=status]";

async function retype(page, from, to) {
  const box = page.locator("textarea");
  await box.fill((await box.inputValue()).replace(from, to));
}

test("a calculation can be edited, the paper's false hint fails, and the text survives a reload", async () => {
  const page = await open("step=lbp-fold.3");
  await page.getByRole("button", { name: "Edit as text" }).click();
  await texts(page, STATUS).toEqual(says("✓ Every step holds"));
  await texts(page, STATUS).toEqual(says("are only tested"));
  expect(await page.locator("[data-state=holds]").count()).toBe(8);

  await retype(page, "unwrap-under-max", "unwrap-hint");
  expect(await page.locator(STATUS).textContent()).not.toContain("✓");
  await page.keyboard.press("ArrowLeft"); // it moves the caret, and not the step
  await page.reload();
  await texts(page, "[data-state=broken]").toEqual([
    expect.stringMatching(/Line 9: it cites unwrap-hint.*\[J \[N, N\]\]/),
  ]);
  expect(await page.locator(".sheet pre").textContent()).toContain("\n7 ✓\n8  \n9 ✗\n");

  await retype(page, "unwrap-hint", '<img src=x onerror="alert(1)">');
  await texts(page, "[data-state=broken]").toEqual(says('{ <img src=x onerror="alert(1)"> }'));
  expect(await page.locator(".editor img").count()).toBe(0);

  page.on("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Start again" }).click();
  await texts(page, STATUS).toEqual(says("✓ Every step holds"));
});

test("blanking the hints makes an exercise, and leaves an edited text alone", async () => {
  const page = await open("step=fusion-filt-just-condition.1&edit=text");
  await retype(page, "goal", "goal -- mine");
  await page.getByRole("button", { name: "Blank the hints" }).click();
  await texts(page, ".instructions").toEqual(says("Replace each ? by the hints"));
  await texts(page, "[data-state=open]").toHaveLength(2);
  await texts(page, ".citables b").toEqual(
    expect.arrayContaining(["definition of filtJust", "extend-filt-just", "map-fusion"]),
  );
  await retype(page, "?", "def filtJust");
  await retype(page, "?", "extend-filt-just");
  await texts(page, STATUS).toEqual(says("✓ Every step holds"));
  await page.getByRole("button", { name: "Edit as text" }).click();
  expect(await page.locator("textarea").inputValue()).toContain("-- mine");

  await page.getByRole("button", { name: "Back to the steps" }).click();
  await texts(page, ".stepper span").toEqual(["step 1 of 2"]);
  await page.getByRole("button", { name: "Edit as text" }).click();
  await page.goBack();
  await texts(page, ".stepper span").toEqual(["step 1 of 2"]);
});

test.each([
  [1280, 720],
  [390, 844],
])("at %i×%i, a mistake is noted on its line and stays in view", async (width, height) => {
  const page = await open("step=extend-filt-just.1&edit=text", { viewport: { width, height } });
  await retype(page, "{ induction hypothesis, definition of extend }", "{ IH }");
  await texts(page, ".notes .is-broken").toEqual(says("{ IH } rewriting the line"));
  await page
    .locator(".notes .is-broken")
    .evaluate((note) => note.scrollIntoView({ block: "center" }));
  await page.locator(".aids").evaluate((aids) => aids.scrollTo(0, 9999));
  const isSeen = (part) => {
    const { left, top } = part.getBoundingClientRect();
    return part.contains(document.elementFromPoint(left + 8, top + 10));
  };
  for (const part of [STATUS, "[data-state=broken]"])
    expect(await page.locator(part).evaluate(isSeen)).toBe(true);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
});

test("two tabs follow each other, and a text that an earlier release kept opens whole", async () => {
  const context = await newWindow();
  const hash = "step=prf-third-clause.1&edit=text";
  const older = await open(hash, { context });
  await older.evaluate(() => localStorage.setItem("lbs text prf-third-clause", "-- kept\ngoal"));
  const newer = await open(hash, { context });
  await retype(newer, "kept", "kept, and newer");
  await typed(older).toContain("newer");
  await retype(older, "newer", "newer, and older");
  await typed(newer).toBe("-- kept, and newer, and older\ngoal");
});

test("a failed save is said, and the text lasts while the page does", async () => {
  const page = await open("step=prf-third-clause.1&edit=text");
  await texts(page, ".files").toEqual(says("Your text is kept"));
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await retype(page, "goal", "goal -- mine");
  await texts(page, ".files [role=alert]").toEqual(says("could not keep your text"));
  await page.getByRole("button", { name: "Blank the hints" }).click();
  await texts(page, ".files").toEqual([expect.not.stringContaining("Your text is kept")]);
  await page.getByRole("button", { name: "Edit as text" }).click();
  await typed(page).toContain("-- mine");
});

test("homework is checked on its page, saved as a file, and passes the command", async () => {
  const page = await open("", { file: homework, bypassCSP: true });
  await texts(page, ".aids pre").toEqual(says("{ plus-assoc }"));
  const choose = (name, buffer) =>
    page.locator("[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });
  await choose("answer.docx", Buffer.from("PK\x03\x04\0"));
  await texts(page, ".files [role=alert]").toEqual(
    says("answer.docx was not opened: it is not plain text"),
  );
  const slip = ANSWER.replace("{ length-append }", "{ plus-zero }");
  await choose("notepad.txt", Buffer.from(`\ufeff${slip.replaceAll("\n", "\r\n")}`, "utf16le"));
  await typed(page).toBe(slip);
  await texts(page, STATUS).toEqual(["✗ fail: 2 of 3 parts hold"]);
  await page.evaluate(axe.source);
  expect((await page.evaluate("axe.run()")).violations.map(({ id }) => id)).toEqual([]);

  // This window obeys the page's security policy.
  const again = await open("", { file: homework });
  await again.locator("textarea").fill(ANSWER);
  await texts(again, STATUS).toEqual(says("✓ pass: it shows the goal"));
  const [download] = await Promise.all([
    again.waitForEvent("download"),
    again.getByRole("button", { name: "Save as a file" }).click(),
  ]);
  const saved = join(folder, download.suggestedFilename());
  await download.saveAs(saved);
  expect(await lbs(["mark", "docs/homework/task.ts", saved])).toMatchObject({ status: 0 });
});

test("the command replaces its own homework page, and no other file", async () => {
  const write = (path) => lbs(["mark", "docs/homework/task.ts", "--page", path]);
  const mine = join(folder, "mine.html");
  writeFileSync(mine, "mine");
  expect([(await write(homework)).status, (await write(mine)).status]).toEqual([0, 2]);
  expect(readFileSync(mine, "utf8")).toBe("mine");
});
