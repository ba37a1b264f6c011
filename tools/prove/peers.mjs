/**
 * Finds the two packages that only the prover needs. A project may have any version of either for
 * its own use, so the prover passes over one that it cannot use, and looks in a folder of its own.
 */

import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join } from "node:path";

export const [TYPESCRIPT, Z3] = ["typescript@6", "z3-solver@5"];

export const PEERS_FOLDER = join(homedir(), ".lbs-pearl");

/**
 * The package's main file. It looks beside this package, then in the project of the current folder,
 * which is another place if this package is installed globally, and then in the prover's folder.
 * @param {string} peer a name and a major version, such as "typescript@6"
 * @returns {string | undefined}
 */
export function findPeer(peer) {
  const [name = "", major] = peer.split("@");
  for (const from of [import.meta.url, join(process.cwd(), "/"), join(PEERS_FOLDER, "/")]) {
    const require = createRequire(from);
    try {
      if (require(`${name}/package.json`).version.startsWith(`${major}.`))
        return require.resolve(name);
    } catch {
      // It is not installed there.
    }
  }
  return undefined;
}
