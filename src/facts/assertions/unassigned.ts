/** A `!` also silences "used before being assigned", which is an effect though the type stays the same. */
import ts from "typescript";
import { isAmbient, isConstant } from "../../compiler/declarations";
import { isAssigned, isCalledOnTheSpot, withWrappers } from "../../compiler/expressions";
import { eventAt, flowAt, flowsBefore } from "../../compiler/internals/flow";
import { descendants } from "../../compiler/nodes";
import { overwrites } from "../../types/narrowing/reference";

const { SyntaxKind } = ts;
const SETTING = [
  SyntaxKind.EqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.AmpersandAmpersandEqualsToken,
];

/**
 * Whether the compiler would report the operand as unassigned without the `!`. That takes a variable right before
 * the `!`: for a field, or a name in parentheses, the error stays.
 */
export function silencesUnassigned(
  checker: ts.TypeChecker,
  { expression: name }: ts.NonNullExpression,
): "yes" | "no" | "unsure" {
  if (!ts.isIdentifier(name) || isSet(name)) return "no";
  const variable = checker.getSymbolAtLocation(name)?.valueDeclaration;
  if (!variable || !ts.isVariableDeclaration(variable) || isConstant(variable)) return "no";
  if (variable.initializer || variable.exclamationToken || isAmbient(variable)) return "no";
  const mentionsIn = (node: ts.Node): ts.Identifier[] =>
    descendants(node, ts.isIdentifier).filter(
      (other) => other.text === name.text && overwrites(checker, other, name),
    );
  const container = flowContainerOf(name);
  // A function may run at any time, so an outer variable is reported only if nothing at all assigns to it.
  if (
    container !== flowContainerOf(variable) &&
    (!isLocalLet(variable) || mentionsIn(variable.getSourceFile()).some(isSet))
  )
    return "no";

  let [reachesStart, isTested] = [false, false];
  const end = flowAt(name);
  const reached = new Set(end && [end]);
  for (const flow of reached) {
    const event = eventAt(flow);
    if (event?.kind === "start") {
      if (event.outside && event.outside !== flowAt(container)) reached.add(event.outside);
      else reachesStart = true;
    } else if (event?.kind === "assignment") {
      if (overwrites(checker, event.node, name) && !isUpdated(event.node)) continue;
    } else if (event) {
      // An earlier test of the variable may have ruled out that it is unassigned.
      isTested ||= mentionsIn(event.kind === "case" ? event.node.expression : event.node).length > 0;
    }
    for (const before of flowsBefore(flow)) reached.add(before);
  }
  return !reachesStart ? "no" : isTested ? "unsure" : "yes";
}

function isSet(target: ts.Node): boolean {
  return isAssigned(target) && !isUpdated(target);
}

/** `count++` and `count += 1` need a value to begin with, so they do not count as giving one. */
function isUpdated(target: ts.Node): boolean {
  const { parent } = withWrappers(target);
  return ts.isBinaryExpression(parent)
    ? !SETTING.includes(parent.operatorToken.kind)
    : ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent);
}

/** A `let` that neither another file nor its own loop can assign to. */
function isLocalLet(variable: ts.VariableDeclaration): boolean {
  const { flags, parent: statement } = variable.parent;
  if (!(flags & ts.NodeFlags.Let) || ts.isForOfStatement(statement) || ts.isForInStatement(statement))
    return false;
  const isGlobal =
    ts.isVariableStatement(statement) &&
    ts.isSourceFile(statement.parent) &&
    !ts.isExternalModule(statement.parent);
  return !isGlobal && !(ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export);
}

/** The code within which the compiler follows assignments. A function that is called on the spot is part of it. */
function flowContainerOf(node: ts.Node): ts.Node {
  const isContainer = (around: ts.Node): boolean =>
    ts.isFunctionLike(around)
      ? !isCalledOnTheSpot(around)
      : ts.isModuleBlock(around) || ts.isPropertyDeclaration(around);
  return ts.findAncestor(node.parent, isContainer) ?? node.getSourceFile();
}
