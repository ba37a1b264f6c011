import { getSystemErrorMap } from "node:util";
import { InputError } from "../errors.ts";

/** Turns a failure of the file system into a message. Other errors are left as they are. */
export function fileError(action: string, path: string, error: unknown): unknown {
  if (!(error instanceof Error && "errno" in error && typeof error.errno === "number"))
    return error;
  const [code, cause = error.message] = getSystemErrorMap().get(error.errno) ?? [];
  return new InputError(
    `cannot ${action} ${path}: ${code === "EISDIR" ? "it is a folder" : cause}`,
  );
}
