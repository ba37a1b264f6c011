/** `npm run exercise -- -t N`: marks answers.ts. */

import { Command } from "commander";
import { wrap } from "../terminal/layout.ts";
import type { Answers } from "./answer.ts";
import { feedback, marking } from "./marking.ts";

const command = new Command("npm run exercise --")
  .option("-t, --testNamePattern <n>", "one exercise, by its number or title")
  .parse();
const { testNamePattern: wanted = "" } = command.opts<{ testNamePattern?: string }>();
const titles = Object.keys(marking).filter((title) => title.includes(wanted));
if (titles.length === 0) command.error(`there is no exercise ${wanted}`, { exitCode: 2 });
const file = new URL("../../proofs-by-test/exercises/answers.ts", import.meta.url);
const answers: Answers = await import(file.href).catch((error: Error) =>
  command.error(`answers.ts does not load: ${error.message}`),
);

let allRight = true;
for (const title of titles) {
  const lines = await feedback(title, answers);
  console.log(
    [`${lines.length > 0 ? "✗" : "✓"} ${title}`, ...lines.map((line) => wrap("    ", line))].join(
      "\n",
    ),
  );
  allRight &&= lines.length === 0;
}
process.exit(allRight ? 0 : 1);
