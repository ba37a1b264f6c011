/** What runs off the page's thread: the checks of all the laws, or that of a text that is being edited. */

import {
  type LawReport,
  type Report,
  type VerifyOptions,
  verify,
} from "../../../laws/kit/index.ts";
import { laws } from "../../../laws/pearl.ts";
import { paperNotation } from "../../../laws/vocabulary/notation.ts";
import type { TextToCheck } from "../editor/verdicts.ts";
import { check } from "./rework.ts";

export type News = { running: string } | { report: LawReport } | { done: Report };

const post = (news: News): void => self.postMessage(news);

/** The calculation that a text is about, and whether it is the exercise in which the hints are blanked. */
export interface Edited {
  readonly id: string;
  readonly isBlank: boolean;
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
  self.onmessage = ({ data }: MessageEvent<VerifyOptions | TextToCheck<Edited>>) => {
    if (!("text" in data)) return run(data);
    const { id, isBlank } = data.subject;
    for (const law of laws) if (law.id === id) self.postMessage(check(law, data.text, isBlank));
  };
}
