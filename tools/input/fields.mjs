/**
 * Before ES2022, TypeScript assigns the fields of a class in its constructor, after any parameter
 * properties. So in `class A { b = this.a; constructor(readonly a: number) {} }`, b gets the value of a.
 */

import { compilerOptionsOf } from "./resolve.mjs";

/**
 * Are fields assigned in the constructor, rather than defined before it runs?
 * @param {string} file
 */
export function assignsFields(file) {
  const { target = "", useDefineForClassFields } = compilerOptionsOf(file);
  return !(useDefineForClassFields ?? !/^es([356]|201.|202[01])$/i.test(target));
}

/**
 * A Babel plugin. Each initialiser becomes a private method, which stays on its line, and the constructor calls those.
 * @param {typeof import("@babel/core")} babel
 * @param {{ filename: string }} options
 * @returns {import("@babel/core").PluginObj}
 */
export function fields({ types, template }, { filename }) {
  /** @param {import("@babel/core").Node} statement */
  const callsSuper = (statement) =>
    types.isExpressionStatement(statement) &&
    types.isCallExpression(statement.expression) &&
    types.isSuper(statement.expression.callee);

  /** @param {import("@babel/core").NodePath<import("@babel/core").types.ClassBody>} path */
  function ClassBody({ node }) {
    const maker = node.body.find((member) => types.isClassMethod(member, { kind: "constructor" }));
    if (
      !types.isClassMethod(maker) ||
      !maker.params.some((each) => types.isTSParameterProperty(each))
    )
      return;
    if (!assignsFields(filename)) return;

    /** @type {import("@babel/core").types.Statement[]} */
    const calls = [];
    node.body = node.body.flatMap((member, n) => {
      const isField = types.isClassProperty(member) || types.isClassPrivateProperty(member);
      if (!isField || member.static) return member;
      // To declare a public field would overwrite what the base class has put there.
      const declaration = types.isClassPrivateProperty(member) ? [member] : [];
      if (!member.value) return declaration;
      const key = types.isClassProperty(member)
        ? types.toComputedKey(member)
        : types.cloneNode(member.key);
      const field = types.memberExpression(types.thisExpression(), key, !types.isPrivateName(key));
      const body = types.blockStatement([template.statement.ast`${field} = ${member.value};`]);
      const name = () => types.privateName(types.identifier(`__initialise${n}`));
      calls.push(
        template.statement.ast`${types.memberExpression(types.thisExpression(), name())}();`,
      );
      member.value = null;
      return [...declaration, types.classPrivateMethod("method", name(), [], body)];
    });
    maker.body.body.splice(maker.body.body.findIndex(callsSuper) + 1, 0, ...calls);
  }
  return { visitor: {}, pre: ({ path }) => path.traverse({ ClassBody }) };
}
