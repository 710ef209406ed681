/** What an `as` changes, and how much of that is taken on trust. */
import { isIntrinsicAnyType } from "ts-api-utils";
import ts from "typescript";
import { withoutParentheses, withParentheses } from "../../compiler/expressions";
import { code, type Prose } from "../../knowledge/prose";
import { say } from "../../knowledge/say";
import type { CheckedFile } from "../../project/checkedFile";
import { mayBe } from "../../types/kinds";
import { ownErrorsNear } from "../../types/ownErrors";
import { briefType, nameOfType } from "../../types/print/printType";
import { sameType } from "../../types/sameType";
import { unresolvedLines } from "../unlessUnresolved";
import { fitByAny } from "./fitByAny";
import { isInferredCall, isSettled, unsteeredType } from "./operand";
import { uncheckedClaims } from "./uncheckedClaims";

const { TypeFlags } = ts;
const NO_OVERLAP = 2352;
const OPAQUE = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never;

export function assertionLines(file: CheckedFile, node: ts.AssertionExpression): Prose[] {
  const { checker } = file;
  if (ts.isConstTypeReference(node.type))
    return [code(briefType(checker, checker.getTypeAtLocation(node), node))];
  if (node.type.getWidth() === 0) return [];
  // The first half of `as unknown as T` is harmless alone, but it is there only to serve the second.
  const outer = withParentheses(node).parent;
  const isHalf = ts.isAssertionExpression(outer) && checker.getTypeFromTypeNode(node.type).flags & OPAQUE;
  if (isHalf) return assertionLines(file, outer);
  const operand = withoutParentheses(node.expression);
  const source = checker.getTypeAtLocation(operand);
  const target = checker.getTypeFromTypeNode(node.type);
  const lines =
    doubledLines(checker, operand, source, target) ?? changeLines(checker, operand, source, target);
  if (isRefused(file, node, source, target)) return [];
  return unresolvedLines(file, operand, isIntrinsicAnyType(source) ? "members" : "surface") ?? lines;
}

/** In `"5" as number` nothing is taken on trust: it is an error. Checking costs, so only unrelated types are. */
function isRefused(
  file: CheckedFile,
  node: ts.AssertionExpression,
  source: ts.Type,
  target: ts.Type,
): boolean {
  const { checker } = file;
  if (checker.isTypeAssignableTo(source, target) || checker.isTypeAssignableTo(target, source)) return false;
  const start = node.getStart();
  return ownErrorsNear(file, node.type.getStart()).some(
    ({ code, span }) => code === NO_OVERLAP && span.start === start && span.end === node.end,
  );
}

/** `value as unknown as Other`, where the value could not have been assigned to `Other`. */
function doubledLines(
  checker: ts.TypeChecker,
  operand: ts.Expression,
  middle: ts.Type,
  target: ts.Type,
): Prose[] | undefined {
  if (!ts.isAssertionExpression(operand) || !(middle.flags & OPAQUE)) return undefined;
  const original = checker.getTypeAtLocation(operand.expression);
  if (original.flags & OPAQUE || checker.isTypeAssignableTo(original, target)) return undefined;
  const names = {
    source: nameOfType(checker, original, operand),
    middle: nameOfType(checker, middle),
    target: nameOfType(checker, target, operand),
  };
  return [say("facts.forced", names), ...uncheckedClaims(checker, original, target, operand)];
}

function changeLines(
  checker: ts.TypeChecker,
  operand: ts.Expression,
  inContext: ts.Type,
  target: ts.Type,
): Prose[] {
  const source = unsteeredType(checker, operand) ?? inContext;
  const names = {
    source: nameOfType(checker, source, operand),
    target: nameOfType(checker, target, operand),
  };
  // Two types of one name may still differ by an `any` inside.
  const isSame = sameType(checker, source, target) && fitByAny(checker, source, target) !== "byAny";
  if (isSame && isSettled(checker, operand)) {
    return [say("facts.sameType", { type: names.target })];
  }
  if (isIntrinsicAnyType(target)) return isIntrinsicAnyType(source) ? [] : [say("facts.toAny", names)];
  if (source.flags & (TypeFlags.Any | TypeFlags.Unknown) && !(target.flags & TypeFlags.Unknown)) {
    return [say("facts.fromAnything", names)];
  }
  if (source !== inContext && sameType(checker, inContext, target) && !sameType(checker, source, target)) {
    return [say("facts.steers", names)];
  }
  // Widened, an object literal is not held to its excess properties, which an assertion allows.
  if (!checker.isTypeAssignableTo(checker.getWidenedType(source), target) || passesForEnum(source, target)) {
    return [say("facts.trusted", names), ...uncheckedClaims(checker, source, target, operand)];
  }
  // Where the compiler has ruled out every type, it and the author disagree, and "safe" would take its side.
  if (source.flags & TypeFlags.Never) return [];
  // The assertion may be all that makes a generic call fit, and here that could not be tried.
  if (isInferredCall(checker, operand) && !unsteeredType(checker, operand)) return [];
  const fit = fitByAny(checker, source, target);
  if (fit !== "sound") return fit === "byAny" ? [say("facts.fromPartlyAny", names)] : [];
  const isWider = !checker.isTypeAssignableTo(target, source) && !isWrittenOut(operand);
  return [isWider ? say("facts.widens", names) : say("facts.alreadyFits", { type: names.target })];
}

/** Any `number` may be assigned to a numeric enum, whether or not it is one of its values. */
function passesForEnum(source: ts.Type, target: ts.Type): boolean {
  return (
    mayBe(source, TypeFlags.Number) && mayBe(target, TypeFlags.EnumLike) && !mayBe(target, TypeFlags.Number)
  );
}

function isWrittenOut(operand: ts.Expression): boolean {
  return ts.isObjectLiteralExpression(operand) || ts.isArrayLiteralExpression(operand);
}
