import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesOf, readLines } from "../../input/read.ts";

async function read(source) {
  const lines = [];
  for await (const batch of readLines(source)) lines.push(...batch);
  return lines;
}

const layout = fc.string({ unit: fc.constantFrom(" ", "\t", "\u00a0", "\u3000"), maxLength: 2 });
const paren = fc.constantFrom(["(", "("], [")", ")"], ["(", "（"], [")", "）"]);
const line = fc
  .record({
    parens: fc.array(fc.tuple(paren, layout), { minLength: 1 }),
    quotes: fc.constantFrom(["", ""], ['"', '"'], ["'", "'"], ["“", "”"], ["‘", "’"]),
    indent: layout,
    end: fc.constantFrom("\n", "\r\n", "\r", "\n\n", "\r\n \r\n"),
  })
  .map(({ parens, quotes, indent, end }) => ({
    meant: parens.map(([[plain]]) => plain).join(""),
    typed:
      indent + quotes[0] + parens.map(([[, typed], gap]) => typed + gap).join("") + quotes[1] + end,
  }));

const encodings = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];

/** Any text, saved in any way and cut into reads of a few bytes. */
const saving = fc
  .tuple(
    fc.constantFrom(...encodings),
    fc.constantFrom("", "\ufeff"),
    fc.integer({ min: 1, max: 9 }),
  )
  .map(([encode, bom, size]) => (text) => {
    const bytes = encode(bom + text);
    return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
      bytes.subarray(i * size, (i + 1) * size),
    );
  });

test("however text is typed, saved and split, it reads as meant", async () => {
  const property = fc.asyncProperty(
    fc.array(line),
    saving,
    fc.boolean(),
    async (lines, save, trim) => {
      const text = lines.map(({ typed }) => typed).join("");
      const meant = lines.map(({ meant }) => meant);
      expect(await read(save(trim ? text.trimEnd() : text))).toEqual(meant);
      expect(await read(text)).toEqual(meant);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 500 });
});

test("a stray character is named with its line and column", async () => {
  const stray = fc.constantFrom("x", "[", "é", "😀");
  const property = fc.asyncProperty(
    fc.array(line),
    fc.nat(9),
    stray,
    saving,
    async (lines, n, c, save) => {
      const before = `${lines.map(({ typed }) => typed).join("")}（${"(".repeat(n)}`;
      const place = `line ${before.split(/\r\n|\r|\n/).length}, column ${n + 2}`;
      const reading = read(save(`${before}${c})`));
      await expect(reading).rejects.toThrow(`'${c}'`);
      await expect(reading).rejects.toThrow(`${place} is not a parenthesis`);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

test("quotes may stand around a wrapped string", async () => {
  expect(await read('"((\n))"\n')).toEqual(["((", "))"]);
});

test.each([
  ['"(()', "column 1 is never closed"],
  ['()"()', "column 3 closes no quote"],
  ['"()" "()"', "column 6 follows a closing quote"],
  [[Buffer.from(" /")], "'/' (U+002F) at line 1, column 2"], // in UTF-16, a narrow no-break space
  ["(\x1b[2J", "U+001B at line 1, column 2"],
  [[Buffer.from([0x28, 0xa0, 0x29])], "not valid UTF-8"],
  [[Buffer.from([0xff, 0xfe, 0x28, 0, 0x29])], "not valid UTF-8 or UTF-16"],
])("%j is refused", async (source, message) => {
  await expect(read(source)).rejects.toThrow(message);
});

test.skipIf(process.platform === "win32")(
  "POSIX: a stream of unknown length stops at the limit",
  async () => {
    const drain = async () => {
      for await (const _ of bytesOf("/dev/zero", 3e6));
    };
    await expect(drain()).rejects.toThrow("over the limit of 3 million bytes");
  },
);

test.each([
  ['s = "(()"', ["(()"]],
  ['Input: s = "(()"\r\nInput:s=""', ["(()", ""]],
  ["Input:\n  S = ((()\nstr = “)”", ["((()", ")"]],
  ['["(()", "",\t")"]', ["(()", "", ")"]],
  ['[\n  "(()",\n  ")"\n]\n', ["(()", ")"]],
  ["[]", []],
  ['"(()",\n"" , \n")"', ["(()", "", ")"]],
])("%j is read as pasted, however it is split", async (text, lines) => {
  expect(await read(text)).toEqual(lines);
  expect(await read([...Buffer.from(text)].map((byte) => Buffer.of(byte)))).toEqual(lines);
});

test.each([
  ['t = "()"', "'t' (U+0074) at line 1, column 1"],
  ['sum = "()"', "'s' (U+0073) at line 1, column 1"],
  ["s", "'s' (U+0073) at line 1, column 1"],
  ["()\ns = \n", "'s' (U+0073) at line 2, column 1"],
  ['s = "()"\nOutput: 2', "'O' (U+004F) at line 2, column 1"],
  ['"s = ()"', "'s' (U+0073) at line 1, column 2"],
  ["(),", "',' (U+002C) at line 1, column 3"],
  ['"()", "()"', "column 7 follows a closing quote"],
  ['["()" "()"]', "column 7 follows a closing quote"],
  ['["()",, "()"]', "',' (U+002C) at line 1, column 7"],
  ['["()"', "'[' (U+005B) at line 1, column 1 is never closed"],
  ['["(\n)"]', "column 2 is never closed"],
  ['["()"]\n()', "follows the end of the list"],
  ["[()]", "needs quotes"],
  ['[["()"]]', "'[' (U+005B) at line 1, column 2"],
])("%j is refused by name", async (source, message) => {
  await expect(read(source)).rejects.toThrow(message);
});
