/** `npm run docs` runs this to rewrite the comment that opens each law's module. */

import { writeFileSync } from "node:fs";
import { catalogue, moduleOf } from "../../laws/pearl.ts";
import { codeOf, commentOf } from "./comment.ts";

for (const law of catalogue.laws) writeFileSync(moduleOf(law), commentOf(law) + codeOf(law));
