import { listFunctions } from "../driver.ts";
import { driverPath, type Language, runTool } from "./language.ts";

export const python: Language = async (workspace, path, text) => {
  // python3 is often a slow script that picks the real one, so ask once which that is.
  const which = ["python3", "-c", "import sys; print(sys.executable)"] as const;
  const { output } = await runTool(workspace, which, "Python 3");
  const source = workspace.write(text);
  const command = [
    output.trim() || "python3",
    "-B",
    driverPath("driver.py"),
    source,
    path,
  ] as const;
  const code = text.replace(
    /"""[\s\S]*?"""|'''[\s\S]*?'''|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'|#.*/g,
    (part) => (/^f?["'].*(\/dev\/stdin|\{.*input\()/.test(part) ? "stdin" : ""),
  );
  return {
    readsInput: /\binput\s*\(|\bstdin\b|\b(open|read)\(0\b|\bfileinput\b/.test(code),
    functions: () => listFunctions(workspace, command),
    driver: async () => command,
    program: async () => command,
  };
};
