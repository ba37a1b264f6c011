/**
 * TypeScript's `experimentalDecorators`, which are also called legacy decorators. jiti's own version
 * serves for a whole class, but it refuses a decorated field, and moves a method to another line.
 */

import { assignsFields } from "./fields.mjs";
import { compilerOptionsOf } from "./resolve.mjs";

/**
 * A Babel plugin. It takes the decorators off the members, and adds static blocks that apply them.
 * @param {typeof import("@babel/core")} babel
 * @param {{ filename: string }} options
 * @returns {import("@babel/core").PluginObj}
 */
export function decorators({ types, template }, { filename }) {
  const code = template.expression.ast;

  /** @param {import("@babel/core").NodePath<import("@babel/core").types.Decorator>} path */
  function Decorator({ node, parent }) {
    if (compilerOptionsOf(filename).experimentalDecorators) return;
    if (!types.isClass(parent) && !("key" in parent)) return;
    const count = types.isClass(parent) ? "1" : "3";
    node.expression = code`__decorating.legacy(${node.expression}, ${count})`;
  }

  /** @param {import("@babel/core").Node} node */
  function takenFrom(node) {
    if (!("decorators" in node && node.decorators)) return [];
    const all = node.decorators.map((each) => each.expression);
    node.decorators = null;
    return all;
  }

  /** @param {import("@babel/core").NodePath<import("@babel/core").types.ClassBody>} path */
  function exit({ node: { body } }) {
    for (const [n, member] of [...body].entries()) {
      if (!types.isClassMethod(member) && !types.isClassProperty(member)) continue;
      const ofParameters = ("params" in member ? member.params : []).flatMap((parameter, i) =>
        takenFrom(parameter).map((f) => code`(owner, key) => void ${f}(owner, key, ${String(i)})`),
      );
      const all = types.arrayExpression([...takenFrom(member), ...ofParameters]);
      if (all.elements.length === 0) continue;

      const isConstructor = types.isClassMethod(member, { kind: "constructor" });
      const owner = code(member.static || isConstructor ? "this" : "this.prototype");
      const key = isConstructor ? "undefined" : types.toComputedKey(member);
      const call = code`__decorating.member(${all}, ${owner}, ${key})`;
      body.push(types.staticBlock([types.expressionStatement(call)]));

      // A field that is assigned, rather than defined, meets any setter that its decorator made.
      if (types.isClassProperty(member) && !member.static && assignsFields(filename))
        body[n] = types.classPrivateProperty(
          types.privateName(types.identifier(`__field${n}`)),
          member.value && code`this[${key}] = ${member.value}`,
        );
    }
  }
  return { visitor: {}, pre: ({ path }) => path.traverse({ Decorator, ClassBody: { exit } }) };
}

/** What the transpiled code calls. */
export const decorating = {
  /**
   * If tsconfig.json does not say that a decorator is a legacy one, its parameters must show it.
   * @type {(f: Function, count: number) => Function}
   */
  legacy(f, count) {
    if (f.length === count) return f;
    throw new Error(
      "standard decorators are not supported, only those of experimentalDecorators in tsconfig.json",
    );
  },

  /** @type {(all: Function[], owner: object, key: PropertyKey) => void} */
  member(all, owner, key) {
    const before = Object.getOwnPropertyDescriptor(owner, key);
    const after = all.reduceRight((was, f) => f(owner, key, was) || was, before);
    if (after) Object.defineProperty(owner, key, after);
  },
};
