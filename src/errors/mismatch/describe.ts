/** Tries each cause of a mismatch in turn, the most specific first. */
import { isIntrinsicVoidType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { unionOf } from "../../compiler/internals/madeTypes";
import { say } from "../../knowledge/say";
import { onlySignature } from "../../types/calls/parameters";
import type { Mismatch } from "../../types/fit/locate";
import { expressionOf } from "../../types/fit/pair";
import { isCallable, isNullish, mayBe, primitiveOf } from "../../types/kinds";
import { offering, surrounding } from "../drafts/draft";
import { droppedResult, forgottenReturn } from "../forgottenReturn";
import { missingAwaitOrCall, unawaitedElements } from "../missingAwaitOrCall";
import { mayHold } from "../narrowingTest";
import { referenceText } from "../quoting";
import type { Diagnosis, ErrorSite } from "../site";
import { uninformedCall } from "../uninformedCall";
import { unwantedResult } from "./callbacks";
import { missedMembers } from "./exhaustive";
import { describeFault } from "./faults";
import { describeDemand, describeGiven } from "./halves";
import { knownToLibrary, unknownOption } from "./libraries";
import type { Placement } from "./placement";
import type { Clash } from "./reasons";
import { mixedArray, widenedLiteral } from "./widening";
import { wrongTypeArgument } from "./writtenType";

export function describe(site: ErrorSite, placement: Placement, mismatch: Mismatch): Diagnosis {
  const { whole, annotation } = placement;
  const sides = {
    given: { type: whole.source, node: whole.written?.expression },
    expected: { type: whole.target, node: annotation },
    path: mismatch.path.slice(whole.path.length),
  };
  return { ...diagnoseMismatch(site, placement, withoutFunctions(site, mismatch)), sides };
}

/** A setter of a state also takes a function that gives the value. That is no help to someone who passed a value. */
function withoutFunctions({ checker }: ErrorSite, mismatch: Mismatch): Mismatch {
  const members = unionConstituents(mismatch.target);
  const values = members.filter((member) => !isCallable(member));
  const takesValue = values.some((member) => !isNullish(member) && primitiveOf(member) !== "symbol");
  const functions = members.filter(isCallable);
  if (functions.length === 0 || !takesValue) return mismatch;
  const mayBeFunction = unionConstituents(mismatch.source).some(
    (given) => isCallable(given) || functions.some((allowed) => mayHold(checker, given, allowed)),
  );
  return mayBeFunction ? mismatch : { ...mismatch, target: unionOf(checker, values) };
}

function diagnoseMismatch(site: ErrorSite, placement: Placement, mismatch: Mismatch): Diagnosis {
  const subject = describeGiven(placement, mismatch);
  const clash = {
    ...mismatch,
    subject,
    demand: describeDemand(site, placement, mismatch),
    annotation: placement.annotation,
  };
  const wouldDo = (type: ts.Type): boolean => site.checker.isTypeAssignableTo(type, mismatch.target);
  const expression = expressionOf(mismatch);
  return (
    missedMembers(site, mismatch, placement.annotation) ??
    inResult(site, placement, mismatch) ??
    (givesNothing(mismatch.source) ? droppedResult(site, mismatch.written?.expression) : undefined) ??
    fromUninformedCall(site, placement, mismatch) ??
    unawaitedElements(site, mismatch) ??
    componentAsElement(site, placement, clash) ??
    missingAwaitOrCall(site, {
      type: mismatch.source,
      expression,
      subject: expression ? undefined : subject,
      wouldDo,
    }) ??
    widenedLiteral(site, mismatch, subject) ??
    mixedArray(site, expression, wouldDo) ??
    knownToLibrary(site, clash) ??
    wrongTypeArgument(site, mismatch) ??
    unknownOption(site, placement, mismatch) ??
    describeFault(site, clash)
  );
}

function givesNothing(type: ts.Type): boolean {
  return unionConstituents(type).some((member) => isIntrinsicVoidType(member.getNumberIndexType() ?? member));
}

function inResult(site: ErrorSite, placement: Placement, mismatch: Mismatch): Diagnosis | undefined {
  const { path, source, written } = mismatch;
  if (path.at(-1)?.kind !== "result") return undefined;
  const subject = describeGiven(placement, { ...mismatch, path: path.slice(0, -1) });
  const callback =
    written?.depth === path.length
      ? written.expression.parent
      : written?.depth === path.length - 1
        ? written.expression
        : undefined;
  const given = callback && ts.isExpression(callback) ? callback : undefined;
  return (
    (isIntrinsicVoidType(source) ? forgottenReturn(site, given) : undefined) ??
    unwantedResult(site, mismatch, subject, given)
  );
}

/** Either side may have its type from such a call: the value, or the place that it is put in. */
function fromUninformedCall(
  site: ErrorSite,
  { whole, receiver }: Placement,
  mismatch: Mismatch,
): Diagnosis | undefined {
  const { source, target, fault, path, written } = mismatch;
  if (fault.kind === "parameter")
    return (
      uninformedCall(site, { expression: receiver, type: fault.receives, wanted: fault.accepts }) ??
      uninformedCall(site, {
        expression: expressionOf(mismatch),
        type: fault.accepts,
        wanted: fault.receives,
      })
    );
  return (
    uninformedCall(site, { expression: receiver, type: whole.target, wanted: whole.source }) ??
    uninformedCall(site, {
      expression: written?.expression,
      path: path.slice(written?.depth),
      type: source,
      wanted: target,
    }) ??
    uninformedCall(site, { expression: whole.written?.expression, type: whole.source, wanted: whole.target })
  );
}

/** `icon={Icon}`, where `icon={<Icon />}` is needed. */
function componentAsElement(site: ErrorSite, { place }: Placement, clash: Clash): Diagnosis | undefined {
  const value = expressionOf(clash);
  const name = referenceText(value);
  const result = onlySignature(clash.source)?.getReturnType();
  if (!value || (place.kind !== "prop" && place.kind !== "child") || !/^[A-Z]/.test(name ?? ""))
    return undefined;
  if (
    !result ||
    !mayBe(result, ts.TypeFlags.Object) ||
    !site.checker.isTypeAssignableTo(result, clash.target)
  )
    return undefined;
  return {
    cause: [say("errors.componentNotElement", { subject: clash.subject })],
    remedy: say("errors.write", { code: `<${name ?? ""} />` }),
    concept: "react-node",
    ...offering(surrounding("addCall", value, "<", " />")),
  };
}
