/**
 * How to start the process that counts work. This is the one place where the kit depends on a tool: it
 * never imports tools/cost/main.ts, but it runs that file.
 */

const COUNTER = "../../../tools/cost/main";

const V8_FLAGS = [
  // Compiled code can skip a count, and compiling it allocates memory that is not the program's.
  "--no-opt",
  "--no-maglev",
  "--no-sparkplug",
  "--no-flush-bytecode",
  // Garbage is collected seldom, and only while the program waits, so what was freed is known.
  "--single-threaded-gc",
  "--min-semi-space-size=64",
  "--max-semi-space-size=64",
  // The same allocations are sampled each time.
  "--sampling-heap-profiler-suppress-randomness",
];

/**
 * Node's arguments for that process. A browser has none, and nor has a copy of the kit that was not
 * loaded from its files, such as one in a bundle.
 */
export function counterArguments(): readonly string[] | undefined {
  const node = globalThis.process?.getBuiltinModule;
  const here: string | undefined = import.meta.url;
  if (!node || !here?.startsWith("file:")) return undefined;
  const [path, url] = [node("node:path"), node("node:url")];
  const own = url.fileURLToPath(here);
  const script = path.join(path.dirname(own), COUNTER + path.extname(own));
  if (!node("node:fs").existsSync(script)) return undefined;
  // A clone's sources need tsx.
  const tsx = own.endsWith(".ts") && node("node:module").createRequire(own).resolve("tsx");
  return [...V8_FLAGS, ...(tsx ? ["--import", url.pathToFileURL(tsx).href] : []), script];
}
