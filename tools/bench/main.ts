/** `npm run bench`: prints the tables of docs/performance.md, and draws its chart in reports/. */

import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { lbsSized } from "../../derived/index.ts";
import { lbs, lbsl, longestSegment } from "../../index.ts";
import { count } from "../views/wording.ts";
import { chart } from "./chart.ts";
import { inputOf, time } from "./measure.ts";
import { curves } from "./stages.ts";
import { textbook } from "./textbook.ts";
import { solveFile } from "./whole-process.ts";

const SHAPES = ["random", "nested", "flat"] as const;
const MILLIONS = [1, 2, 4, 6, 8, 10];

const row = (name: string, cells: readonly string[]): void =>
  console.log(`| ${[name, ...cells].join(" | ")} |`);

function heading(title: string, name: string, columns: readonly string[]): void {
  console.log(`\n## ${title}\n`);
  row(name, columns);
  row(
    "---",
    columns.map(() => "--:"),
  );
}

const ms = (n: number): string => `${n < 10 ? n.toFixed(1) : count(Math.round(n))} ms`;

function timeRows(
  programs: Record<string, (text: string) => unknown>,
  texts: readonly string[],
): void {
  for (const [name, run] of Object.entries(programs))
    row(
      name,
      texts.map((text) => ms(time(() => run(text)))),
    );
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model.trim()}`);

// From the lightest use of memory to the heaviest, since a large heap slows all that follows.
heading("lbs solve -f, as a whole process", "characters", SHAPES);
for (const length of [1e7, 1e8]) {
  const runs = SHAPES.map((shape) => solveFile(inputOf(shape, length)));
  row(
    count(length),
    runs.map(({ seconds, mebibytes }) => `${seconds.toFixed(2)} s, ${Math.round(mebibytes)} MiB`),
  );
}

const measured = [...curves("random"), ...curves("flat")];
mkdirSync("reports", { recursive: true });
writeFileSync("reports/stages.svg", chart(measured));

const large = SHAPES.map((shape) => inputOf(shape, 1e7));
if (large.some((text) => textbook(text) !== lbsl(text))) throw new Error("the programs disagree");
heading("10 million characters", "program", SHAPES);
timeRows(
  {
    "textbook index stack": textbook,
    "shipped `lbsl`": lbsl,
    "shipped `longestSegment`": longestSegment,
    "shipped `lbs`, which builds the tree": lbs,
    "§6's sized `lbs`": lbsSized,
  },
  large,
);

heading("Figure 2", "millions of random characters", MILLIONS.map(String));
timeRows(
  { "§6's sized `lbs`": lbsSized, "shipped `lbs`": lbs },
  MILLIONS.map((n) => inputOf("random", n * 1e6)),
);

console.log("\nThe chart of the stages, with fitted exponents, is in reports/stages.svg");
