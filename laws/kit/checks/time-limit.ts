/** Stops code that does not end. Only Node can do that, so in a browser the code is simply run. */

const vm = globalThis.process?.getBuiltinModule?.("node:vm");
const [sandbox, call] = [vm?.createContext(), vm && new vm.Script("run()")];

/** Gives `undefined` if the time runs out. */
export function withinTime<A>(milliseconds: number, run: () => A): A | undefined {
  if (!sandbox || !call) return run();
  try {
    return call.runInContext(Object.assign(sandbox, { run }), { timeout: milliseconds });
  } catch (error) {
    if (/Script execution timed out/.test(String(error))) return undefined;
    throw error;
  }
}
