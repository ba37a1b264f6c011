import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const within = (folder) => [
  folder,
  ...readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
];

/** The tests of the commands run what ships, so build it first, unless no source is newer. */
export default function setup() {
  const sources = [
    "index.ts",
    "package.json",
    ...["spec", "derived", "laws", "tools"]
      .flatMap(within)
      .filter((path) => !path.startsWith(join("tools", "tests"))),
  ];
  const built = changed("dist/index.js");
  const isWhole = changed("dist/explorer.html") >= built;
  if (!isWhole || sources.some((path) => changed(path) >= built))
    execSync("npm run --silent build", { stdio: "inherit" });
}
