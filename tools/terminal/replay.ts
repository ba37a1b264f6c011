/** Command lines to paste. */

/** Both of Windows' shells take double quotes, and no name of a file there has one. */
export function quoted(word: string): string {
  if (/^[\w./@:+-]+$/.test(word)) return word;
  if (process.platform === "win32")
    return /^[\w./\\:+-]+$/.test(word) ? word : `"${word.replaceAll('"', '\\"')}"`;
  return `'${word.replaceAll("'", "'\\''")}'`;
}

const SCRIPTS = { verify: "npm start --", prove: "npm run prove --" };

/** In a clone there is no `lbs` on the path, and the one in dist/ may be older than the sources. */
export function commandLine(name: keyof typeof SCRIPTS, words: readonly string[]): string {
  const command = import.meta.url.endsWith(".ts") ? SCRIPTS[name] : `lbs ${name}`;
  return [command, ...words.map(quoted)].join(" ");
}
