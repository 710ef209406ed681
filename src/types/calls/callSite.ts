/** A call's arguments, matched with the parameters of one signature. */
import { isAccessExpression, isIntrinsicVoidType, isTupleTypeReference } from "ts-api-utils";
import ts from "typescript";
import { withoutParentheses } from "../../compiler/expressions";
import type { Trial } from "../../compiler/internals/trialCalls";
import { isRestParameter } from "./parameters";

export type Call = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

/** What one parameter receives. Only a rest parameter that is not a plain array gets several arguments at once. */
export interface Slot {
  /** Counted from 0. For `this` it is -1. */
  readonly position: number;
  readonly parameter: ts.Symbol;
  readonly values: readonly ts.Expression[];
  /** The compiler leaves a callback with untyped parameters until it has seen the other arguments. */
  readonly takesContext: boolean;
}

export interface CallSite {
  /** In the order written, `this` first. Arguments that have no parameter are left out. */
  readonly slots: readonly Slot[];
  /** How many arguments there are. A spread of an array counts as one. */
  readonly count: number;
  /** The call with nothing in it but these slots. */
  readonly keeping: (slots: readonly Slot[]) => Trial;
}

export function isCall(node: ts.Node): node is Call {
  return ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isTaggedTemplateExpression(node);
}

export function calleeOf(call: Call): ts.Expression {
  return ts.isTaggedTemplateExpression(call) ? call.tag : call.expression;
}

export function callSite(checker: ts.TypeChecker, call: Call, signature: ts.Signature): CallSite {
  // The real call goes first, as a callback keeps the parameter types that it is first given.
  checker.getResolvedSignature(call);
  const tagged = ts.isTaggedTemplateExpression(call);
  let count = tagged ? 1 : 0;
  const written = argumentsOf(call).map((value) => {
    const width = widthOf(checker, value);
    const takesContext = hasUntypedCallback(value);
    if (takesContext) checker.getTypeAtLocation(value);
    count += width;
    return { value, width, takesContext, position: count - width };
  });

  const last = signature.parameters.at(-1);
  const rest = last && isRestParameter(last) ? last : undefined;
  const gathers = rest !== undefined && !checker.isArrayType(checker.getTypeOfSymbol(rest));
  const restAt = gathers ? signature.parameters.length - 1 : Infinity;
  const tail = written.filter(({ position, width }) => position + width > restAt);
  const slots: Slot[] = written
    .slice(0, written.length - tail.length)
    .flatMap(({ value, position, takesContext }) => {
      const parameter = signature.parameters[position] ?? rest;
      return parameter ? [{ position, parameter, takesContext, values: [value] }] : [];
    });
  if (rest && tail.length > 0) {
    const takesContext = tail.some((argument) => argument.takesContext);
    slots.push({ position: restAt, parameter: rest, takesContext, values: tail.map(({ value }) => value) });
  }
  const receiver = receiverOf(call);
  if (
    signature.thisParameter &&
    receiver &&
    !isIntrinsicVoidType(checker.getTypeOfSymbol(signature.thisParameter))
  ) {
    slots.unshift({
      position: -1,
      parameter: signature.thisParameter,
      takesContext: false,
      values: [receiver],
    });
  }

  const keeping = (kept: readonly Slot[]): Trial => {
    const present = new Set(kept.flatMap((slot) => slot.values));
    const values = written.flatMap(({ value, width }) =>
      present.has(value) ? [value] : Array.from({ length: width }, () => undefined),
    );
    return {
      typeArguments: call.typeArguments,
      receiver:
        receiver && present.has(receiver)
          ? checker.getNonNullableType(checker.getTypeAtLocation(receiver))
          : undefined,
      values: tagged ? [undefined, ...values] : values,
    };
  };
  return { slots, count, keeping };
}

function argumentsOf(call: Call): readonly ts.Expression[] {
  if (!ts.isTaggedTemplateExpression(call)) return call.arguments ?? [];
  return ts.isTemplateExpression(call.template)
    ? call.template.templateSpans.map((span) => span.expression)
    : [];
}

function receiverOf(call: Call): ts.Expression | undefined {
  if (ts.isNewExpression(call)) return undefined;
  let callee = withoutParentheses(calleeOf(call));
  while (ts.isNonNullExpression(callee)) callee = withoutParentheses(callee.expression);
  return isAccessExpression(callee) ? callee.expression : undefined;
}

/** A spread of a tuple fills one place for each element. */
function widthOf(checker: ts.TypeChecker, value: ts.Expression): number {
  if (!ts.isSpreadElement(value)) return 1;
  const type = checker.getTypeAtLocation(value.expression);
  return isTupleTypeReference(type) ? type.target.elementFlags.length : 1;
}

export function hasUntypedCallback(value: ts.Node): boolean {
  if (ts.isArrowFunction(value) || ts.isFunctionExpression(value) || ts.isMethodDeclaration(value)) {
    return value.parameters.some((parameter) => !parameter.type);
  }
  if (ts.isParenthesizedExpression(value)) return hasUntypedCallback(value.expression);
  if (ts.isPropertyAssignment(value)) return hasUntypedCallback(value.initializer);
  if (ts.isConditionalExpression(value)) return [value.whenTrue, value.whenFalse].some(hasUntypedCallback);
  if (ts.isObjectLiteralExpression(value)) return value.properties.some(hasUntypedCallback);
  return ts.isArrayLiteralExpression(value) && value.elements.some(hasUntypedCallback);
}

/**
 * Resolves the calls around a node, outermost first, as `tsc` would have by the time that it got there. Entered
 * from inside a callback, a call can run into its own unfinished work, and fail though it is sound. The later
 * calls of a chain are left alone, as they give nothing to the earlier ones.
 */
export function enterCallsAround(checker: ts.TypeChecker, inner: ts.Node): void {
  const calls: Call[] = [];
  for (let node = inner; !ts.isSourceFile(node); node = node.parent) {
    if (isCall(node) && inner.end > (receiverOf(node)?.end ?? -1)) calls.push(node);
  }
  for (const call of calls.reverse()) checker.getResolvedSignature(call);
}
