/** The phrases that the terminal, the web page and the docs share. */

/** 1,048,576 */
export const count = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ",");

export const plural = (n: number, noun: string): string =>
  `${count(n)} ${noun}${n === 1 ? "" : "s"}`;

/** It introduces our statement of a law, after the paper's. */
export const OUR_FORM = "Our restatement, which is the one that is proved";

/** It heads a second chain of steps, which meets the first. */
export const OTHER_SIDE = "from the other side";

/** Text that was wrapped and indented in the source, on one line. */
export const prose = (text: string): string => text.replace(/\s*\n\s*/g, " ");

/** A hint that is used several times running is named once. */
export const hints = (step: { hints: readonly { name: string }[] }): string =>
  step.hints
    .map(({ name }) => name)
    .filter((name, i, names) => name !== names[i - 1])
    .join(", ");

/** "8–12": the span of some sizes. Size 0 means that there was nothing to vary. */
export function span(sizes: readonly number[]): string {
  const real = sizes.filter((size) => size > 0);
  const [least, most] = [Math.min(...real), Math.max(0, ...real)];
  return least < most ? `${count(least)}–${count(most)}` : count(most);
}

/** Labelled values as text, without the labels that have no value. */
export const present = (values: object): readonly (readonly [label: string, text: string])[] =>
  Object.entries(values).flatMap(([label, value]) => (value ? [[label, String(value)]] : []));

/** "N is Nul, B is Bin.", for the abbreviations that these values use. */
export function legendFor(legend: Readonly<Record<string, string>> = {}, values: object): string {
  const words = Object.values(values).join(" ").split(/\W+/);
  const used = Object.entries(legend).filter(([short]) => words.includes(short));
  return used.length > 0 ? `${used.map((pair) => pair.join(" is ")).join(", ")}.` : "";
}

/** Quoted text must not start a line of its own or move the terminal's cursor. */
export const withoutControls = (text: string): string => text.replace(/\p{Cc}+/gu, " ");
