/** What runs off the page's thread: the checks of all the laws, or that of a text that is being edited. */

import {
  type LawReport,
  type Report,
  type VerifyOptions,
  verify,
} from "../../../laws/kit/index.ts";
import { laws } from "../../../laws/pearl.ts";
import { paperNotation } from "../../../laws/vocabulary/notation.ts";
import { check } from "./rework.ts";

export type News = { running: string } | { report: LawReport } | { done: Report };

const post = (news: News): void => self.postMessage(news);

/** A student's text for the calculation that has this id. */
export interface TextToCheck {
  readonly id: string;
  readonly text: string;
}

/** Posts each report as it comes. */
function run(options: VerifyOptions): void {
  const done = verify(laws, {
    ...options,
    smallStack: true,
    notation: paperNotation,
    onStart: ({ id }) => post({ running: id }),
    onReport: (report) => post({ report }),
  });
  post({ done });
}

export function serve(): void {
  self.onmessage = ({ data }: MessageEvent<VerifyOptions | TextToCheck>) => {
    if (!("text" in data)) return run(data);
    for (const law of laws) if (law.id === data.id) self.postMessage(check(law, data.text));
  };
}

/** `script` is the page's own, which calls `serve` where it finds no document. */
export const startWorker = (script: string): Worker =>
  new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
