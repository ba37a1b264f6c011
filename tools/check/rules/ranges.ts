/** The least and the most that each numeric option of a check may be. */
export const RANGES = {
  maxLength: [1, 10_000_000],
  timeLimit: [1, 3600],
  seed: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
} as const;
