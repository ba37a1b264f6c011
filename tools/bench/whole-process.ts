import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../package.ts";
import { median } from "./measure.ts";

/** Linux's maxRSS can include the parent's memory from before exec; VmHWM does not. */
const REPORT_PEAK = `import fs from "node:fs";
process.on("exit", () => {
  const own = fs.existsSync("/proc/self/status") && /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"));
  fs.writeSync(3, String(own ? own[1] : process.resourceUsage().maxRSS));
});`;

/** The built `lbs solve -f`, from start to exit, printing its segment to the null device. */
export function solveFile(text: string): { seconds: number; mebibytes: number } {
  const folder = mkdtempSync(join(tmpdir(), "lbs-bench-"));
  try {
    writeFileSync(join(folder, "input"), text);
    const preload = `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
    const args = [
      "--import",
      preload,
      packagePath("dist/tools/cli/main.js"),
      "solve",
      "-f",
      join(folder, "input"),
    ];
    const runs = Array.from({ length: 5 }, () => {
      const started = performance.now();
      const { status, output } = spawnSync(process.execPath, args, {
        stdio: ["ignore", "ignore", "inherit", "pipe"],
      });
      if (status !== 0) throw new Error("lbs solve failed");
      return { seconds: (performance.now() - started) / 1000, mebibytes: Number(output[3]) / 1024 };
    });
    return {
      seconds: median(runs.map((run) => run.seconds)),
      mebibytes: median(runs.map((run) => run.mebibytes)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
