/**
 * Finds the code of a function, to show it. This goes by layout, since the compiler may not be
 * installed: a statement begins at the margin, and goes on until the next line that does.
 */

export interface Declaration {
  /** The first paragraph of the comment above it. */
  readonly summary: string;
  readonly code: string;
}

/** The statement that declares this name, or else the one that makes a term of that name. */
export function declarationOf(symbol: string, source: string): Declaration | undefined {
  const all = statementsIn(source);
  const declared = (code: string): string | undefined =>
    /^(?:export )?(?:const|function) ([\w$]+)/.exec(code)?.[1];
  const makesTerm = (code: string): boolean =>
    ["named", "constant", "combinator", "abbreviation"].some((maker) =>
      code.replace(/\(\s+/g, "(").includes(`${maker}(${JSON.stringify(symbol)}`),
    );
  return (
    all.find(({ code }) => declared(code) === symbol) ?? all.find(({ code }) => makesTerm(code))
  );
}

function statementsIn(source: string): readonly Declaration[] {
  const lines = source.split("\n").filter((line) => !line.trimStart().startsWith("// Stryker"));
  const blocks: string[] = [];
  for (const line of lines) {
    const begins = /^[a-z/]/i.test(line) || blocks.length === 0;
    blocks.push(begins ? line : `${blocks.pop()}\n${line}`);
  }
  return blocks.map((block, i) => ({ summary: summaryOf(blocks[i - 1]), code: block.trimEnd() }));
}

/** A comment that a blank line follows belongs to no statement. */
function summaryOf(block = ""): string {
  if (!block.startsWith("/**") || !block.endsWith("*/")) return "";
  const lines = block.slice("/**".length, -"*/".length).split("\n");
  const text = lines.map((line) => line.replace(/^ \*? ?/, "")).join("\n");
  return text.trim().split("\n\n")[0] ?? "";
}

/** A module's source, less its imports. */
export const withoutImports = (source: string): string =>
  source.replace(/^import\b[^;]*?["'];?\n+/gm, "").trim();
