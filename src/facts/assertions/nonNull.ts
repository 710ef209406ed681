import {
  isIntrinsicAnyType,
  isIntrinsicVoidType,
  isStrictCompilerOptionEnabled,
  unionConstituents,
} from "ts-api-utils";
import ts from "typescript";
import { withoutParentheses } from "../../compiler/expressions";
import { code, listOf, type Prose } from "../../knowledge/prose";
import { say } from "../../knowledge/say";
import type { CheckedFile } from "../../project/checkedFile";
import { isNullish } from "../../types/kinds";
import { hasNoDeclaredType } from "../../types/narrowing/declared";
import { nameOfType } from "../../types/print/printType";
import { readsIndexSignature } from "../../types/properties";
import { silencesUnassigned } from "./unassigned";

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
    const silences = silencesUnassigned(checker, node);
    if (silences === "unsure") return [];
    if (silences === "yes") return [say("facts.nonNullAssigned", { type: source, name: operand.getText() })];
    const typeOf = (part: ts.Node): ts.Type => checker.getTypeAtLocation(part);
    const isLookup =
      ts.isElementAccessExpression(operand) &&
      readsIndexSignature(checker, typeOf(operand.expression), typeOf(operand.argumentExpression)) &&
      !symbol?.valueDeclaration;
    const note = isLookup && !options.noUncheckedIndexedAccess ? [say("facts.nonNullIndexed")] : [];
    return [say("facts.nonNullNeedless", { type: source }), ...note];
  }
  if (after.flags & ts.TypeFlags.Never) return [say("facts.nonNullAlways", { source })];
  const removed = unionConstituents(checker.getBaseConstraintOfType(before) ?? before).filter(
    (type) => isNullish(type) || isIntrinsicVoidType(type),
  );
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
