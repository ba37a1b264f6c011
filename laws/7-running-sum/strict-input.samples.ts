/** The programs and the stray characters on which strict-input is tested. */

import { CHUNK } from "../../derived/tuned/pack.ts";
import * as tuned from "../../derived/tuned/programs.ts";
import { longestSegment } from "../../derived/tuned/segment.ts";
import * as spec from "../../spec/index.ts";
import { choice } from "../kit/index.ts";

/** Each way in: the spec and derived/ share one check, and the shipped programs another. */
export const programs = [spec.lbs, longestSegment, tuned.lbs, tuned.lbsl, tuned.parse];

/** Some are one bit from a parenthesis, or share its low byte, or take several bytes. */
export const others = choice(["a", " ", "\n", "\0", "*", ",", "8", "h", "¨", "Ĩ", "（", "😀"]);

export const offsets = choice([...Array(9).keys(), CHUNK - 2, CHUNK - 1, CHUNK]);
