import type { ComponentChildren } from "preact";

const RIGHT_TO_LEFT =
  /([\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}][\p{L}\p{M}\p{N}_']*)/u;

/** Each name in Hebrew or Arabic is set apart, or the browser would reorder the formula around it. */
export const isolated = (text = ""): ComponentChildren =>
  text.split(RIGHT_TO_LEFT).map((part, i) => (i % 2 ? <bdi key={i}>{part}</bdi> : part));

/** The same with Unicode's own marks, for a place that takes no elements. */
export const isolatedText = (text: string): string =>
  text
    .split(RIGHT_TO_LEFT)
    .map((part, i) => (i % 2 ? `\u2068${part}\u2069` : part))
    .join("");
