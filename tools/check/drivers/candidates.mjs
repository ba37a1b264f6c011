/** The functions in a JavaScript file that could be its solution. */

import { load } from "./load.mjs";

/** @typedef {{ kind: "export" | "function", name: string, solve: Function }} Candidate */

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const DECLARED = String.raw`(?<=\b(?:function|class)[\s*]+)${NAME}`;
const ASSIGNED = String.raw`(?<![\p{ID_Continue}$.])${NAME}(?=\s*[=:])`;

const TEST_WORDS =
  "describe suite it test expect before after beforeAll afterAll beforeEach afterEach jest";

/**
 * A file's own names cannot be listed from outside. So each word that looks like one is tried, by a
 * last line that is added to the file.
 * @param {import("./load.mjs").File} file
 * @returns {Promise<Candidate[]>}
 */
export async function candidatesIn(file) {
  const words = new Set(file.text.match(new RegExp(`${DECLARED}|${ASSIGNED}`, "gu")));
  const names = [...words].filter((name) => isVariable(name) && !(name in globalThis));
  const getters = names.map((name) => `${name}: typeof ${name} === "function" ? ${name} : 0`);
  const skip = skipTests();
  const { exports: loaded } = await load({
    ...file,
    text: `${file.text}\n;globalThis.lbsTopLevel = { ${getters} };`,
  });

  const own = Object.entries(fieldsOf(Reflect.get(globalThis, "lbsTopLevel")));
  const all = [
    ...Object.entries(exportsOf(loaded)).flatMap(([name, value]) =>
      candidatesOf("export", name, value),
    ),
    ...own.flatMap(([name, value]) =>
      name === "require" || value === skip ? [] : candidatesOf("function", name, value),
    ),
  ];
  // An export is usually one of the file's own names as well.
  return all.filter(({ name }, i) => i === all.findIndex((other) => other.name === name));
}

/** The file's own tests are passed over: each of a test runner's words does nothing. */
function skipTests() {
  /** @type {Function} */
  const skip = new Proxy(() => {}, {
    get: (_, key) => (key === "then" ? undefined : skip),
    apply: () => skip,
  });
  for (const word of TEST_WORDS.split(" ")) Reflect.set(globalThis, word, skip);
  return skip;
}

/**
 * @param {unknown} value
 * @returns {Record<string, unknown>}
 */
const fieldsOf = (value) =>
  typeof value === "object" || typeof value === "function" ? { ...value } : {};

/**
 * CommonJS arrives as its `module.exports`, or as a module that has that for its default export.
 * @param {unknown} loaded
 */
function exportsOf(loaded) {
  const main = typeof loaded === "function" ? loaded : fieldsOf(loaded).default;
  return { default: main, ...fieldsOf(loaded), ...fieldsOf(main) };
}

/** @param {string} name */
function isVariable(name) {
  try {
    return Boolean(new Function(`"use strict"; async () => { let ${name}; }`));
  } catch {
    return false;
  }
}

/**
 * A function, or the methods of a class. Each call gets a new object, as on the sites.
 * @param {Candidate["kind"]} kind
 * @param {string} name
 * @param {unknown} value
 * @returns {Candidate[]}
 */
function candidatesOf(kind, name, value) {
  if (typeof value !== "function") return [];
  if (!/^class\b/.test(String(value)))
    return kind === "export" || takesOne(value) ? [{ kind, name, solve: value }] : [];
  const owners = [
    { holder: value, make: () => value },
    { holder: value.prototype, make: () => Reflect.construct(value, []) },
  ];
  return owners.flatMap(({ holder, make }) =>
    Object.entries(Object.getOwnPropertyDescriptors(holder))
      .filter(([key, method]) => key !== "constructor" && takesOne(method.value))
      .map(([key]) => ({
        kind,
        name: `${value.name}.${key}`,
        solve: (/** @type {string} */ input) => make()[key](input),
      })),
  );
}

/**
 * `length` leaves out a parameter that has a default, so then its text is looked at.
 * @param {unknown} f
 */
function takesOne(f) {
  if (typeof f !== "function") return false;
  const hasParameter = /^[^(]*\(\s*[^\s)]/.test(String(f));
  return f.length === 1 || (f.length === 0 && hasParameter);
}
