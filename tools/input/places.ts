/** Where a function was written. V8 knows, and tells its inspector. */

import { type Debugger, type Runtime, Session } from "node:inspector";
import { SourceMap } from "node:module";
import { onceFor, type Place, pathOf } from "../../laws/kit/internal.ts";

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

type Script = Debugger.ScriptParsedEventDataType;

const scripts = new Map<string, Script>();
session.on("Debugger.scriptParsed", ({ params }) => scripts.set(params.scriptId, params));

/**
 * Only the debugger knows which file a script is. It is never switched off again, because V8 would
 * then drop its block counts, which both our count of work and a user's own coverage need.
 */
function scriptWith(id: string): Script | undefined {
  if (scripts.size === 0) {
    inspect("Debugger.enable");
    inspect("Debugger.setSkipAllPauses", { skip: true });
  }
  return scripts.get(id);
}

/** tsx and vitest put a source map at the end of each script that they compile from TypeScript. */
const sourceMapOf = onceFor(({ sourceMapURL = "" }: Script): SourceMap | undefined => {
  const [, encoded] = sourceMapURL.split(";base64,");
  return encoded ? new SourceMap(JSON.parse(Buffer.from(encoded, "base64").toString())) : undefined;
});

export function placeAt({
  scriptId,
  lineNumber,
  columnNumber = 0,
}: Debugger.Location): Place | undefined {
  const script = scriptWith(scriptId);
  if (!script?.url || script.url.startsWith("node:")) return undefined;
  const entry = sourceMapOf(script)?.findEntry(lineNumber, columnNumber);
  const line = entry && "originalLine" in entry ? entry.originalLine : lineNumber;
  return { file: pathOf(script.url), line: line + 1 };
}

/** The place that is so many characters into a script. */
export function placeInScript(scriptId: string, offset: number): Place | undefined {
  const { startLine = 0 } = scriptWith(scriptId) ?? {};
  const { scriptSource } = inspect<Debugger.GetScriptSourceReturnType>("Debugger.getScriptSource", {
    scriptId,
  });
  const lines = scriptSource.slice(0, offset).split("\n");
  const lineNumber = startLine + lines.length - 1;
  return placeAt({ scriptId, lineNumber, columnNumber: lines.at(-1)?.length });
}

/** The inspector can reach only what some expression gives, so a function is put under this name. */
const SLOT = "lbs-pearl function";

/** A built-in function, or one made by `bind`, has no place. */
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
