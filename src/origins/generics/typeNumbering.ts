/**
 * Compares the types of different checkers. Their printed text will not do: before TypeScript 7, the order of a union's
 * members and of a mapped type's keys depends on what each checker met first.
 */
import { isObjectType, isTupleTypeReference, isTypeReference } from "ts-api-utils";
import ts from "typescript";
import { isOptional, isReadonly, namedProperties } from "../../types/properties";

/** A difference further down is not seen. A limit on size would cut at a place that depends on the order. */
const DEEPEST = 5;
const KNOWN_BY_NAME =
  ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.Enum | ts.SymbolFlags.ValueModule;

/** The function that is returned gives the same number to types that are built alike. */
export function typeNumbering(): (checker: ts.TypeChecker, type: ts.Type) => number {
  const numbers = new Map<string, number>();
  const levels = Array.from({ length: DEEPEST }, () => new Map<ts.Type, number>());
  const numberAt = (checker: ts.TypeChecker, type: ts.Type, depth: number): number => {
    const level = levels[depth];
    if (!level) return -1;
    const known = level.get(type);
    if (known !== undefined) return known;
    const text = JSON.stringify(
      type.isUnionOrIntersection()
        ? [type.isUnion(), type.types.map((member) => numberAt(checker, member, depth)).sort()]
        : structureOf(checker, type, (part) => numberAt(checker, part, depth + 1)),
    );
    const number = numbers.get(text) ?? numbers.size;
    numbers.set(text, number);
    level.set(type, number);
    return number;
  };
  return (checker, type) => numberAt(checker, type, 0);
}

function structureOf(checker: ts.TypeChecker, type: ts.Type, numberOf: (part: ts.Type) => number): unknown {
  const symbol = type.getSymbol();
  // A type that waits for an argument can have a union in its text.
  if (type.flags & ts.TypeFlags.Instantiable) return [type.flags, symbol?.name];
  if (!isObjectType(type)) return checker.typeToString(type);
  if (isTypeReference(type))
    return [
      isTupleTypeReference(type) ? [type.target.readonly, type.target.elementFlags] : symbol?.name,
      checker.getTypeArguments(type).map(numberOf),
    ];
  if (symbol && symbol.flags & KNOWN_BY_NAME) return symbol.name;
  const typeOf = (member: ts.Symbol): number => numberOf(checker.getTypeOfSymbol(member));
  return [
    namedProperties(type).map((one) => [one.name, isOptional(one), isReadonly(one), typeOf(one)].join()),
    checker.getIndexInfosOfType(type).map((info) => [info.keyType, info.type].map(numberOf).join()),
    [...type.getCallSignatures(), ...type.getConstructSignatures()].map((one) =>
      [...one.parameters.map(typeOf), numberOf(one.getReturnType())].join(),
    ),
  ].map((members) => members.sort());
}
