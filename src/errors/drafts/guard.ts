/** A test that is put before the statement that uses a value, and leaves when the value will not do. */
import {
  isAccessExpression,
  isIntrinsicUnknownType,
  isIntrinsicVoidType,
  unionConstituents,
} from "ts-api-utils";
import ts from "typescript";
import {
  isAssigned,
  isAssignment,
  isLogical,
  withoutWrappers,
  withParentheses,
  withWrappers,
} from "../../compiler/expressions";
import { descendants, isInStatementList } from "../../compiler/nodes";
import { commentsIn } from "../../edits/writing/comments";
import { insert, insertBefore, joinStatements, replace } from "../../edits/writing/edits";
import { builtIn, nameFor } from "../../edits/writing/names";
import { indentAt, indented, onNewLines, spansLines, styleOf } from "../../edits/writing/style";
import { type Prose, wordsOf } from "../../knowledge/prose";
import { say } from "../../knowledge/say";
import { rootsOf } from "../../origins/link";
import { traceValue } from "../../origins/traceValue";
import type { TextEdit } from "../../text/span";
import { calleeOf, isCall } from "../../types/calls/callSite";
import { isReassigned } from "../../types/narrowing/declared";
import { isFixedReference, isRead } from "../../types/narrowing/reference";
import { declarationOf } from "../../types/symbols";
import { absenceIn, presenceTest } from "../absence";
import { shortText } from "../quoting";
import type { ErrorSite, FixDraft } from "../site";
import { editsAt, runTimeFix } from "./draft";

interface EarlyExit {
  /** The condition under which the value will not do. */
  readonly refusal: (reference: string) => string;
  readonly exit:
    { readonly kind: "throw"; readonly message: Prose } | { readonly kind: "rethrow" | "returnNull" };
}

/** A statement, or an arrow function whose body is an expression. */
type Holder = ts.Statement | ts.ArrowFunction;

export function guarding(
  site: ErrorSite,
  value: ts.Expression,
  { refusal, exit }: EarlyExit,
): FixDraft | undefined {
  const holder = alwaysEvaluatedBy(value);
  const isNamed = isFixedReference(value);
  if (!holder || (!isNamed && !canBeLifted(site, value, holder))) return undefined;
  const { quoted, semicolon } = styleOf(site.source);
  const reference = isNamed ? value.getText() : nameFor(site, value);
  const leave =
    exit.kind === "throw"
      ? `throw new ${builtIn(site, "Error", value)}(${quoted(wordsOf(exit.message))})`
      : exit.kind === "rethrow"
        ? `throw ${reference}`
        : "return null";
  const test = refusal(reference).replace(/"(\w+)"/g, (_, word: string) => quoted(word));
  const lines = [
    ...(isNamed ? [] : [`const ${reference} = ${value.getText()}${semicolon}`]),
    `if (${test}) ${leave}${semicolon}`,
  ];
  const title = say(exit.kind === "returnNull" ? "errors.fix.returnNullIf" : "errors.fix.throwIf", { test });
  const edits = [
    ...linesBefore(holder, lines),
    ...(isNamed ? [] : [replace(withParentheses(value), reference)]),
  ];
  return runTimeFix("addCheck", title, editsAt(value, ...edits));
}

/** The opposite of a test that narrows. */
function negated(test: string): string {
  const isOneComparison = !/&&|\|\|/.test(test) && test.includes(" === ");
  return isOneComparison
    ? test.replace(" === ", " !== ")
    : /^[\w.]+\([\w.]+\)$/.test(test)
      ? `!${test}`
      : `!(${test})`;
}

/** Where new statements can go that must run just when the value is evaluated, and not more often. */
export function alwaysEvaluatedBy(value: ts.Node): Holder | undefined {
  for (let node = value; ; node = node.parent) {
    const { parent } = node;
    if (ts.isArrowFunction(parent)) return parent.body === node ? parent : undefined;
    if (ts.isStatement(parent)) {
      const repeats = ts.isIterationStatement(parent, false) && !ts.isForOfStatement(parent);
      return repeats || ts.isLabeledStatement(parent.parent) ? undefined : parent;
    }
    const isSkippable =
      (ts.isBinaryExpression(parent) &&
        parent.right === node &&
        (isLogical(parent) || /^(&&|\|\||\?\?)=/.test(parent.operatorToken.getText()))) ||
      (ts.isConditionalExpression(parent) && parent.condition !== node) ||
      (ts.isOptionalChain(parent) && parent.expression !== node) ||
      (ts.isVariableDeclarationList(parent) && parent.declarations[0] !== node);
    const isDeferred =
      ts.isFunctionLike(parent) ||
      ts.isClassElement(parent) ||
      ts.isBindingElement(parent) ||
      ts.isCaseClause(parent);
    if (isSkippable || isDeferred || ts.isSourceFile(parent)) return undefined;
  }
}

