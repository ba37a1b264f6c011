/** §2: the calculation is the proof. It remains that no maxBy meets an empty list. */

import { parseEmpty } from "../1-specification/proofs.ts";
import { statementProof } from "../kit/internal.ts";
import { size } from "../vocabulary/terms.ts";
import { prefixSuffix } from "./prefix-suffix.ts";

export const theorems = [statementProof(prefixSuffix, { using: [parseEmpty], closed: [size] })];
