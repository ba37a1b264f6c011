/** What `#typescript` imports: the TypeScript compiler with which the prover reads code. */

import { createRequire } from "node:module";

export default createRequire(import.meta.url)("typescript");
