/** Where a function was written. V8 knows, and tells its inspector. */

import { type Debugger, type Runtime, Session } from "node:inspector";
import { findSourceMap } from "node:module";
import { type Place, pathOf } from "../../laws/kit/internal.ts";

const session = new Session();
session.connect();

/** A session with one's own thread answers at once. The protocol gives `Result` for each method. */
export function inspect<Result>(method: string, parameters: object = {}): Result {
  let answer: { error: Error | null; result: unknown } | undefined;
  session.post(method, parameters, (error, result) => {
    answer = { error, result };
  });
  if (answer?.error) throw answer.error;
  return answer?.result as Result; // as above
}

const scripts = new Map<string, Debugger.ScriptParsedEventDataType>();
session.on("Debugger.scriptParsed", ({ params }) => scripts.set(params.scriptId, params));

/** The debugger knows the scripts, but would slow them down if it were left on. */
export function debugging<A>(look: () => A): A {
  inspect("Debugger.enable");
  try {
    return look();
  } finally {
    inspect("Debugger.disable");
  }
}

/** The source of a script that was compiled from TypeScript is found through its source map. */
function placeAt({ scriptId, lineNumber, columnNumber = 0 }: Debugger.Location): Place | undefined {
  const { url = "" } = scripts.get(scriptId) ?? {};
  if (url === "" || url.startsWith("node:")) return undefined;
  const entry = findSourceMap(url)?.findEntry(lineNumber, columnNumber);
  const line = entry && "originalLine" in entry ? entry.originalLine : lineNumber;
  return { file: pathOf(url), line: line + 1 };
}

/** The place that is so many characters into a script. Call it while `debugging`. */
export function placeInScript(scriptId: string, offset: number): Place | undefined {
  const { scriptSource } = inspect<Debugger.GetScriptSourceReturnType>("Debugger.getScriptSource", {
    scriptId,
  });
  const lines = scriptSource.slice(0, offset).split("\n");
  const lineNumber = (scripts.get(scriptId)?.startLine ?? 0) + lines.length - 1;
  return placeAt({ scriptId, lineNumber, columnNumber: lines.at(-1)?.length });
}

/** The inspector can reach only what some expression gives, so a function is put under this name. */
const SLOT = "lbs-pearl function";

/** A built-in function, or one made by `bind`, has no place. Call it while `debugging`. */
export function placeOfFunction(f: unknown): Place | undefined {
  Reflect.set(globalThis, SLOT, f);
  const expression = `globalThis[${JSON.stringify(SLOT)}]`;
  const { objectId } = inspect<Runtime.EvaluateReturnType>("Runtime.evaluate", {
    expression,
  }).result;
  Reflect.deleteProperty(globalThis, SLOT);
  const { internalProperties = [] } = inspect<Runtime.GetPropertiesReturnType>(
    "Runtime.getProperties",
    { objectId, ownProperties: true },
  );
  const location = internalProperties.find(({ name }) => name === "[[FunctionLocation]]");
  return location && placeAt(location.value?.value);
}
