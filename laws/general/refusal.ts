import { isStackOverflow } from "../kit/internal.ts";

/** The message of the error that `run` throws, as a value that a law can compare. */
export function refusal(run: () => unknown): string {
  try {
    run();
    return "no refusal";
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return error instanceof Error ? error.message : String(error);
  }
}
