/**
 * `lbs explain` and the web page find the code of each function from the laws that name it. This
 * adds each function's clauses, and says which functions only adapt another.
 */

import { prF } from "../derived/forest.ts";
import { prFInductive } from "../derived/prf-inductive.ts";
import { pr as prByLoop } from "../derived/print.ts";
import * as tuned from "../derived/tuned/programs.ts";
import { longestSegment } from "../derived/tuned/segment.ts";
import { pr } from "../spec/tree.ts";
import { prefixesClauses, singlesClauses } from "./5-fusion/prefixes.ts";
import { annotateClauses } from "./6-sizes/size-annotation.ts";
import { generalDefinitions } from "./general/all.ts";
import { adapting, definedBy, definedIn } from "./general/defined.ts";
import type { Definition } from "./kit/index.ts";
import * as clauses from "./vocabulary/clauses.ts";
import * as terms from "./vocabulary/terms.ts";

export const definitions: readonly Definition[] = [
  ...definedIn(clauses),
  ...[singlesClauses, prefixesClauses, annotateClauses].map(definedBy),
  ...generalDefinitions,

  // In the laws a string is a list of characters, and these functions take or give ordinary text.
  adapting(terms.pr, pr),
  adapting(terms.prF, prF),
  adapting(terms.prFInductive, prFInductive),
  adapting(terms.lbsTuned, tuned.lbs),
  adapting(terms.lbslTuned, tuned.lbsl),
  { name: "parseTuned", code: tuned.parse },
  { name: "longestSegment", code: longestSegment },
  { name: "prByLoop", code: prByLoop },
];
