/** Z3, in a thread of its own so that it can be stopped. It answers each script with one word. */

import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";

const { Z3, em } = await createRequire(import.meta.url)(workerData.path).init();

parentPort?.on("message", (/** @type {string} */ script) => {
  const config = Z3.mk_config();
  const context = Z3.mk_context(config);
  Z3.del_config(config);
  // The package's own wrapper would start another thread, and put the script on a small stack.
  const bytes = new TextEncoder().encode(`${script}\0`);
  const address = em._malloc(bytes.length);
  em.HEAPU8.set(bytes, address);
  const answer = em.ccall(
    "Z3_eval_smtlib2_string",
    "string",
    ["number", "number"],
    [context, address],
  );
  em._free(address);
  Z3.del_context(context);
  parentPort?.postMessage(answer.trim());
});
parentPort?.postMessage("ready");