/** Whether the code does the same once the value is kept in a `const` above its statement. */
function canBeLifted(site: ErrorSite, value: ts.Expression, holder: Holder): boolean {
  // A method that is taken off its object loses its `this`.
  if (isAccessExpression(withoutWrappers(value)) && isCallee(value)) return false;
  const isEarlier = ({ end }: ts.Node): boolean => end <= value.getStart();
  if (descendants(holder, hasEffect).some(isEarlier)) return false;
  if (descendants(value, hasEffect).length === 0) return true;
  return !descendants(holder, ts.isExpression).some((node) => isEarlier(node) && readsState(site, node));
}

function hasEffect(node: ts.Node): node is ts.Expression {
  if (isCall(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node)) return true;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return isAssigned(node.operand);
  return ts.isDeleteExpression(node) || (ts.isBinaryExpression(node) && isAssignment(node));
}

/** Whether a call could change what the node gives, as `list.pop()` changes `list.length`. */
function readsState({ checker }: ErrorSite, node: ts.Expression): boolean {
  if (ts.isSpreadElement(node.parent) || ts.isSpreadAssignment(node.parent)) return true;
  if (isAccessExpression(node)) return !isCallee(wholePath(node)) && !isAssigned(wholePath(node));
  const declaration = ts.isIdentifier(node) && isRead(node) ? declarationOf(checker, node) : undefined;
  return (
    declaration !== undefined && ts.isVariableDeclaration(declaration) && isReassigned(checker, declaration)
  );
}

function isCallee(expression: ts.Node): boolean {
  const whole = withWrappers(expression);
  return isCall(whole.parent) && calleeOf(whole.parent) === whole;
}

/** `a.b.c` for the `a` or the `a.b` in it. */
export function wholePath(start: ts.Node): ts.Node {
  let end = start;
  while (isAccessExpression(end.parent) && end.parent.expression === end) end = end.parent;
  return end;
}

export function linesBefore(holder: Holder, lines: readonly string[]): TextEdit[] {
  if (!ts.isArrowFunction(holder)) {
    if (isInStatementList(holder)) return [insertBefore(holder, lines)];
    return [insert(holder.getStart(), `{ ${joinStatements(lines)} `), insert(holder.end, " }")];
  }
  const source = holder.getSourceFile();
  const { body, equalsGreaterThanToken: arrow } = holder;
  const { semicolon } = styleOf(source);
  const gap = { start: arrow.end, end: body.getStart() };
  // A comment goes above the `return`, because a line break after that word would end the statement.
  const ending = [...commentsIn(source, gap).map(({ text }) => text), "return "];
  if (!spansLines(source, holder.getStart(), holder.end)) {
    return [
      { ...gap, text: ` { ${joinStatements(lines)} ${ending.join(" ")}` },
      insert(body.end, `${semicolon} }`),
    ];
  }
  const margin = indentAt(source, holder.getStart());
  return [
    { ...gap, text: ` {${onNewLines(source, margin, indented([...lines, ...ending]))}` },
    insert(body.end, semicolon + onNewLines(source, margin, ["}"])),
  ];
}

/**
 * Throws unless the value passes a test that narrows it. `type` is what the test shows it to be.
 * A `null` or an `undefined` that its place allows is let through.
 */
export function requiring(
  site: ErrorSite,
  value: ts.Expression,
  test: (reference: string) => string,
  type: string,
): FixDraft | undefined {
  if (wasInferredTooWide(site, value)) return undefined;
  const message = say("errors.thrown.notOfType", {
    name: nameInMessage(value),
    type,
  });
  const given = site.checker.getTypeAtLocation(value);
  const expected = site.checker.getContextualType(value);
  const taken = (expected ? unionConstituents(expected) : []).map((member) =>
    isIntrinsicVoidType(member) ? site.checker.getUndefinedType() : member,
  );
  const allowed = absenceIn(taken).filter(
    (name) => isIntrinsicUnknownType(given) || absenceIn([given]).includes(name),
  );
  return guarding(site, value, {
    refusal: (reference) =>
      (allowed.length > 0 ? `${presenceTest(reference, allowed)} && ` : "") + negated(test(reference)),
    exit: { kind: "throw", message },
  });
}

/** A call worked the type out from the reader's code, so the cause is there, and a test here would only hide it. */
function wasInferredTooWide(site: ErrorSite, value: ts.Expression): boolean {
  return rootsOf(traceValue(site, value)).some(
    ({ root, node }) =>
      root === "argument" ||
      root === "member" ||
      root === "notInferred" ||
      ts.isObjectLiteralExpression(node) ||
      ts.isArrayLiteralExpression(node),
  );
}

export function requiringInstance(
  site: ErrorSite,
  value: ts.Expression,
  constructor: string,
): FixDraft | undefined {
  return requiring(site, value, (reference) => `${reference} instanceof ${constructor}`, constructor);
}

/** Code with quotes in it would be hard to read inside another string. */
export function nameInMessage(value: ts.Expression): string {
  const text = shortText(value);
  return text === undefined || /["'`]/.test(text) ? wordsOf(say("errors.thrown.value")) : text;
}
