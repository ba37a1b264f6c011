/** `npm run bench`: prints the tables of docs/performance.md, and draws its chart in reports/. */

import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { lbsSized } from "../../derived/index.ts";
import { lbs } from "../../index.ts";
import { count } from "../views/wording.ts";
import { chart } from "./chart.ts";
import { inputOf, time } from "./measure.ts";
import { LONGEST_PATTERN, onPatterns, onShapes, type Race } from "./peer.ts";
import { curves } from "./stages.ts";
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
heading("10 million characters", "input", ["textbook stack", "shipped `lbsl`", "ratio"]);
const ratio = ({ peer, ours }: Race): number => peer / ours;
const raceRow = (race: Race): void =>
  row(race.input, [ms(race.peer), ms(race.ours), `${ratio(race).toFixed(1)}×`]);
onShapes().forEach(raceRow);
const patterns = onPatterns();
patterns
  .toSorted((a, b) => ratio(a) - ratio(b))
  .slice(0, 2)
  .forEach(raceRow);
patterns
  .toSorted((a, b) => b.ours - a.ours)
  .slice(0, 1)
  .forEach(raceRow);
console.log(
  `\nOf all patterns up to length ${LONGEST_PATTERN}, those are the two closest and the slowest.`,
);
if (process.argv.includes("--peer")) process.exit();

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
heading("Trees, at 10 million characters", "program", SHAPES);
timeRows(
  {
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
