import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { linesOf } from "../../../laws/kit/checks/law.ts";
import { isAboutCost } from "../../../laws/kit/checks/verify.ts";
import { pearl as derivation, laws } from "../../../laws/pearl.ts";
import { paperFirst, viewOf } from "../../views/derivation.ts";
import { launch, says, texts } from "../support/browser.ts";
import { lbs, scratch } from "../support/cli.ts";
import { OVERFLOWING, SLOW, slipIn } from "../support/modules.ts";

const folder = scratch();
const pearl = join(folder, "page.html");
let browser = null;

beforeAll(async () => {
  await lbs(["explore", "--out", pearl]);
  browser = await launch();
});
afterAll(() => browser?.close());

/** Opens the page from disk. The test fails on any error in it, or any request for anything else. */
async function open(hash = "", { file = pearl, ...options } = {}) {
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

/** Is the element's top within the window, and not behind anything? */
const isSeen = (page, selector) =>
  expect.poll(() =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => {
        const { left, top, height } = element.getClientRects()[0];
        const hit = document.elementFromPoint(left + 4, top + Math.min(12, height / 2));
        return (
          hit !== null && (element.contains(hit) || element.closest("li")?.contains(hit) === true)
        );
      }),
  );

test("a step shows what it rewrote, its law and its values, and can be linked to", async () => {
  const page = await open();
  await page.getByRole("button", { name: "§5 lbp-fold" }).click();
  await page.getByRole("button", { name: "{ unwrap-under-max }" }).click();
  await page.getByLabel("Input").fill("())");
  const linked = await open(new URL(page.url()).hash.slice(1));
  await texts(linked, "mark, ins").toEqual([
    "filtJust · map (unwrapM =<<)",
    "map unwrap · filtJust",
  ]);
  await texts(linked, ".reasons .law").toEqual(says("any single (filtJust ms)"));
  const items = await linked.$$eval(".stages > ol > li", (stages) =>
    stages.map((stage) =>
      [...stage.querySelectorAll("li")]
        .map(({ title, className }) => `${title} ${className}`.replace(" kept", ""))
        .join("; "),
    ),
  );
  expect(items).toEqual([
    '""; "("; "()"; "())"',
    "J [N]; Nothing; J [B N N]; J [B N N, N]",
    "[N]; Nothing dropped; [B N N]; [B N N, N]",
    "N; B N N; N",
    "N dropped; B N N winner; N dropped",
  ]);
});

test.each(["", "(())(()()", `)${"()".repeat(19)}(`])(
  "every line ends in the right segment of %j",
  async (input) => {
    const page = await open(`input=${input}`);
    for (const law of laws.filter(({ steps }) => steps[0]?.from.form.arity > 0)) {
      await page.locator("#calculations > .tabs").getByText(law.id).click();
      const answer =
        law.id === "lbp-fold" && input[0] === ")"
          ? '""'
          : input[0] === ")"
            ? ` ${input.slice(1, -1)}`
            : input.slice(0, 4) || '""';
      for (const step of law.steps) {
        await expect.poll(() => page.locator(".reasons .law").count()).toBe(step.hints.length);
        expect(await page.locator("mark, ins").count()).toBe(2);
        expect(
          (
            await page.locator(".stages > ol > li:last-child li:not(.dropped) .place").textContent()
          ).trimEnd(),
        ).toBe(answer);
        await page.keyboard.press("ArrowRight");
      }
    }
  },
);

test.each([
  ["prefix-suffix.0", `${")".repeat(30)}()`],
  ["lbp-fold.0", "()".repeat(20)],
])("at %s, a value that is cut short keeps its winner", async (step, input) => {
  const page = await open(`step=${step}&input=${input}`);
  await texts(page, ".stages > ol > li:last-child .left-out").toEqual(says("not shown"));
  await texts(page, ".stages .winner .place").toEqual([
    input.replace(/^\)+/, (run) => " ".repeat(run.length)),
  ]);
});

