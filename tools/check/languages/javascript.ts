import { listFunctions } from "../driver.ts";
import { codeOnly, driverPath, type Language } from "./language.ts";

export const javascript: Language = async (workspace, path, text) => {
  const source = workspace.write(text);
  const options = ["--no-warnings", "--stack-size=50000", "--single-threaded-gc"];
  const command = [process.execPath, ...options, driverPath("driver.mjs"), source, path] as const;
  return {
    readsInput: /\bstdin\b|\bread(File)?Sync\(\s*0|\bcreateInterface\b/.test(
      codeOnly(text.replace(/(["'`])\/dev\/(stdin|fd\/0)\1/g, "stdin")),
    ),
    functions: () => listFunctions(workspace, command),
    driver: async () => command,
    program: async () => command,
  };
};
