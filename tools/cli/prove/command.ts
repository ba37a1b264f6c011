/** `lbs prove`. It needs two packages that the other commands do not. */

import { sep } from "node:path";
import type { Theorem } from "../../../laws/kit/index.ts";
import { callsTo } from "../../../laws/kit/internal.ts";
import { InputError, thrown, unknownName } from "../../errors.ts";
import { isModule } from "../../input/module.ts";
import { findPeer, PEERS_FOLDER, TYPESCRIPT, Z3 } from "../../prove/peers.mjs";
import type { ProofSubject } from "../../prove/subject.ts";
import { startSolver } from "../../prove/z3.ts";
import { quoted } from "../../terminal/replay.ts";
import { progress, say } from "../../terminal/streams.ts";

export interface ProveFlags {
  readonly bail?: boolean;
  readonly json?: boolean;
  readonly seed?: number;
}

export async function proveCommand(words: readonly string[], flags: ProveFlags): Promise<void> {
  demandPeers();
  const path = isModule(words[0]) ? words[0] : undefined;
  const solver = startSolver(); // it loads while the source does
  try {
    const subject = await open(path);
    const named = words.slice(path ? 1 : 0).map((id) => findTheorem(subject, id));
    const { prove } = await import("../../prove/prove.ts");
    const { reportOf } = await import("../../prove/report.ts");
    const judged = await prove(
      subject.source,
      solver,
      named.length > 0 ? named : subject.theorems,
      {
        ...flags,
        onStart: ({ id }) => progress(id),
      },
    );
    progress("");
    const report = reportOf(subject, judged);
    process.exitCode = report.ok ? 0 : 1;
    if (flags.json) return await say(JSON.stringify(report, null, 2));
    const { outline } = await import("./outline.ts");
    await say(outline(subject, judged, report, path).join("\n\n"));
  } finally {
    await solver.close();
  }
}

function demandPeers(): void {
  const missing = [TYPESCRIPT, Z3].filter((peer) => !findPeer(peer));
  if (missing.length === 0) return;
  // Every shell on Windows takes forward slashes, and Git's bash would drop backslashes.
  const folder = quoted(PEERS_FOLDER.replaceAll(sep, "/"));
  throw new InputError(
    `prove needs ${missing.join(" and ")}. Run: npm install --prefix ${folder} ${TYPESCRIPT} ${Z3}`,
  );
}

async function open(path: string | undefined): Promise<ProofSubject> {
  const { load } = await import("../../prove/load.ts");
  const { moduleIn, pearlIn } = await import("../../prove/subject.ts");
  if (path !== undefined) return moduleIn(load(), path);
  try {
    return pearlIn(load());
  } catch (error) {
    const place = callsTo(thrown(error)).find(({ file }) => /^(spec|derived|laws)\//.test(file));
    const where = place ? `${place.file}:${place.line}: ` : "";
    throw new InputError(`cannot load the source: ${where}${thrown(error).message}`);
  }
}

/** The id of a retired lemma names the theorem that replaced it. */
function findTheorem({ source, theorems }: ProofSubject, given: string): Theorem {
  const { retired } = source.theory;
  const id = Object.hasOwn(retired, given) ? retired[given] : given;
  const found = theorems.find((theorem) => theorem.id === id);
  if (found) return found;
  throw unknownName(
    "theorem",
    given,
    theorems.map((theorem) => theorem.id),
    "With no id, lbs prove lists them all.",
  );
}
