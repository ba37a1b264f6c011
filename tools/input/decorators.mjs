/**
 * TypeScript's `experimentalDecorators` on the members of a class. jiti's own version refuses a
 * decorated field, and moves the class's code to other lines.
 */

import { compilerOptionsOf } from "./resolve.mjs";

/**
 * A Babel plugin. It takes the decorators off the members, and adds a static block that applies them.
 * @param {typeof import("@babel/core")} babel
 * @param {{ filename: string }} options
 * @returns {import("@babel/core").PluginObj}
 */
export function decorators({ types, template }, { filename }) {
  /** @param {import("@babel/core").Node} node */
  const takenFrom = (node) =>
    ("decorators" in node ? (node.decorators?.splice(0) ?? []) : []).map(
      ({ expression }) => expression,
    );

  /** @param {import("@babel/core").NodePath<import("@babel/core").types.ClassBody>} path */
  function ClassBody({ node: { body } }) {
    for (const [n, member] of [...body].entries()) {
      if (!types.isClassMethod(member) && !types.isClassProperty(member)) continue;
      const ofParameters = ("params" in member ? member.params : []).flatMap((parameter, i) =>
        takenFrom(parameter).map(
          (f) => template.expression.ast`(owner, key, _) => void ${f}(owner, key, ${String(i)})`,
        ),
      );
      const all = types.arrayExpression([...takenFrom(member), ...ofParameters]);
      if (all.elements.length === 0) continue;

      const {
        experimentalDecorators = false,
        target = "",
        useDefineForClassFields = !/^es([356]|201.|202[01])$/i.test(target),
      } = compilerOptionsOf(filename);
      const isConstructor = types.isClassMethod(member, { kind: "constructor" });
      const owner = member.static || isConstructor ? "this" : "this.prototype";
      const key = isConstructor ? "undefined" : types.toComputedKey(member);
      const call = template.statement
        .ast`__decorate(${all}, ${template.expression.ast(owner)}, ${key}, ${String(experimentalDecorators)})`;
      body.push(types.staticBlock([call]));

      // Under these options a field is assigned, and so meets any setter that its decorator made.
      if (types.isClassProperty(member) && !member.static && !useDefineForClassFields)
        body[n] = types.classPrivateProperty(
          types.privateName(types.identifier(`__field${n}`)),
          member.value && template.expression.ast`this[${key}] = ${member.value}`,
        );
    }
  }
  return { visitor: {}, pre: ({ path }) => path.traverse({ ClassBody }) };
}

/**
 * What that static block calls.
 * @param {Function[]} all
 * @param {object} owner
 * @param {PropertyKey} key
 * @param {boolean} isLegacy whether tsconfig.json says so. If not, only a third parameter shows it.
 */
export function decorate(all, owner, key, isLegacy) {
  if (!isLegacy && all.some((f) => f.length < 3))
    throw new Error(
      "standard decorators are not supported, only those of experimentalDecorators in tsconfig.json",
    );
  const before = Object.getOwnPropertyDescriptor(owner, key);
  const after = all.reduceRight((descriptor, f) => f(owner, key, descriptor) || descriptor, before);
  if (after) Object.defineProperty(owner, key, after);
}
