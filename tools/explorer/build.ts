/** Builds the pearl's page, and the empty ones for a user's derivation and for homework. */

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { open } from "../input/derivation.ts";
import { pageData } from "../views/page.ts";
import { DATA_SLOT, fill } from "./fill.ts";

const bundled = new Set<string>();

function bundle(entry: string): string {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [`tools/explorer/${entry}`],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    charset: "utf8",
    legalComments: "none",
    define: { "import.meta.url": "undefined" }, // a page has no files
  });
  for (const path of Object.keys(metafile.inputs)) {
    const [folder] = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path) ?? [];
    if (folder) bundled.add(folder);
  }
  return outputFiles.map(({ text }) => text).join("");
}

/** The page carries other people's code, so it carries their licences. */
function licence(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file`);
  const { name } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return `${name}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
}

const hash = (text: string): string =>
  `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

function page(entry: string): string {
  const [script, style] = [bundle(entry), bundle("page/style.css")];
  const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; worker-src blob:; img-src data:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>A derivation</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page runs the derivation, so it needs JavaScript.</noscript>
<div id="page"></div>
${DATA_SLOT}</script>
<script>${script}</script>
</body>
</html>
<!--
${[".", ...bundled].map(licence).join("\n\n").replaceAll("--", "–")}
-->
`;
}

mkdirSync("dist", { recursive: true });
writeFileSync("dist/derivation.html", page("own.tsx"));
writeFileSync("dist/homework.html", page("homework/main.tsx"));
const { derivation, read } = await open();
writeFileSync("dist/explorer.html", fill(page("pearl/main.tsx"), pageData(derivation, read)));
