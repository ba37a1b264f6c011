/** What `npm run prove` proves, in the paper's order. Each theorem brings its lemmas. */

import { prefixSuffixProof } from "./2-prefixes/proofs.ts";
import { conversePrfProof, parseViaForestProof } from "./4-inversion/proofs.ts";
import { lbpFoldProof, lbpProgram, unwrapUnderMaxProof } from "./5-fusion/proofs.ts";
import {
  firstFusion,
  forestsAscendingProof,
  secondFusion,
  thirdFusion,
} from "./5-fusion/proofs-of-fusion.ts";
import { closedFormProof, lastHeadProof } from "./5-fusion/proofs-of-last-head.ts";
import { sizeAnnotationProof, sizeFusionProof } from "./6-sizes/proofs.ts";
import { specEqualsSized, textForms } from "./end-to-end/proofs.ts";
import { arbitrary } from "./general/free.ts";
import { generalProofs } from "./general/proofs.ts";
import type { Theory } from "./kit/proof.ts";
import { standIns } from "./stand-ins.ts";
import { paperNotation } from "./vocabulary/notation.ts";

export const theory: Theory = {
  theorems: [
    ...generalProofs,
    prefixSuffixProof,
    parseViaForestProof,
    conversePrfProof,
    unwrapUnderMaxProof,
    firstFusion,
    secondFusion,
    forestsAscendingProof,
    thirdFusion,
    closedFormProof,
    lastHeadProof,
    lbpFoldProof,
    lbpProgram,
    sizeAnnotationProof,
    sizeFusionProof,
    specEqualsSized,
    textForms,
  ],
  standIns,
  free: arbitrary,
  notation: paperNotation,
};
