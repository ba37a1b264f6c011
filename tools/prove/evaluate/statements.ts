/** The statements of the subset. */

import ts from "#typescript";
import { and, FALSE, type LogicTerm, not, some, TRUE } from "../logic/terms.ts";
import { outside, type Refusal } from "../refusal.ts";
import { isFunctionNode } from "../source/instrument.ts";
import { bare, isConst } from "../source/names.ts";
import { adviceOn, FOR_A_LOOP, FOR_A_VARIABLE } from "./advice.ts";
import type { Context } from "./context.ts";
import { andThen, type Ending, fork, GOES_ON, resultOf, returning } from "./endings.ts";
import { identical } from "./equality.ts";
import { condition, evaluate, placing } from "./expressions.ts";
import { type Block, bind, blockOf, including } from "./scope.ts";
import { type Scope, UNDEFINED, type Value } from "./value.ts";

/** What the body of a function returns. */
export function runBlock(cx: Context, body: ts.Block, scope: Scope): Value {
  demandSubset(body);
  return resultOf(cx, execute(cx, body, scope), () => UNDEFINED);
}

/** All of a body is looked over, even what is never reached, since a `var` there would hide a name. */
function demandSubset(body: ts.Block): void {
  const unread = unreadIn(body);
  // A loop is named first, since it is the reason for the `let` above it.
  const loop = unread.find((node) => ts.isIterationStatement(node, true));
  if (loop) throw outside("a loop", FOR_A_LOOP).at(loop);
  if (unread[0]) throw refusalOf(unread[0]).at(unread[0]);
}

function unreadIn(node: ts.Statement): readonly ts.Statement[] {
  const isSimple =
    (ts.isVariableStatement(node) && isConst(node.declarationList) && !node.modifiers) ||
    (ts.isBreakStatement(node) && !node.label) ||
    (ts.isFunctionDeclaration(node) && node.body !== undefined) ||
    ts.isReturnStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isEmptyStatement(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node);
  return isSimple ? [] : (statementsIn(node)?.flatMap(unreadIn) ?? [node]);
}

function refusalOf(node: ts.Statement): Refusal {
  if (ts.isVariableStatement(node)) return outside("a `let` or a `var`", FOR_A_VARIABLE);
  if (!ts.isExpressionStatement(node))
    return outside(`a \`${node.getFirstToken()?.getText()}\` statement`);
  if (!ts.isCallExpression(node.expression)) return outside("an assignment", FOR_A_VARIABLE);
  const name = node.expression.expression.getLastToken()?.getText() ?? "";
  return outside(
    `a call of ${name} that is made only for its effect`,
    adviceOn(name) ?? "Remove it, or return a new value in place of changing one",
  );
}

function statementsIn(node: ts.Statement): readonly ts.Statement[] | undefined {
  if (ts.isBlock(node)) return node.statements;
  if (ts.isSwitchStatement(node)) return statementsOf(node);
  return ts.isIfStatement(node) ? [node.thenStatement, node.elseStatement ?? []].flat() : undefined;
}

function execute(cx: Context, node: ts.Statement | undefined, scope: Scope): Ending {
  if (!node) return GOES_ON;
  if (ts.isThrowStatement(node)) return cx.path.fail();
  if (ts.isBreakStatement(node)) return { ...GOES_ON, breaks: TRUE };
  if (ts.isBlock(node)) return inTurn(cx, node.statements, enter(node.statements, scope));
  if (ts.isSwitchStatement(node)) return switchOn(cx, node, scope);
  if (ts.isReturnStatement(node))
    return returning(node.expression ? evaluate(cx, node.expression, scope) : UNDEFINED);
  if (!ts.isIfStatement(node)) return GOES_ON;
  return fork(
    cx,
    condition(cx, node.expression, scope),
    () => execute(cx, node.thenStatement, scope),
    () => execute(cx, node.elseStatement, scope),
  );
}

/** The block of some statements, as it stands before the first. Functions are hoisted. */
function enter(statements: readonly ts.Statement[], outer: Scope): Block {
  const declarations = statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
  let block = blockOf(
    declarations.map(({ name }) => name),
    outer,
  );
  for (const node of statements.filter(ts.isFunctionDeclaration))
    block = including(block, node.name?.text ?? "", { kind: "local function", node });
  return block;
}

function inTurn(cx: Context, [node, ...rest]: readonly ts.Statement[], before: Block): Ending {
  if (!node) return GOES_ON;
  if (!ts.isVariableStatement(node))
    return andThen(cx, execute(cx, node, before), () => inTurn(cx, rest, before));
  let block = before;
  for (const { name, initializer } of node.declarationList.declarations) {
    if (!initializer) throw outside("a const with no value").at(node);
    const f = bare(initializer);
    block =
      ts.isIdentifier(name) && isFunctionNode(f)
        ? including(block, name.text, { kind: "local function", node: f })
        : bind(cx, name, evaluate(cx, initializer, block), block);
  }
  return inTurn(cx, rest, block);
}

const statementsOf = ({ caseBlock }: ts.SwitchStatement): readonly ts.Statement[] =>
  caseBlock.clauses.flatMap(({ statements }) => statements);

/** A switch is one block. Control enters at the first case that matches, and falls through. */
function switchOn(cx: Context, node: ts.SwitchStatement, scope: Scope): Ending {
  const subject = evaluate(cx, node.expression, scope);
  const block = enter(statementsOf(node), scope);
  const { clauses } = node.caseBlock;

  // A case is evaluated only if none before it has matched.
  const matches: LogicTerm[] = [];
  for (const clause of clauses) {
    const earlier = some(matches);
    const tried = (): LogicTerm =>
      ts.isCaseClause(clause)
        ? placing(clause.expression, () =>
            identical(cx, subject, evaluate(cx, clause.expression, block)),
          )
        : FALSE;
    matches.push(
      cx.path.fork(
        earlier,
        () => FALSE,
        tried,
        (_, test) => and(not(earlier), test),
      ),
    );
  }
  const entries = clauses.map((clause, i) =>
    ts.isDefaultClause(clause) ? not(some(matches)) : (matches[i] ?? FALSE),
  );

  const ending = clauses.reduce((sofar, { statements }, i) => {
    const hasEntered = some(entries.slice(0, i + 1));
    return andThen(cx, sofar, () =>
      fork(
        cx,
        hasEntered,
        () => inTurn(cx, statements, block),
        () => GOES_ON,
      ),
    );
  }, GOES_ON);
  return { ...ending, breaks: FALSE };
}
