/** What each of the paper's sections does. */
export const SECTIONS: Readonly<Record<string, string>> = {
  1: "The specification",
  2: "Prefixes of suffixes",
  3: "From trees to forests",
  4: "Parsing by inversion",
  5: "The best prefix as a fold",
  6: "The final programs",
  7: "Other ways, and the shipped program",
};
