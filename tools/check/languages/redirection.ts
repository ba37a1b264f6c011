/** Programs for some judges, and for their authors' own trials, use files of fixed names. */

const COMMENT = /^\s*(#(?!\s*(if|else|endif))|\/\/).*|\/\*[\s\S]*?\*\//gm;

/** What C++ leaves out on a judge, and so here. */
const LOCAL_ONLY =
  /^\s*#\s*(ifndef\s+ONLINE_JUDGE|ifdef\s+(?!ONLINE_JUDGE))[\s\S]*?#\s*(else|endif)/gm;

const OPENING =
  /\b(freopen|f?open|[io]fstream\s*\w*|File\w*|PrintWriter|(?:read|write)FileSync|createReadStream)\s*\(\s*["']([^"']+)["']([^)]*)/g;

/** "it reads in.txt in place of standard input", if the code seems to. */
export function fileInPlaceOfInput(text: string): string | undefined {
  const code = text.replace(COMMENT, "").replace(LOCAL_ONLY, "");
  const [, how = "", file, mode = ""] =
    [...code.matchAll(OPENING)].find(([, , file]) => !file?.startsWith("/dev/")) ?? [];
  const writes = /^of|Output|Writer|^write/.test(how) || /["'][wa]/.test(mode);
  const [verb, stream] = writes ? ["writes", "output"] : ["reads", "input"];
  return file && `it ${verb} the file ${file} in place of standard ${stream}`;
}
