/**
 * From a file in TypeScript or JavaScript to the body of a function, with its code on the same lines.
 * The work is done by the Babel inside jiti. We adjust what that gives, so package.json pins jiti.
 */

import { createRequire } from "node:module";
import { decorators } from "./decorators.mjs";
import { isTypeScript } from "./resolve.mjs";

/**
 * @typedef {object} Transpiled
 * @property {string} code It sets `exports` as CommonJS does, and uses the variables of run.mjs.
 * @property {boolean} isEsm It gives its exports with `export`, rather than by CommonJS.
 *
 * @typedef {object} Import What the code passes to `__import`, for all its imports from one module.
 * @property {string} specifier
 * @property {number} line
 * @property {[name: string, line: number][]} names The exports that the module must have.
 */

/**
 * It is loaded on first use, since a plain script needs none of it.
 * @param {string} file
 * @returns {import("jiti").Jiti}
 */
export const jitiAt = (file) =>
  createRequire(import.meta.url)("jiti").createJiti(file, {
    fsCache: false,
    interopDefault: false,
  });

/**
 * Unless `isAsync`, the code does not wait for its imports.
 * @param {string} filename
 * @param {string} source
 * @param {boolean} isAsync
 * @returns {Transpiled}
 */
export function transpile(filename, source, isAsync) {
  const ts = isTypeScript(filename);
  /** @type {Map<string, Import>} */
  const imports = new Map();
  let isEsm = false;

  /**
   * @param {import("@babel/core").NodePath<import("@babel/core").types.ImportDeclaration | import("@babel/core").types.ExportDeclaration>} path
   */
  function noteImport({ node, scope }) {
    isEsm ||= node.type !== "ImportDeclaration";
    if (!("source" in node && node.source)) return;
    const specifier = node.source.value;
    const known = imports.get(specifier) ?? { specifier, line: lineOf(node), names: [] };
    imports.set(specifier, known);
    for (const each of "specifiers" in node ? node.specifiers : []) {
      if (!("local" in each) || each.type === "ImportNamespaceSpecifier") continue;
      const id = "imported" in each ? each.imported : "exported" in each ? each.local : undefined;
      const name = id ? ("name" in id ? id.name : id.value) : "default";
      const uses = scope.getBinding(each.local.name)?.referencePaths ?? [];
      const isMarked = [node, each].some((part) => Object.values(part).includes("type"));
      // What is only exported again may be a type. Then its name is all that we can go by.
      const isPassedOn = "exported" in each || uses.some(({ key }) => key === "local");
      const isValue = uses.some(isAsValue) || (isPassedOn && !(ts && /^\p{Lu}/u.test(name)));
      const isOptional = uses.some(({ parentPath }) =>
        parentPath?.isUnaryExpression({ operator: "typeof" }),
      );
      if (isValue && !isMarked && !isOptional) known.names.push([name, lineOf(each)]);
    }
    // An import moves to the top. If it kept its line there, it would push the code after it down.
    node.loc = null;
  }

  /**
   * @param {typeof import("@babel/core")} babel
   * @returns {import("@babel/core").PluginObj}
   */
  const plugin = ({ types, template }) => ({
    visitor: {},
    pre: ({ path }) =>
      path.traverse({
        ImportDeclaration: noteImport,
        ExportDeclaration: noteImport,
        Import: (word) => void word.replaceWith(types.identifier("__importLater")),
        MetaProperty(meta) {
          if (meta.node.meta.name === "import") meta.replaceWith(types.identifier("import_meta"));
        },
        AwaitExpression(wait) {
          if (isAsync || wait.getFunctionParent()) return;
          const problem = "a file that is loaded by require cannot await outside a function";
          throw Object.assign(new Error(problem), { loc: wait.node.loc?.start });
        },
      }),
    // By now jiti has made each import into `await jitiImport("./other.ts")`.
    post: ({ path }) =>
      path.traverse({
        AwaitExpression(wait) {
          const call = wait.node.argument;
          if (
            !types.isCallExpression(call) ||
            !types.isIdentifier(call.callee, { name: "jitiImport" })
          )
            return;
          const specifier = types.isStringLiteral(call.arguments[0]) ? call.arguments[0].value : "";
          const wanted = types.valueToNode(
            imports.get(specifier) ?? { specifier, line: 1, names: [] },
          );
          const loaded = template.expression.ast`__import(${wanted})`;
          wait.replaceWith(
            template.expression.ast`${isAsync ? types.awaitExpression(loaded) : loaded}.exports`,
          );
        },
      }),
  });

  const { code = "", error } =
    jitiAt(import.meta.url).options.transform?.({
      filename,
      source,
      ts,
      jsx: /x$/i.test(filename),
      async: true,
      babel: {
        sourceType: "unambiguous",
        parserOpts: { allowReturnOutsideFunction: true },
        plugins: [plugin, [decorators, { filename }]],
      },
    }) ?? {};
  if (!error) return { code, isEsm };
  const message = error.message.replace(/^.*?: | \(\d+:\d+\)|\n.*/gs, ""); // "unknown: Unexpected token (2:6)"
  const stack = `SyntaxError: ${message}\n    at ${filename}:${error.loc?.line}`;
  throw Object.assign(new SyntaxError(message), { stack });
}

/** @param {import("@babel/core").Node} node */
const lineOf = (node) => node.loc?.start.line ?? 1;

/** @param {import("@babel/core").NodePath} use */
const isAsValue = (use) =>
  use.key !== "local" && !use.find((outer) => outer.isTSType() || outer.isTSQualifiedName());
