/**
 * The process in which a JavaScript solution runs. Inputs come on standard input, one a line.
 * Messages go back on descriptor 3, so the solution may print what it likes.
 */

import { writeFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { type Answer, answerOf } from "./answer.ts";

export type Message =
  | { readonly answer: Answer; readonly ms: number }
  | { readonly crash: string; readonly general?: boolean }
  | { readonly usage: string };

const [path = "", name = "", cache = ""] = process.argv.slice(2);
const send = (message: Message): void => writeFileSync(3, `${JSON.stringify(message)}\n`);

function stop(message?: Message): never {
  if (message) send(message);
  process.exit(0);
}

const isFunction = (value: unknown): value is (input: string) => unknown =>
  typeof value === "function";

/** The named export, or else the default one, or else the only function. */
function choose(loaded: unknown): (input: string) => unknown {
  const namespace = Object(loaded);
  const main = isFunction(loaded) ? loaded : namespace.default; // CommonJS exports arrive as either
  const all: Record<string, unknown> = {
    ...Object(main),
    ...namespace,
    default: Object(main).default ?? main,
  };
  const names = Object.keys(all).filter((key) => isFunction(all[key]));
  const only = new Set(names.map((key) => all[key])).size === 1 ? names[0] : undefined;
  const chosen = all[name || (names.includes("default") ? "default" : (only ?? ""))];
  if (isFunction(chosen)) return chosen;
  if (names.length === 0)
    stop({ usage: "exports no function; put `export` in front of the solution" });
  const problem = name ? `exports no function called ${name}` : "exports several functions";
  return stop({ usage: `${problem}; choose one of ${names.map((key) => `#${key}`).join(", ")}` });
}

/** Node loads JavaScript fastest by itself. jiti takes TypeScript, and mixtures that Node refuses. */
async function load(): Promise<unknown> {
  const compiled = async (): Promise<unknown> => {
    const { createJiti } = await import("jiti");
    return createJiti(import.meta.url, { fsCache: cache, interopDefault: false }).import(path);
  };
  return path.endsWith("js") ? import(pathToFileURL(path).href).catch(compiled) : compiled();
}

// Otherwise a loop that prints would fill this process's memory, unseen by the checker.
for (const stream of [process.stdout, process.stderr])
  Reflect.get(stream, "_handle")?.setBlocking?.(true);

process.on("beforeExit", () => stop({ crash: "it waits on a promise that never settles" }));

const inputs = (await text(process.stdin)).split("\n").slice(0, -1);
const solve = choose(
  await load().catch((error) => stop({ crash: `loading it threw ${error}`, general: true })),
);

for (const input of inputs) {
  try {
    const started = performance.now();
    const value = await solve(input);
    send({ ms: performance.now() - started, answer: answerOf(value) });
  } catch (error) {
    stop({ crash: `it threw ${error}` });
  }
}
stop();