/** In the page: lines that are cut in two, open stages below the fold, and a clipped answer. */
function cutOff() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const box = (element) => element.getBoundingClientRect();
  const list = box(document.querySelector(".calculation"));
  const crosses = (line, y) => box(line).top < y - 2 && box(line).bottom > y + 2;
  return [
    ...all(".calculation > li").filter((li) => crosses(li, list.top) || crosses(li, list.bottom)),
    ...all(".stages [open]").filter((stage) => box(stage).bottom > innerHeight),
    ...all("#message").filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth),
  ].map(({ textContent }) => `${location.hash} ${textContent.slice(0, 40)}`);
}

test("on the lesson's opening string, a step's stages are open and all of tails is in view", async () => {
  const viewport = { width: 1280, height: 800 };
  const page = await open("step=prefix-suffix.2&input=))(()())())()(", { viewport });
  await texts(page, ".stages [open] .formula").toEqual(["map (map parse · inits)", "concat"]);
  await page.getByLabel("Input").press("PageUp");
  await texts(page, ".stages [open] .formula").toEqual(["tails", "map inits", "concat"]);
  await isSeen(page, ".stages [open] li:nth-child(15)").toBe(true);
  expect(await page.evaluate(cutOff)).toEqual([]);
});

test.each([
  [1280, 800],
  [390, 844],
])("the lesson, at %i×%i", async (width, height) => {
  const page = await open("", { viewport: { width, height } });
  await isSeen(page, ".opening .formula").toBe(true);
  const links = readFileSync("docs/teaching.md", "utf8").match(/(?<=`)#[\w=.&-]+/g);
  expect(links.length).toBeGreaterThan(4);
  for (const hash of links) {
    await follow(page, hash.slice(1));
    const [part, name] = hash.slice(1).split("=");
    await isSeen(
      page,
      { step: "#calculations h2", view: `#${name} h2`, law: "dialog[open] h3" }[part],
    ).toBe(true);
    const law = laws.find(({ id }) => part === "step" && name.startsWith(`${id}.`));
    for (let n = Number(name.split(".")[1]); law && n < linesOf(law).length; n++) {
      await expect.poll(() => page.url()).toContain(`${law.id}.${n}`);
      const parts = ["[aria-current=step]", ".stages > p", ...(width > 800 ? [".reasons h3"] : [])];
      for (const selector of parts) await isSeen(page, selector).toBe(true);
      expect(await page.evaluate(cutOff)).toEqual([]);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(
        width,
      );
      await page.keyboard.press("PageDown");
    }
  }

  for (const [hash, selector] of [
    ["#view=scan", "#scan .controls"],
    ["#step=prefix-suffix.2", ".stages"],
    ["#view=map", ".spine"],
  ]) {
    await follow(page, hash.slice(1));
    await isSeen(page, selector).toBe(true);
    const { y } = await page.locator(selector).boundingBox();
    await page.getByLabel("Input").click();
    await page.keyboard.type("(()())(()(()))x");
    await texts(page, "#message").toEqual(says("✗"));
    expect(Math.abs((await page.locator(selector).boundingBox()).y - y)).toBeLessThan(3);
  }
});

const PROJECTOR = { width: 1280, height: 720 };
/** In the order of the page's tabs: the paper's own, and then those that we added. */
const calculations = paperFirst(viewOf(derivation).laws)
  .filter(({ kind }) => kind === "calculation")
  .map((view) => laws.find(({ id }) => id === view.id));

/** In the page: what a class must see of a step, but which is under the bar, below the fold or clipped. */
function hidden() {
  const top = document.querySelector(".bar").getBoundingClientRect().bottom;
  const parts = "[aria-current=step], .reasons article, .stages [open], .stepper";
  return [...document.querySelectorAll(parts)]
    .filter((part) => {
      const box = part.getBoundingClientRect();
      const frame = (part.closest(".calculation, .reasons") ?? part).getBoundingClientRect();
      return box.top < top - 1 || box.bottom > Math.min(innerHeight, frame.bottom) + 1;
    })
    .map(({ textContent }) => `${location.hash} ${textContent.slice(0, 40)}`);
}

