/** Runs one process to its end, within limits. */

import { sep } from "node:path";
import { Channels } from "./channels.ts";
import { type Command, endOf, launch, processorTime, signalGroup } from "./launch.ts";
import { Stopwatch, TICK_MS } from "./stopwatch.ts";
import { OutOfTime, type Workspace } from "./workspace.ts";

export interface Job {
  readonly command: Command;
  readonly input?: string;
  /** It speaks the protocol of driver.ts. */
  readonly driver?: boolean;
  readonly env?: Readonly<Record<string, string>>;
  /** It gets a deep stack, where the system can give one. */
  readonly isDeep?: boolean;
  /** How long it may go without new output, in ms; if `strict`, how long it may take in all. */
  readonly patience: number;
  readonly strict?: boolean | undefined;
}

export interface Ended {
  readonly output: string;
  /** What else it printed, or the end of that. */
  readonly chatter: string;
  /** Processor time, start-up included. */
  readonly ms: number;
  /** The exit status or signal, or why it was stopped. */
  readonly end: number | `SIG${string}` | "silent" | "flood";
}

export async function runChild(workspace: Workspace, job: Job): Promise<Ended> {
  const { input = "", driver = false, isDeep = false, patience, strict } = job;
  const channels = new Channels(workspace, input, driver);
  const child = launch(job.command, {
    stdio: channels.stdio,
    env: { ...channels.env, ...job.env },
    isDeep,
  });
  workspace.children.add(child);

  const [watch, began] = [new Stopwatch(), workspace.spent];
  const isLate = (): boolean => began + watch.elapsed > workspace.limit;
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
    workspace.spent = Math.max(workspace.spent, began + watch.elapsed);
    if (isLate()) throw new OutOfTime();
    return {
      output,
      chatter: chatter.replaceAll(workspace.folder + sep, ""),
      ms: cpu ?? watch.elapsed,
      end: isFlooded ? "flood" : isSilent ? "silent" : end,
    };
  } finally {
    clearInterval(timer);
    signalGroup(child, "SIGKILL"); // whatever it started
    workspace.children.delete(child);
    channels.close();
  }
}
