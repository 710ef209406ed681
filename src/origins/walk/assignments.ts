/** What the flow graph says was put into a variable. */
import { isAccessExpression, isIntrinsicAnyType, isIntrinsicNeverType } from "ts-api-utils";
import ts from "typescript";
import {
  isAssigned,
  isAssignment,
  isNullishValue,
  withoutParentheses,
  withWrappers,
} from "../../compiler/expressions";
import {
  additionAt,
  eventAt,
  finallyAt,
  type Flow,
  flowAt,
  flowsBefore,
} from "../../compiler/internals/flow";
import { overwrites } from "../../types/narrowing/reference";

/** The flow graph has only the target of an assignment, which may be deep in a pattern. Any other node is left as it is. */
export function wholeAssignment(target: ts.Node): ts.Node {
  if (ts.isBindingElement(target)) return wholeAssignment(ts.walkUpBindingElementsAndPatterns(target));
  const node = withWrappers(target);
  const { parent } = node;
  const loop = ts.isVariableDeclaration(node) ? parent.parent : parent;
  if ((ts.isForOfStatement(loop) || ts.isForInStatement(loop)) && loop.expression !== node) return loop;
  if (ts.isBinaryExpression(parent) && isAssignment(parent) && parent.left === node)
    // In a pattern, `= value` is only a default.
    return isAssigned(parent) ? wholeAssignment(parent) : parent;
  if (!isAssigned(node)) return target;
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) return wholeAssignment(parent);
  return ts.isObjectLiteralElement(parent) ? wholeAssignment(parent.parent) : target;
}

/** The value that the target gets as a whole, and not through a pattern or a loop. */
export function assignedValue(target: ts.Node): ts.Expression | undefined {
  if (ts.isVariableDeclaration(target)) return target.initializer;
  const whole = wholeAssignment(target);
  return ts.isBinaryExpression(whole) && whole.left === withWrappers(target) ? whole.right : undefined;
}

/** The values that were added to a list on some way from its `[]` to this use of it, in source order. */
export function addedBefore(checker: ts.TypeChecker, list: ts.Identifier, element: ts.Type): ts.Expression[] {
  const added: ts.Expression[] = [];
  const end = flowAt(list);
  const reached = new Set(end && [end]);
  // Of the ways into a `finally` block, only some go on to the code after it.
  const waysInto = new Map<Flow, readonly Flow[]>();
  for (const flow of reached) {
    const event = eventAt(flow);
    if (event?.kind === "assignment" && overwrites(checker, event.node, list)) {
      // A list that starts with elements has a fixed type.
      if (!isEmpty(assignedValue(event.node))) return [];
      continue;
    }
    if (event?.kind === "call" && neverReturns(checker, event.node)) continue;
    // Where the compiler does not look outside a function, the elements are `any`.
    if (event?.kind === "start" && event.outside && !isIntrinsicAnyType(element)) reached.add(event.outside);
    const [block, addition] = [finallyAt(flow), additionAt(flow)];
    if (block) waysInto.set(block.target, block.antecedents);
    if (addition) added.push(...addedBy(checker, addition, list));
    for (const earlier of waysInto.get(flow) ?? flowsBefore(flow)) reached.add(earlier);
  }
  return added.sort((a, b) => a.pos - b.pos);
}

function isEmpty(assigned: ts.Expression | undefined): boolean {
  const value = assigned && withoutParentheses(assigned);
  return (
    value !== undefined &&
    (ts.isArrayLiteralExpression(value) ? value.elements.length === 0 : isNullishValue(value))
  );
}

function neverReturns(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  return isIntrinsicNeverType(checker.getTypeAtLocation(call));
}

/** `change` is a call of `push` or `unshift`, or an assignment to an element, of this list or another. */
function addedBy(checker: ts.TypeChecker, change: ts.Node, list: ts.Identifier): readonly ts.Expression[] {
  const isOwn = (access: ts.Expression): boolean =>
    isAccessExpression(access) && overwrites(checker, withoutParentheses(access.expression), list);
  if (ts.isCallExpression(change)) return isOwn(change.expression) ? change.arguments : [];
  return ts.isBinaryExpression(change) && isOwn(change.left) ? [change.right] : [];
}