test("a clicker gives the whole lesson", async () => {
  const page = await open("", { viewport: PROJECTOR });
  const press = (key) => page.keyboard.press(key);
  const steps = calculations.flatMap((law) => linesOf(law).map((_, n) => `${law.id}.${n}`));
  for (const step of steps.slice(1)) {
    await press("PageDown");
    expect(await page.evaluate("location.hash")).toBe(`#step=${step}`);
    expect(await page.evaluate(hidden)).toEqual([]);
  }
  await press("PageDown");
  await isSeen(page, "#scan [role=status]").toBe(true);
  await texts(page, "#scan [role=status]").toEqual(says("Read 0 of 6"));
  await press("PageUp");
  expect(await page.evaluate(hidden)).toEqual([]);
  await texts(page, ".stepper span").toEqual(["step 11 of 11"]);
  for (let n = 0; n < 8; n++) await press("PageDown");
  await texts(page, "#scan [role=status]").toEqual(says("Read 6 of 6"));
  await isSeen(page, ".cost svg").toBe(true);
});

test("a chosen step comes into view, and keys drive the section in view", async () => {
  const page = await open("", { viewport: PROJECTOR });
  await page.getByRole("button", { name: "§4 prf-third-clause" }).click();
  await page.evaluate("scrollBy(0, 200)");
  await page.keyboard.press("PageDown");
  expect(await page.evaluate(hidden)).toEqual([]);
  await page.evaluate("document.getElementById('scan').scrollIntoView()");
  await page.keyboard.press("PageDown");
  await texts(page, "#scan [role=status]").toEqual(says("Read 1 of 6"));
  await texts(page, ".stepper span").toEqual(["step 2 of 2"]);
});

test("Back closes one dialog at a time, and leaves the page where it was", async () => {
  const page = await open("step=lbp-fold.3");
  const node = page.locator(".map").getByRole("link", { name: "last-map" });
  await node.click();
  const scrolled = await page.evaluate("scrollY");
  await page.locator("dialog[open] .name").first().click();
  for (const count of [2, 1]) {
    await expect.poll(() => page.locator("dialog[open]").count()).toBe(count);
    await page.goBack();
  }
  await texts(page, "dialog[open]").toEqual([]);
  expect(await page.evaluate("scrollY")).toBe(scrolled);
  // A dialog that is closed in another way leaves nothing for Back to go through.
  await node.click();
  await page.getByRole("button", { name: "Close" }).click();
  await expect.poll(() => page.url()).not.toContain("law=");
  await page.goBack();
  expect(page.url()).toBe("about:blank");
});

const follow = (page, hash) => page.evaluate((hash) => location.assign(`#${hash}`), hash);

test("§5's calculations take their values from the input, or say that they cannot", async () => {
  const page = await open();
  for (const [step, input, caption, value] of [
    ["fusion-parse-forest-condition.0", ")(", 'xss = ["", "("]', "[J [N], J [N, N], Nothing]"],
    ["extend-filt-just.17", ")()", 'suffix "()" of the input', "[[B N N]]"],
    ["fusion-filt-just-condition.2", "()", "ms = [J [N], J [N, N]]", "[[N], [B N N]]"],
    ["fusion-last-condition.10", "(())", "tss = [[N], [B N N], [B N N, N]]", "[B (B N N) N]"],
    ["fusion-last-condition.4", "()(", 'suffix "(" of the input', "[N]"],
    ["fusion-last-condition.3", "((", "the input never meets this case", "[N, N, B N N]"],
  ]) {
    await follow(page, `step=${step}&input=${input}`);
    await texts(page, ".stages > p").toEqual(says(caption));
    await texts(page, ".stages > ol > li:last-child li").toEqual([value]);
  }
});

