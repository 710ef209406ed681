import { isIntrinsicAnyType, isTypeReference, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { onlySignature } from "../../types/calls/parameters";
import { isObjectOrIntersection } from "../../types/kinds";
import { propertyNames } from "../../types/properties";

type Pair = readonly [source: ts.Type, target: ts.Type];

const MOST_PAIRS = 300;

/** Whether `source` fits `target` only because an `any` somewhere inside it fits everything. */
export function fitByAny(
  checker: ts.TypeChecker,
  source: ts.Type,
  target: ts.Type,
): "sound" | "byAny" | "unclear" {
  const pairs: Pair[] = [[source, target]];
  for (const [from, to] of pairs) {
    if (from === to || to.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) continue;
    if (isIntrinsicAnyType(from)) return "byAny";
    if (pairs.length > MOST_PAIRS) return "unclear";
    for (const pair of innerPairs(checker, from, to))
      if (!pairs.some(([a, b]) => a === pair[0] && b === pair[1])) pairs.push(pair);
  }
  return pairs.some(([from, to]) => addsProperty(checker, from, to)) ? "unclear" : "sound";
}

/** An optional property fits a type that does not list it, though the value may hold anything there. */
function addsProperty(checker: ts.TypeChecker, source: ts.Type, target: ts.Type): boolean {
  const isObject = isObjectOrIntersection(source) || source.flags & ts.TypeFlags.NonPrimitive;
  if (!isObject || !isObjectOrIntersection(target) || checker.isArrayLikeType(target)) return false;
  const isLiteral = (source.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral;
  return !isLiteral && propertyNames(target).some((name) => !source.getProperty(name));
}

function innerPairs(checker: ts.TypeChecker, source: ts.Type, target: ts.Type): Pair[] {
  const bound = source.flags & ts.TypeFlags.Instantiable ? checker.getBaseConstraintOfType(source) : source;
  if (bound && bound !== source) return [[bound, target]];
  if (source.isUnion() || target.isUnion()) {
    const wanted = unionConstituents(target);
    return unionConstituents(source)
      .filter((member) => isObjectOrIntersection(member) && !wanted.includes(member))
      .flatMap((member): Pair[] => {
        const home = wanted.find((one) => checker.isTypeAssignableTo(member, one));
        return home ? [[member, home]] : [];
      });
  }
  if (!isObjectOrIntersection(source) || !isObjectOrIntersection(target)) return [];
  const paired = (from: ts.Type | undefined, to: ts.Type | undefined): Pair[] =>
    from && to ? [[from, to]] : [];
  if (isTypeReference(source) && isTypeReference(target) && source.target === target.target) {
    const wanted = checker.getTypeArguments(target).slice(0, target.target.typeParameters?.length ?? 0);
    return wanted.flatMap((to, index) => paired(checker.getTypeArguments(source)[index], to));
  }
  if (checker.isArrayLikeType(target))
    return paired(source.getNumberIndexType(), target.getNumberIndexType());
  const typeOf = (property: ts.Symbol | undefined): ts.Type | undefined =>
    property && checker.getTypeOfSymbol(property);
  const entry = target.getStringIndexType();
  // A symbol key cannot be looked up by its name.
  const wanted = new Map(target.getProperties().map((one) => [one.escapedName, one]));
  const result = onlySignature(source)?.getReturnType();
  return [
    ...source
      .getProperties()
      .flatMap((own) => paired(typeOf(own), typeOf(wanted.get(own.escapedName)) ?? entry)),
    ...paired(source.getStringIndexType(), entry),
    ...target.getCallSignatures().flatMap((signature) => paired(result, signature.getReturnType())),
  ];
}
