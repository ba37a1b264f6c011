/** The commands and their options. Each loads its own code, so `lbs solve` never loads the laws. */

import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { RANGES } from "../check/rules/ranges.ts";
import { CONVENTIONS } from "../check/subjects/conventions.ts";
import { InputError } from "../errors.ts";
import { printingAside } from "../input/printing.ts";
import { version } from "../package.ts";
import { note, say, write } from "../terminal/streams.ts";

const integer =
  (min: number, max: number) =>
  (text: string): number => {
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It takes a whole number from ${min} to ${max}.`);
  };

const seed = integer(...RANGES.seed);

const exampleBlock = (lines: readonly string[]): string =>
  `\nExamples:\n${lines.map((line) => `  lbs ${line}`).join("\n")}`;

function commands(): Command {
  const program = new Command("lbs")
    .description("The longest balanced segment of parentheses: derived, and checked step by step.")
    .version(version)
    .showHelpAfterError("(add --help for usage)")
    .configureOutput({ writeOut: write })
    .exitOverride();

  const examples: string[] = [];

  function command(usage: string, description: string, first: string, ...more: string[]): Command {
    examples.push(first);
    return program
      .command(usage)
      .description(description)
      .addHelpText("after", exampleBlock([first, ...more]));
  }

  // Where the module is optional, a command takes all its `args` and sorts them out itself.
  command(
    "verify [module] [id...]",
    "check the derivation, or your own, or the named laws",
    "verify scan-lemma --depth 14",
    "verify ./mine.ts --json",
  )
    .option("--depth <n>", "try every string up to this length (default: 12)", integer(0, 24))
    .option("--runs <n>", "random cases for each check", integer(0, 100_000))
    .option("--max-size <n>", "keep random cases to about this size", integer(1, 2 ** 20))
    .option("--seed <n>", "seed of the random cases (default: 2021)", seed)
    .option("--bail", "stop at the first broken law")
    .option("--quiet", "print only the failures and the summary")
    .option("--verbose", "print the statement of every law and the evidence for every step")
    .option("--json", "print one JSON document")
    .action(async (module, _ids, flags, { args }) => {
      // Only the whole pearl at full size is worth more threads.
      const isLong = module === undefined && !flags.bail && !flags.maxSize;
      // The threads are started first, so that they search while the rest of the command loads.
      const threads = isLong ? await import("./verify/helpers.ts") : undefined;
      const [{ verifyCommand }, started] = await Promise.all([
        import("./verify/command.ts"),
        threads?.startThreads(flags),
      ]);
      await verifyCommand(args, flags, started);
    });

  command(
    "prove [module] [id...]",
    "prove the derivation for all lengths, or your own, or the named theorems",
    "prove fusion-last",
    "prove ./mine.ts --json",
  )
    .option("--bail", "stop at the first theorem that is not proved")
    .option("--seed <n>", "Z3's seed (default: 0)", integer(0, 999_999_999))
    .option("--json", "print one JSON document")
    .action(async (_module, _ids, flags, { args }) =>
      (await import("./prove/command.ts")).proveCommand(args, flags),
    );

  command(
    "solve [string]",
    "find the longest balanced segment",
    "solve '))(()())())()('",
    "solve -f inputs.txt --lines --length",
  )
    .option("-f, --file <file>", "read a file (default: standard input)")
    .option("--length", "print only the length")
    .option("--lines", "answer each line that is not blank")
    .option("--json", "print { start, length, segment }")
    .action(async (text, flags) => (await import("./solve.ts")).solve(text, flags));

  command(
    "check [file]",
    "check someone's solution against the spec",
    "check ./mine.py",
    "check ./mine.js#solve --leftmost",
    "check --exec 'runghc Mine.hs'",
  )
    .option("--exec <command>", "run a program that reads standard input")
    .addOption(
      new Option("--convention <name>", "how a program reads (default: found by probing)").choices(
        Object.keys(CONVENTIONS),
      ),
    )
    .option("--each", "start a program once for each input")
    .option("--with-count", 'a program must answer "length count", as in Codeforces 5C')
    .option("--leftmost", "insist on the leftmost of the longest segments")
    .option(
      "--max-length <n>",
      "length of the largest inputs (default: 1100000, or 1000000 for Codeforces 5C)",
      integer(...RANGES.maxLength),
    )
    .option("--no-growth", "do not measure how its time grows")
    .option(
      "--time-limit <s>",
      "seconds for the whole check (default: 40)",
      integer(...RANGES.timeLimit),
    )
    .option("--seed <n>", "seed of the random inputs (default: 2021)", seed)
    .option("--save <file>", "write the failing input to a new file")
    .option("--json", "print one JSON document")
    .action(async (module, flags) => (await import("./check.ts")).checkCommand(module, flags));

  command(
    "mark <task> [file...]",
    "mark students' calculations, in files or folders; with none, print the task's sheet",
    "mark ./task.ts ada.txt alan.txt",
    "mark ./task.ts answers --csv",
    "mark ./task.ts",
    "mark ./task.ts --page homework.html",
  )
    .option("--time-limit <s>", "seconds for each file", integer(...RANGES.timeLimit), 30)
    .option("--json", "print one JSON document")
    .addOption(
      new Option("--csv", "print a row for each file, for a spreadsheet").conflicts("json"),
    )
    .option(
      "--page <file>",
      "write the homework as one web page, on which students check their work",
    )
    .action(async (task, files, flags) =>
      (await import("./mark/command.ts")).mark(task, files, flags),
    );

  command(
    "explain [module] [id] [input]",
    "show a law, a function, or a section or figure of the paper",
    "explain last-head '())()('",
    "explain Theorem 4.1",
    "explain stepM",
    "explain 5",
    "explain ./mine.ts",
  )
    .option("--source", "also print the module that states the law")
    .action(async (_module, _id, _input, flags, { args }) =>
      (await import("./explain/command.ts")).explain(args, flags),
    );

  command("trace <string>", "show the derivation's stages on one input", "trace '())()('").action(
    async (text) => (await import("./trace.ts")).trace(text),
  );

  command(
    "explore [module]",
    "write the derivation as one web page",
    "explore --out pearl.html",
    "explore ./mine.ts",
  )
    .option("--out <file>", "where to write it (default: lbs-pearl.html, or the module's name)")
    .action(async (module, flags) => (await import("./explore.ts")).explore(module, flags));

  program.addHelpText("after", exampleBlock(examples));

  return program;
}

/** Runs one command, and leaves its exit status in `process.exitCode`. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    await printingAside(() => commands().parseAsync(args, { from: "user" }));
  } catch (error) {
    if (error instanceof InputError) note(error.message);
    else if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
    const [name = "", ...rest] = args;
    if (
      process.exitCode === 2 &&
      ["check", "verify", "prove", "mark"].includes(name) &&
      rest.includes("--json")
    )
      await say(JSON.stringify({ ok: false, error: error.message })).catch(() => {}); // said above
  }
}