test("a long value keeps the part that changes, and the paper's example has its trees", async () => {
  // Only the last two prefixes have no parse.
  const page = await open(`step=lbp-fold.3&input=${")".repeat(38)}((`);
  await texts(page, ".stages [open] .dropped .drawn").toEqual(["✗", "✗"]);
  await follow(page, `step=fusion-last-condition.1&input=)${"()".repeat(19)})`);
  await texts(page, ".stages > ol > li:first-child li").toEqual([
    expect.stringMatching(/^\[\[N, N\], …19 more…, \[N, B N \(B N[^…]*, N\]\]$/),
  ]);
  await follow(page, "step=prefix-suffix.5&input=))(()())())()(");
  await isSeen(page, '.stages [open] svg[aria-label="B (B N (B N N)) (B N N)"]').toBe(true);
});

test("a phone has buttons for the steps, and keeps the chosen theme", async () => {
  const page = await open("step=lbp-fold.2", { viewport: { width: 390, height: 844 } });
  await isSeen(page, ".stepper span").toBe(true);
  await page.getByRole("button", { name: "Next step" }).click();
  await texts(page, ".stepper span").toEqual(["step 3 of 8"]);
  for (const part of [".stepper span", "[aria-current=step]"]) await isSeen(page, part).toBe(true);
  await page.getByRole("button", { name: "Light / dark" }).click();
  await page.reload();
  expect(await page.evaluate("getComputedStyle(document.body).colorScheme")).toBe("dark");
});

test("a link that names nothing says so, and a function's name is enough", async () => {
  const page = await open();
  for (const hash of ["step=lbp-fold.9", "step=nope.1", "law=no", "definition=nil", "view=far"]) {
    await follow(page, hash);
    await texts(page, "[role=alert]").toEqual(says(`“${hash.split("=")[1]}”`));
    await isSeen(page, "[role=alert]").toBe(true);
  }
  await follow(page, "step=lbp-fold.8&definition=step");
  await texts(page, "dialog[open] small").toEqual(["derived/step.ts"]);
  await texts(page, "[role=alert]").toEqual([]);
});

test("the cost says when it was counted, and no label of its chart covers another", async () => {
  const page = await open("view=cost", { viewport: { width: 390, height: 844 } });
  await texts(page, "#cost h2 + p").toEqual(says("counted when this page was built"));
  await isSeen(page, "#cost h2 + p").toBe(true);
  await texts(page, ".cost tbody tr:first-child").toEqual([
    expect.stringMatching(/lbs§1.*n\^[23]/),
  ]);
  const second = page.locator(".cost tbody tr:nth-child(2)");
  expect(await second.textContent()).toMatch(/map lbp · tails§2.*n\^2\.[5-9]/);
  expect(await second.locator("a").getAttribute("href")).toBe("#step=main-derivation.2");
  expect(await page.locator(".cost polyline").count()).toBe(
    await page.locator(".cost tbody tr").count(),
  );
  const covered = await page.$$eval(".cost text", (labels) => {
    const boxes = labels.map((label) => label.getBoundingClientRect());
    // A label's box is a little taller than its digits.
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < 0.75 * a.height;
    return boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b))).length;
  });
  expect(covered).toBe(0);
});

test("a name opens its definition, and tells namesakes apart", async () => {
  const page = await open("step=main-derivation.5");
  await page.locator("[aria-current=step] .name", { hasText: "step" }).click();
  await texts(page, "dialog[open] .definition").toEqual([
    expect.stringMatching(/\(Nul, 0\) : ts.*function sizedStep/s),
  ]);
});

test("a calculation by cases shows each case on an input of its own, and a proof opens its lemmas", async () => {
  const page = await open("step=fusion-last-condition.4");
  await texts(page, "[aria-current=step] .hint").toEqual(says("case x = '(', last tss = [t]"));
  await texts(page, ".stages > ol > li:first-child").toEqual([
    expect.stringMatching(/^extend '\(' tss +(\[\])+$/),
  ]);
  const other = await open("law=fold-prefixes");
  await other.getByRole("button", { name: "prefixes-step" }).first().click();
  await texts(other, "dialog[open] h3").toEqual(says("prefixes-step"));
});

test.each([
  ["laws/vocabulary/graft.ts#graft", "graft"],
  ["laws/5-fusion/closed-form.ts#prefixes", "forestsUpTo"],
  ["laws/5-fusion/prefixes.ts#prefixes", "forestsUpTo"],
  ["laws/general/functions.ts#along", "atEveryStep"],
  ["laws/vocabulary/terms.ts#head", "head"],
])("the released link to %s opens it", async (key, name) => {
  const page = await open(`definition=${encodeURIComponent(key)}`);
  await texts(page, "dialog[open] .equations").toEqual(says(name));
});

