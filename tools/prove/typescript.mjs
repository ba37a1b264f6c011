/** What `#typescript` imports: the TypeScript compiler with which the prover reads code. */

import { createRequire } from "node:module";
import { findPeer, TYPESCRIPT } from "./peers.mjs";

export default createRequire(import.meta.url)(findPeer(TYPESCRIPT) ?? TYPESCRIPT);
