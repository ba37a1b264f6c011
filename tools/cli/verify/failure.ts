/** What a maintainer needs to know about the first broken law. */

import type { Law, LawReport } from "../../../laws/kit/index.ts";
import { moduleOf } from "../../../laws/pearl.ts";
import { hints } from "../../views/wording.ts";
import { field, fields, formula } from "../layout.ts";
import { colour } from "../terminal.ts";
import type { VerifyFlags } from "./command.ts";

export function failure(law: Law, report: LawReport, flags: VerifyFlags): string {
  const index = report.checks.findIndex(({ status }) => status === "broken");
  const [checked, step] = [report.checks[index], law.steps[index]];
  return [
    colour.bold(colour.red(`Broken: ${law.id} (§${law.section})`)),
    ...(step ? [field("step", `${index + 1}, { ${hints(step)} }`)] : []),
    formula("  claim     ", checked?.claim ?? law.statement),
    ...(checked?.problem ? [field("problem", checked.problem)] : []),
    ...(checked?.counterexample ? fields(checked.counterexample) : []),
    field("law", moduleOf(law)),
    ...(law.code.length > 0 ? [field("code", law.code.join(", "))] : []),
    `  replay    ${replay(law, flags)}`, // never wrapped, so that it can be pasted
  ].join("\n");
}

function replay(law: Law, { seed, depth, runs, maxSize }: VerifyFlags): string {
  const flags = Object.entries({ seed, depth, runs, "max-size": maxSize })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `--${name} ${value}`);
  // In a clone there is no `lbs` on the path, and the one in dist/ may be older than the sources.
  const command = import.meta.url.endsWith(".ts") ? "npm start --" : "lbs verify";
  return [command, law.id, ...flags].join(" ");
}
