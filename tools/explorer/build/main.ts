/** Builds dist/explorer.html, the page that `lbs explore` copies out. */

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import hljs from "highlight.js";
import { laws, moduleOf } from "../../../laws/pearl.ts";
import { sourceOf } from "../../package.ts";
import type { PageData } from "../data.ts";
import { layOutMap } from "./map.ts";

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

const paths = new Set(laws.flatMap((law) => [moduleOf(law), ...law.code]));
const clauses = sourceOf("derived/step.ts").matchAll(/(step '.*?) +(shift|reset|reduce)$/gm);
const data: PageData = {
  sources: Object.fromEntries(
    [...paths].map((path) => [path, hljs.highlight(sourceOf(path), { language: "ts" }).value]),
  ),
  clauses: Object.fromEntries([...clauses].map(([, equation, name]) => [name, equation])),
  map: layOutMap(),
  worker: bundle("worker.ts"),
};
const [script, style] = [bundle("page/main.tsx"), bundle("page/style.css")];
const hash = (text: string): string =>
  `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; worker-src blob:; img-src data:`;

mkdirSync("dist", { recursive: true });
writeFileSync(
  "dist/explorer.html",
  `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>The longest balanced segment, calculated</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page runs the derivation, so it needs JavaScript.</noscript>
<div id="page"></div>
<script id="data" type="application/json">${JSON.stringify(data).replace(/<(?=\/script|!--)/gi, "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
<!--
${[".", ...bundled].map(licence).join("\n\n").replaceAll("--", "–")}
-->
`,
);
