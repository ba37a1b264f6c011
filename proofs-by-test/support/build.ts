import { execSync } from "node:child_process";

/** The tests of the commands run what ships, so build it first. */
export default function setup() {
  execSync("npm run --silent build", { stdio: "inherit" });
}