test("a law shows its argument and its proof, and keeps its module a click away", async () => {
  const page = await open("law=fusion-last");
  await texts(page, "dialog[open] .law").toEqual([
    expect.stringMatching(
      /last \(\[Nul\] : extend x tss\) = step x \(last tss\).*by foldr-fusion.*N is Nul/s,
    ),
  ]);
  expect(await page.locator("details pre").isVisible()).toBe(false);
});

test("a user's derivation gets a page, on which their words stay text", async () => {
  const markup = "</script><img src=x onerror=alert(1)>$&";
  const source = readFileSync("docs/steep.ts", "utf8")
    .replace('"sum"', () => JSON.stringify(markup))
    .replace("{ calculation", "{ derivation, calculation");
  const whole = `export default derivation({ title: ${JSON.stringify(markup)}, laws: [linear], examples: [[4, 2, 1], [1, 1]] });`;
  writeFileSync(join(folder, "own.ts"), source + whole);
  await lbs(["explore", "own.ts"], { cwd: folder });
  const page = await open("step=steep.2", { file: join(folder, "own.html") });
  await texts(page, "h1").toEqual([markup]);
  await texts(page, ".columns li").toEqual(["[true, 7]", "true"]);
  await page.getByLabel("Example").selectOption("1");
  await texts(page, ".columns li").toEqual(["[false, 2]", "false"]);
  await page.locator(".map").getByText("tupling").click();
  await texts(page, "dialog[open] .law").toEqual(says(`⟨steep, ${markup}⟩`));
  expect(await page.locator("img").count()).toBe(0);
});

let lastSource = null;

/** Opens the page of a module that has this source. The page is written anew only for a new source. */
async function openOwn(source, hash, options) {
  if (source !== lastSource) {
    writeFileSync(join(folder, "mine.ts"), source);
    await lbs(["explore", "mine.ts"], { cwd: folder });
    lastSource = source;
  }
  return open(hash, { file: join(folder, "mine.html"), ...options });
}

test.each([
  [1280, 800],
  [390, 844],
])("at %i×%i, a whole proof by induction is in view beneath its theorem", async (width, height) => {
  const source = readFileSync("docs/fast-reverse.ts", "utf8");
  const page = await openOwn(source, "step=fast-reverse.4", { viewport: { width, height } });
  await texts(page, ".theorem p").toEqual([
    "To show reverse xs ++ ys = revcat xs ys",
    "by induction on xs",
  ]);
  await texts(page, ".calculation .case").toEqual([
    expect.stringMatching(/^ *case xs = \[\]reverse/),
    expect.stringContaining("case xs = x : xsHypothesis reverse xs ++ ys = revcat xs ys"),
  ]);
  await texts(page, "mark, ins").toEqual(["reverse (x : xs)", "reverse xs ++ [x]"]);
  for (const part of [".theorem", ".calculation li", ".calculation li:last-child", ".stages > p"])
    await isSeen(page, part).toBe(true);
  await texts(page, ".stages > p").toEqual([expect.not.stringContaining("stage")]);
});

test("only a line that has several stages gets a caption about them", async () => {
  await texts(await open("step=main-derivation.1"), ".stages > p").toEqual(says("stage by stage"));
  await texts(await open("step=main-derivation.0"), ".stages > p").toEqual([
    expect.not.stringContaining("stage"),
  ]);
});

test("a statement comes with its premise, as a theorem, as a hint and on the map", async () => {
  const page = await open("step=fusion-last-condition.2");
  await texts(page, ".theorem .premise").toEqual(["provided tss ≠ [] ∧ ascending tss"]);
  await texts(page, ".reasons .premise").toEqual(["provided xs ≠ []", "if tss ≠ []"]);
  const node = page.locator(".map").getByRole("link", { name: "last-map" });
  expect(await node.getAttribute("title")).toContain("provided xs ≠ []");
});

test.each([
  [/\d+ cases left out, because a number passed 2⁵³/, OVERFLOWING],
  [/stopped at size \d+, because larger cases were too slow/, SLOW],
])("a user's page says %s", async (caveat, source) => {
  const page = await openOwn(source);
  await texts(page, "header > p, .reports li").toEqual(
    Array(2).fill(expect.stringMatching(caveat)),
  );
});

