import {
  isAccessExpression,
  isIntrinsicAnyType,
  isStrictCompilerOptionEnabled,
  isThisExpression,
  unionConstituents,
} from "ts-api-utils";
import ts from "typescript";
import { isAmbient, isConstant } from "../../compiler/declarations";
import { withoutParentheses } from "../../compiler/expressions";
import { eventAt, flowAt, flowsBefore } from "../../compiler/internals/flow";
import { code, listOf, type Prose } from "../../knowledge/prose";
import { say } from "../../knowledge/say";
import type { CheckedFile } from "../../project/checkedFile";
import { isNullish } from "../../types/kinds";
import { hasNoDeclaredType } from "../../types/narrowing/declared";
import { isReference, overwrites, type Reference } from "../../types/narrowing/reference";
import { nameOfType } from "../../types/print/printType";
import { readsIndexSignature } from "../../types/properties";

export function nonNullLines({ checker, program }: CheckedFile, node: ts.NonNullExpression): Prose[] {
  const options = program.getCompilerOptions();
  if (!isStrictCompilerOptionEnabled(options, "strictNullChecks")) return [say("facts.nonNullLoose")];
  const operand = withoutParentheses(node.expression);
  const symbol = checker.getSymbolAtLocation(operand);
  const before = typeBefore(checker, node, symbol);
  // Under a `!`, the checker has already taken `undefined` out of a variable that has no declared type.
  if (!before || hasNoDeclaredType(symbol)) return [];
  if (isIntrinsicAnyType(before)) return [say("facts.nonNullOnAny")];

  const after = checker.getNonNullableType(before);
  const source = nameOfType(checker, before, node);
  if (after === before) {
    if (isReference(operand) && symbol && mayBeUnassigned(checker, operand, symbol)) {
      return [say("facts.nonNullAssigned", { type: source, name: symbol.name })];
    }
    const typeOf = (part: ts.Node): ts.Type => checker.getTypeAtLocation(part);
    const isLookup =
      ts.isElementAccessExpression(operand) &&
      readsIndexSignature(checker, typeOf(operand.expression), typeOf(operand.argumentExpression)) &&
      !symbol?.valueDeclaration;
    const note = isLookup && !options.noUncheckedIndexedAccess ? [say("facts.nonNullIndexed")] : [];
    return [say("facts.nonNullNeedless", { type: source }), ...note];
  }
  if (after.flags & ts.TypeFlags.Never) return [say("facts.nonNullAlways", { source })];
  const removed = unionConstituents(before).filter(isNullish);
  const names =
    removed.length > 0 ? removed.map((type) => checker.typeToString(type)) : ["null", "undefined"];
  return [
    say("facts.trusted", { source, target: nameOfType(checker, after, node) }),
    say("facts.unchecked", {
      claims: say("facts.claimNot", { types: listOf([...new Set(names)].map(code), "or") }),
    }),
  ];
}

/** Inside `a?.b!.c`, the `undefined` that comes from `?.` is not the operand's own, and stays. */
function typeBefore(
  checker: ts.TypeChecker,
  node: ts.NonNullExpression,
  symbol: ts.Symbol | undefined,
): ts.Type | undefined {
  const operand = node.expression;
  if (!ts.isOptionalChain(node)) return checker.getTypeAtLocation(operand);
  return symbol && ts.isPropertyAccessExpression(operand)
    ? checker.getTypeOfSymbolAtLocation(symbol, operand.name)
    : undefined;
}

/** A `!` also silences "used before being assigned", which is an effect though the type stays the same. */
function mayBeUnassigned(
  checker: ts.TypeChecker,
  reference: Reference,
  { valueDeclaration: declaration }: ts.Symbol,
): boolean {
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration)))
    return false;
  if (declaration.initializer || declaration.exclamationToken || isAmbient(declaration)) return false;
  if (ts.isVariableDeclaration(declaration) && isConstant(declaration)) return false;
  if (ts.isPropertyDeclaration(declaration) && !isUnderConstruction(reference, declaration)) return false;
  const start = flowAt(reference);
  const reached = new Set(start && [start]);
  for (const flow of reached) {
    const event = eventAt(flow);
    if (event?.kind === "start") return true;
    if (event?.kind === "assignment" && overwrites(checker, event.node, reference)) continue;
    for (const before of flowsBefore(flow)) reached.add(before);
  }
  return false;
}

/** The compiler follows a field's assignment only on `this`, in the constructor of the class that declares it. */
function isUnderConstruction(reference: Reference, field: ts.PropertyDeclaration): boolean {
  return (
    isAccessExpression(reference) &&
    isThisExpression(reference.expression) &&
    ts.findAncestor(reference, ts.isConstructorDeclaration)?.parent === field.parent
  );
}
