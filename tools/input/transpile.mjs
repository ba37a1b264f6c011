/**
 * From a file in TypeScript or JavaScript to the body of a function, with its code on the same lines.
 * The work is done by the Babel inside jiti. We adjust what that gives, so package.json pins jiti.
 */

import { decorators } from "./decorators.mjs";
import { fields } from "./fields.mjs";
import { isTypeScript, jitiAt } from "./resolve.mjs";

/**
 * @typedef {import("@babel/core").Node} Node
 * @typedef {import("@babel/core").NodePath} Path
 * @typedef {import("@babel/core").types.ImportOrExportDeclaration} Statement
 *
 * @typedef {object} Transpiled
 * @property {string} code It sets `exports` as CommonJS does, and uses the variables of run.mjs.
 * @property {boolean} isEsm It gives its exports with `export`, rather than by CommonJS.
 *
 * @typedef {object} Import What the code passes to `__import`, for all its imports from one module.
 * @property {string} specifier
 * @property {number} line
 * @property {Wanted[]} names The exports that the module must have.
 *
 * @typedef {object} Wanted
 * @property {string} name
 * @property {number} line
 * @property {boolean} mayBeType It is only exported again, for which a type will do.
 */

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

  /** @param {{ node: Statement, scope: Path["scope"] }} path */
  function noteImport({ node, scope }) {
    isEsm ||= node.type !== "ImportDeclaration";
    if (!("source" in node && node.source)) return;
    const specifier = node.source.value;
    /** @type {Import} */
    const known = imports.get(specifier) ?? { specifier, line: lineOf(node), names: [] };
    imports.set(specifier, known);
    for (const part of "specifiers" in node ? node.specifiers : []) {
      const name = nameIn(part);
      const use = isType(node) || isType(part) ? "none" : useOf(part, scope);
      if (name && use !== "none")
        known.names.push({ name, line: lineOf(part), mayBeType: ts && use === "export" });
    }
    // An import moves to the top. If it kept its line there, it would push the code after it down.
    node.loc = null;
  }

  /**
   * @param {typeof import("@babel/core")} babel
   * @returns {import("@babel/core").PluginObj}
   */
  const plugin = ({ types, template }) => ({
    visitor: {
      // Babel exports a `var` inside a block only when it is assigned. A `using` makes such blocks.
      VariableDeclaration(path) {
        if (!isEsm || path.node.kind !== "var" || path.getFunctionParent()) return;
        if (!path.parentPath.isBlockStatement()) return;
        for (const name of Object.keys(path.getBindingIdentifiers()))
          path.insertAfter(template.statement.ast(`${name} = ${name}`));
      },
    },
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
        plugins: [plugin, [decorators, { filename }], [fields, { filename }]],
      },
    }) ?? {};
  if (!error) return { code, isEsm };
  const message = error.message.replace(/^.*?: | \(\d+:\d+\)|\n.*/gs, ""); // "unknown: Unexpected token (2:6)"
  const stack = `SyntaxError: ${message}\n    at ${filename}:${error.loc?.line}:1`;
  throw Object.assign(new SyntaxError(message), { stack });
}

/** @param {Node} node */
const lineOf = (node) => node.loc?.start.line ?? 1;

/** @param {Node} node */
const isType = (node) =>
  ("importKind" in node ? node.importKind : "exportKind" in node && node.exportKind) === "type";

/**
 * The export that one part of an import names, such as the `a` of `a as b`.
 * @param {Node} part
 */
function nameIn(part) {
  if (part.type === "ImportDefaultSpecifier") return "default";
  const id = "imported" in part ? part.imported : part.type === "ExportSpecifier" && part.local;
  return id && ("name" in id ? id.name : id.value);
}

/**
 * What the running code does with one part of an import. It needs nothing of a name that appears only
 * in types, or that it tests with `typeof`.
 * @type {(part: Node, scope: Path["scope"]) => "value" | "export" | "none"}
 */
function useOf(part, scope) {
  if (!("local" in part)) return "none";
  if (part.type === "ExportSpecifier") return "export";
  const uses = scope.getBinding(part.local.name)?.referencePaths ?? [];
  if (uses.some((use) => use.parentPath?.isUnaryExpression({ operator: "typeof" }))) return "none";
  const inCode = uses.filter(
    (use) => !use.find((outer) => outer.isTSType() || outer.isTSQualifiedName()),
  );
  if (inCode.length === 0) return "none";
  return inCode.every((use) => use.parent.type.startsWith("Export")) ? "export" : "value";
}
