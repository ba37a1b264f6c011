/** How the laws relate to the paper and to each other. */

import type { Law } from "../../laws/kit/index.ts";
import { laws } from "../../laws/pearl.ts";

const TITLES = [
  "The specification",
  "Prefixes of suffixes",
  "From trees to forests",
  "Parsing by inversion",
  "The best prefix as a fold",
  "The final programs",
  "Other ways, and the shipped program",
];

/** The laws in the paper's order, section by section. */
export const sections: readonly { title: string; laws: readonly Law[] }[] = TITLES.map(
  (title, i) => ({
    title: `§${i + 1} ${title}`,
    laws: laws.filter((law) => Number.parseInt(law.section, 10) === i + 1),
  }),
);

export const usersOf = (law: Law): readonly Law[] =>
  laws.filter((other) => other.uses.includes(law));
