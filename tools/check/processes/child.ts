/**
 * Runs one process to its end, and stops it if it takes too long or prints too much. This folder
 * knows nothing of solutions, so any command can use it to run a user's code apart from its own:
 *
 *     const workspace = new Workspace(5000);
 *     const { end, output } = await runChild(workspace, { command: ["python3", path] })
 *       .finally(() => workspace.close());
 *
 * `runChild` throws `OutOfTime` once the workspace's processes have had their 5 s in all.
 */

import { sep } from "node:path";
import { Channels } from "./channels.ts";
import { type Command, endOf, launch, processorTime, signalGroup } from "./launch.ts";
import { Stopwatch, TICK_MS } from "./stopwatch.ts";
import { OutOfTime, type Workspace } from "./workspace.ts";

export interface Job {
  readonly command: Command;
  readonly input?: string;
  /** Its input and output go through files of their own, apart from whatever it prints. */
  readonly driver?: boolean;
  readonly env?: Readonly<Record<string, string>>;
  /** It gets a deep stack, where the system can give one. */
  readonly isDeep?: boolean;
  /** How long it may go without new output, in ms; if `strict`, how long it may take in all. */
  readonly patience?: number;
  readonly strict?: boolean | undefined;
  /** How much of its time, in ms, is not charged to the workspace's limit. */
  readonly grace?: number;
}

export interface Ended {
  readonly output: string;
  /** Its standard error, and a driver's standard output too. Only the end is kept, if it is long. */
  readonly chatter: string;
  /** Processor time, start-up included. */
  readonly ms: number;
  /** The time that it spent computing or sleeping, in ms. */
  readonly elapsed: number;
  /** The exit status or signal, or why it was stopped. */
  readonly end: number | `SIG${string}` | "silent" | "flood";
}

export async function runChild(workspace: Workspace, job: Job): Promise<Ended> {
  const {
    input = "",
    driver = false,
    isDeep = false,
    patience = Infinity,
    strict,
    grace = 0,
  } = job;
  const channels = new Channels(workspace, input, driver);
  const child = launch(job.command, {
    stdio: channels.stdio,
    env: { ...channels.env, ...job.env },
    isDeep,
  });
  workspace.children.add(child);

  const watch = new Stopwatch();
  const { spent, charged, limit } = workspace;
  const ownTime = (): number => Math.max(0, watch.elapsed - grace);
  const isLate = (): boolean => ownTime() > Math.max(0, limit - charged);
  let heard = { size: 0, at: 0 };
  let isSilent = false;
  const timer = setInterval(() => {
    watch.tick(child.pid ?? 0);
    const size = channels.outputSize;
    if (size > heard.size && !strict) heard = { size, at: watch.elapsed };
    channels.trimChatter();
    isSilent ||= watch.elapsed - heard.at > patience;
    if (isSilent || channels.isFlooded || isLate()) signalGroup(child, "SIGKILL");
  }, TICK_MS);

  try {
    const end = await endOf(child);
    const isFlooded = channels.isFlooded;
    const { output, chatter, times } = channels.read();
    const cpu = processorTime(times);
    watch.stop(cpu);
    workspace.spent = Math.max(workspace.spent, spent + watch.elapsed);
    workspace.charged = Math.max(workspace.charged, charged + ownTime());
    if (isLate() || workspace.isOutOfGrace) throw new OutOfTime();
    return {
      output,
      chatter: chatter.replaceAll(workspace.folder + sep, ""),
      ms: cpu ?? watch.elapsed,
      elapsed: watch.elapsed,
      end: isFlooded ? "flood" : isSilent ? "silent" : end,
    };
  } finally {
    clearInterval(timer);
    signalGroup(child, "SIGKILL"); // whatever it started
    workspace.children.delete(child);
    channels.close();
  }
}
