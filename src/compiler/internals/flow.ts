/** The graph of control flow that the checker narrows by. */
import { isAccessExpression } from "ts-api-utils";
import ts from "typescript";

/**
 * A point in the binder's graph of control flow, which runs backwards from each use of a variable. The
 * public API gives a narrowed type, but not what narrowed it.
 */
export interface Flow {
  readonly flags: number;
  id: number;
  node?: ts.Node | SwitchFlow | FinallyFlow;
  antecedent?: Flow | Flow[];
}

interface SwitchFlow {
  readonly switchStatement: ts.SwitchStatement;
  readonly clauseStart: number;
  readonly clauseEnd: number;
}

interface FinallyFlow {
  readonly target: Flow;
  readonly antecedents: Flow[];
}

declare module "typescript" {
  interface Node {
    readonly flowNode?: Flow;
  }

  function getNodeId(node: Node): number;
}

const FLOW = {
  arrayMutation: 256,
  start: 2,
  assignment: 16,
  whenTrue: 32,
  whenFalse: 64,
  call: 512,
  shared: 4096,
};
const AMBIENT = 1 << 25;

export type FlowEvent =
  | { readonly kind: "condition"; readonly node: ts.Expression; readonly holds: boolean }
  | { readonly kind: "case"; readonly node: ts.SwitchStatement; readonly clauses: ts.CaseOrDefaultClause[] }
  | { readonly kind: "assignment"; readonly node: ts.Node }
  | { readonly kind: "call"; readonly node: ts.CallExpression }
  | { readonly kind: "start"; readonly outside: Flow | undefined };

/** The start of a function, where nothing is known yet. */
export const NOTHING_KNOWN: Flow = { flags: FLOW.start, id: 0 };

export function flowAt(node: ts.Node): Flow | undefined {
  return node.flowNode;
}

/** `undefined` for a point where paths only meet. */
export function eventAt({ flags, node }: Flow): FlowEvent | undefined {
  if (flags & FLOW.start)
    return { kind: "start", outside: node && "kind" in node ? node.flowNode : undefined };
  if (!node || "target" in node) return undefined;
  if ("switchStatement" in node) {
    const clauses = node.switchStatement.caseBlock.clauses.slice(node.clauseStart, node.clauseEnd);
    return { kind: "case", node: node.switchStatement, clauses };
  }
  if (flags & FLOW.assignment) return { kind: "assignment", node };
  if (flags & FLOW.call && ts.isCallExpression(node)) return { kind: "call", node };
  const isCondition = flags & (FLOW.whenTrue | FLOW.whenFalse) && ts.isExpression(node);
  return isCondition ? { kind: "condition", node, holds: (flags & FLOW.whenTrue) !== 0 } : undefined;
}

export function flowsBefore({ antecedent }: Flow): readonly Flow[] {
  return Array.isArray(antecedent) ? antecedent : antecedent ? [antecedent] : [];
}

export function flowAssuming(before: Flow, condition: ts.Expression, holds: boolean): Flow {
  return { flags: holds ? FLOW.whenTrue : FLOW.whenFalse, id: 0, node: condition, antecedent: before };
}

/** A copy of the graph before `end`. `instead` names a point to take another's place; one that names itself is not copied. */
export function copyFlow(end: Flow, instead: (flow: Flow) => Flow | undefined): Flow {
  const copies = new Map<Flow, Flow>();
  const copyOf = (original: Flow): Flow => {
    let flow = original;
    for (let next = instead(flow); next; next = instead(flow)) {
      if (next === flow) return flow;
      flow = next;
    }
    const known = copies.get(flow);
    // The checker remembers the type at a shared point; without that, each `if` would double its work.
    if (known) return Object.assign(known, { flags: known.flags | FLOW.shared });
    const copy = { flags: flow.flags & ~FLOW.shared, id: 0, node: flow.node };
    copies.set(flow, copy);
    return copy;
  };
  const result = copyOf(end);
  for (const [{ antecedent, node }, copy] of copies) {
    copy.antecedent = Array.isArray(antecedent) ? antecedent.map(copyOf) : antecedent && copyOf(antecedent);
    if (node && "target" in node)
      copy.node = { target: copyOf(node.target), antecedents: node.antecedents.map(copyOf) };
  }
  return result;
}

const standInId = ts.getNodeId(ts.factory.createNull());

/**
 * The type that a variable, a property or `this` would have at another point of the flow, asked of a stand-in for it.
 * Where a member is read from a generic value, the checker narrows its constraint: `asConstraint` does that.
 */
export function typeAtFlow(
  checker: ts.TypeChecker,
  reference: ts.Identifier | ts.AccessExpression | ts.ThisExpression,
  flowNode: Flow,
  asConstraint: boolean,
): ts.Type {
  const { factory } = ts;
  const { pos, end, flags, parent } = reference;
  const wrap = (expression: ts.Expression, above: ts.Node): ts.Expression =>
    Object.assign(factory.createParenthesizedExpression(expression), { pos, end, flags: 0, parent: above });
  const standInFor = (path: ts.AccessExpression): ts.Expression => {
    const { expression, questionDotToken } = path;
    // Only in a constructor can a field be unassigned. Elsewhere the parentheses would hide that `this` is constant.
    const isHidden =
      expression.kind === ts.SyntaxKind.ThisKeyword && ts.findAncestor(path, ts.isConstructorDeclaration);
    const access = ts.isPropertyAccessExpression(path)
      ? factory.createPropertyAccessExpression(factory.createThis(), path.name)
      : factory.createElementAccessExpression(factory.createThis(), path.argumentExpression);
    return Object.assign(access, {
      flags: flags & ts.NodeFlags.OptionalChain,
      questionDotToken,
      expression: isHidden ? wrap(expression, path) : expression,
    });
  };
  // An ambient name, and `this` in parentheses, are never reported as used before they are assigned.
  const standIn = ts.isIdentifier(reference)
    ? Object.assign(factory.createIdentifier(reference.text), { flags: AMBIENT })
    : isAccessExpression(reference)
      ? standInFor(reference)
      : factory.createThis();
  // Types are cached by the id of the node asked about, so that is a wrapper whose id no real node has.
  const asked = Object.assign(wrap(standIn, parent), { id: standInId });
  const member = Object.assign(factory.createPropertyAccessExpression(asked, "member"), { pos, end, parent });
  Object.assign(standIn, {
    pos,
    end,
    flowNode,
    id: ts.getNodeId(reference),
    parent: asConstraint ? member : asked,
  });
  return checker.getTypeAtLocation(asked);
}

/** The call or assignment that adds to a list which started empty. */
export function additionAt({ flags, node }: Flow): ts.Node | undefined {
  return flags & FLOW.arrayMutation && node && "kind" in node ? node : undefined;
}

/** After a `finally` block: its start, and those of the ways into it that go on to here. */
export function finallyAt({ node }: Flow): FinallyFlow | undefined {
  return node && "target" in node ? node : undefined;
}
