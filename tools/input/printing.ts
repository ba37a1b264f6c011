/** Standard output is for a command's results, so what a user's module prints goes to standard error. */

import { Console } from "node:console";

const toStderr = new Console(process.stderr);

/** The `console` that a user's own files see, whenever their functions run. */
export const usersConsole: object = { ...console, ...toStderr };

/** The packages that a module calls see the global `console`, which is redirected until `run` ends. */
export async function printingAside<A>(run: () => Promise<A>): Promise<A> {
  if (console.log === toStderr.log) return run();
  const before = { ...console };
  Object.assign(console, toStderr);
  try {
    return await run();
  } finally {
    Object.assign(console, before);
  }
}
