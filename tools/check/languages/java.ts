import { basename, join } from "node:path";
import { listFunctions } from "../driver.ts";
import { Unfit } from "../subject.ts";
import { codeOnly, driverPath, type Language, runTool } from "./language.ts";

/** What the sites import for a solution. On one line, so that its line numbers stand. */
const IMPORTS = "util util.function util.stream util.regex io math"
  .split(" ")
  .map((name) => `import java.${name}.*; `)
  .join("")
  .concat("import lbs.supplied.*; ");

/** Quick to start, and leaving no file behind. */
const LIGHT = ["-XX:-UsePerfData", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"];

export const java: Language = async (workspace, path, text) => {
  const code = codeOnly(text);
  const declared = /\bpackage\s+[^\s;]+\s*;/.exec(code);
  const [index, packageLine] = [declared?.index ?? 0, declared?.[0] ?? ""];
  const source =
    text.slice(0, index) +
    IMPORTS +
    text.slice(index + packageLine.length).replace("javafx.util.Pair", "lbs.supplied.Pair");
  // Java insists that a file be named after its public class.
  const [, name = "Solution"] =
    /\bpublic\s+(?:\w+\s+)*?(?:class|interface|enum|record)\s+([^\s{<(]+)/.exec(topLevel(code)) ??
    [];
  const classes = join(workspace.folder, "classes");
  const { complaint } = await runTool(
    workspace,
    [
      "javac",
      ...LIGHT.map((option) => `-J${option}`),
      ...["-encoding", "UTF-8", "-nowarn", "-proc:none", "-d", classes, "-cp", workspace.folder],
      workspace.write(source, `${name}.java`),
      ...["Driver.java", "Pair.java"].map(driverPath),
    ],
    "a JDK",
  );
  if (complaint) {
    const reason = `it does not compile: ${basename(path)}${complaint.replace(/^.*?\.java/, "")}`;
    throw new Unfit({ verdict: "crash", reason });
  }
  await runTool(workspace, ["java", ...LIGHT, "-version"], "a JDK");
  const options = [...LIGHT, "-Xss256m", "-DONLINE_JUDGE=true", "-cp", classes];
  const command = ["java", ...options, "lbs.Driver", classes] as const;
  return {
    readsInput: /\bSystem\s*\.\s*in\b/.test(code),
    functions: () => listFunctions(workspace, command),
    driver: async () => command,
    program: async () => command,
  };
};

/** The code outside all braces. */
function topLevel(code: string): string {
  const outer = code.replace(/\{[^{}]*\}/g, " ");
  return outer === code ? code : topLevel(outer);
}
