/** Runs the checks off the page's thread, and posts each report as it comes. */

import {
  type LawReport,
  type Report,
  type VerifyOptions,
  verify,
} from "../../../laws/kit/index.ts";
import { laws } from "../../../laws/pearl.ts";
import { paperNotation } from "../../../laws/vocabulary/notation.ts";

export type News = { running: string } | { report: LawReport } | { done: Report };

const post = (news: News): void => self.postMessage(news);

function run({ data }: MessageEvent<VerifyOptions>): void {
  const done = verify(laws, {
    ...data,
    smallStack: true,
    notation: paperNotation,
    onStart: ({ id }) => post({ running: id }),
    onReport: (report) => post({ report }),
  });
  post({ done });
}

export function serve(): void {
  self.onmessage = run;
}
