import { randomUUID } from "node:crypto";
import {
  chmodSync,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileError } from "./files.ts";

/** Leaves the whole text at the path, or else what was there before. `allow` may throw to refuse. */
export function writeWhole(path: string, text: string, allow: () => void): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const draft = join(dirname(target), `.lbs-${randomUUID()}`);
  try {
    allow();
    writeFileSync(draft, text, { flag: "wx" });
    if (exists) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw fileError("write", path, error);
  }
}
