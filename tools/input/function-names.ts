/** The name by which a reader would find some line of code: that of the function around it. */

import { existsSync, readFileSync } from "node:fs";
import {
  isCallExpression,
  isFunction,
  isIdentifier,
  isStringLiteral,
  type Node,
} from "@babel/types";
import type { Place } from "../../laws/kit/internal.ts";
import { nodesIn, statementsIn } from "../views/declarations.ts";

/** Some code that has a name, and the lines that it spans. */
interface Named {
  readonly name: string;
  readonly line: number;
  readonly lastLine: number;
  readonly isFunction: boolean;
}

/**
 * The innermost function that has a name and spans this line, with the line on which it starts.
 * If there is none, it is the constant that the line is part of. `called` is what V8 calls the
 * function there, which tells apart two functions on one line.
 */
export function namedAround(
  { file, line }: Place,
  called = "",
): Pick<Named, "name" | "line"> | undefined {
  const around = namedIn(file).filter((each) => each.line <= line && line <= each.lastLine);
  const functions = around.filter((each) => each.isFunction);
  return functions.findLast(({ name }) => name === called) ?? functions.at(-1) ?? around.at(-1);
}

const parsed = new Map<string, readonly Named[]>();

/** Each comes before those that lie within it. */
function namedIn(file: string): readonly Named[] {
  const known = parsed.get(file);
  if (known) return known;
  const source = existsSync(file) ? readFileSync(file, "utf8") : "";
  const found = statementsIn(source)
    .flatMap(nodesIn)
    .flatMap((node) => {
      const [name, code] = namingIn(node) ?? [];
      if (!name || !node.loc) return [];
      const { start, end } = node.loc;
      return { name, line: start.line, lastLine: end.line, isFunction: isFunction(code) };
    });
  parsed.set(file, found);
  return found;
}

const nameOf = (node: Node | null | undefined): string => (isIdentifier(node) ? node.name : "");

/** The name that this piece of syntax gives, and the code that it gives it to. */
function namingIn(node: Node): readonly [name: string, code?: Node | null] | undefined {
  switch (node.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
      return [nameOf(node.id), node];
    case "ObjectMethod":
    case "ClassMethod":
      return [nameOf(node.key), node];
    case "VariableDeclarator":
      return [nameOf(node.id), node.init];
    case "ObjectProperty":
    case "ClassProperty":
      return isFunction(node.value) ? [nameOf(node.key), node.value] : undefined;
    default: {
      // named("sum", (ns) => …)
      const isNaming = isCallExpression(node) && nameOf(node.callee) === "named";
      const [name, code] = isNaming ? node.arguments : [];
      return isStringLiteral(name) && isFunction(code) ? [name.value, code] : undefined;
    }
  }
}