test("a broken step is given its case, its number and its line", async () => {
  const { source, line } = slipIn("by: [hypothesis]");
  await texts(await openOwn(source), ".reports .values").toEqual([
    expect.stringMatching(new RegExp(`^casexs = x : xsstep3, .*mine.ts, line ${line}code`)),
  ]);
});

test("the scan steps by button and by arrow key", async () => {
  const page = await open("input=(()))(");
  await page.getByRole("button", { name: "Next →" }).click();
  await texts(page, '.clauses [aria-current="true"]').toEqual([
    expect.stringMatching(/^reset step '\(' \[t\] += \[Nul\]$/),
  ]);
  for (const key of ["Right", "Right", "Right", "Right", "Right", "Left"])
    await page.keyboard.press(`Arrow${key}`);
  await texts(page, "#scan [role=status]").toEqual(['Read 5 of 6: reduce. Best so far: "()"']);
  await texts(page, "#scan .forest code").toEqual(['"()"', '""', '""']);
  expect(await page.locator("#scan .forest circle").count()).toBe(1);
  expect(await page.locator(".figure tbody tr").count()).toBe(6);
  await texts(page, '.figure [aria-current="true"] td:last-child').toEqual(["[B N N, N, N]"]);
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
  await texts(page, ".cards article").toEqual([
    ...Array(6).fill(expect.stringMatching(/input.*left.*right.*Repair/)),
    expect.stringMatching(/input.*work.*growth.*Repair/),
  ]);
});

test("the checks run while the page stays usable", async () => {
  const page = await open();
  await Promise.all([
    page.waitForEvent("worker"),
    page.getByRole("button", { name: "Run the checks" }).click(),
  ]);
  await page.locator(".reports li").first().waitFor();
  await page.getByLabel("Input").fill("(())");
  await texts(page, "#message").toEqual(says('"(())"'));
  await texts(page, "#checks [role=status]").toEqual(
    says("8 calculations hold; 6 false claims refuted"),
  );
  expect(await page.locator(".reports li").count()).toBe(
    laws.filter((law) => !isAboutCost(law)).length,
  );
});

test("on a stack as small as Safari's, no law is shown as broken", async () => {
  const page = await open();
  // The worker starts with most of its stack used up.
  await page.evaluate(() => {
    const Real = Blob;
    const squeeze = `;{ const run = self.onmessage; let room = 0;
      const under = (slots, f) => Reflect.apply(() => f(), null, Array(slots));
      try { for (;; room += 1000) under(room, Number); } catch {}
      self.onmessage = (event) => under(Math.floor(room * 0.7), () => run(event)); }`;
    window.Blob = class extends Real {
      constructor([script], options) {
        super([script + squeeze], options);
      }
    };
  });
  await page.getByRole("button", { name: "Run the checks" }).click();
  await texts(page, "#checks [role=status]").toEqual([
    expect.stringMatching(/^✓.*stack had no room/),
  ]);
});

test("bad input gets a message, and is never markup", async () => {
  const markup = encodeURIComponent('<img src=x onerror="document.title=1">');
  const page = await open(
    ["input", "step", "law", "scan", "view", "definition"]
      .map((key) => `${key}=${markup}`)
      .join("&"),
  );
  await texts(page, "#message").toEqual(says("'<' (U+003C) at line 1, column 1"));
  expect(await page.locator("img").count()).toBe(0);
  await page.getByLabel("Input").fill("(".repeat(41));
  await texts(page, "#message").toEqual(says("the limit is 40"));
});

test.each([
  ["dark", 360, "step=lbp-fold.1&edit=exercise"],
  ["light", 1280, `input=${"(())".repeat(10)}&scan=40`],
  ["dark", 1280, "input=x&scan=3"],
  ["light", 360, `input=${"()".repeat(20)}&scan=40`],
  ["dark", 360, "law=fusion-last"],
  ["light", 1280, "step=lbp-fold.3&law=closed-form"],
  ["dark", 390, "step=main-derivation.5"],
])("%s, %i wide: axe finds nothing, and nothing overflows", async (colorScheme, width, hash) => {
  const page = await open(hash, { colorScheme, viewport: { width, height: 800 }, bypassCSP: true });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
});
