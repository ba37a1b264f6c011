/** The worked examples of docs/your-own-derivation.md. Each is the module docs/NAME.ts. */
export const GUIDE_EXAMPLES = [
  "take-while",
  "steep",
  "max-segment-sum",
  "accumulator",
  "fast-reverse",
  "compiler",
  "fibonacci",
];
