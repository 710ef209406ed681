/** Where in an argument the compiler can have read a type argument from. */
import {
  isIntrinsicAnyType,
  isSubstitutionType,
  isTupleTypeReference,
  isTypeReference,
  unionConstituents,
} from "ts-api-utils";
import ts from "typescript";
import { annotationOf } from "../../compiler/declarations";
import { isIteratorKey } from "../../compiler/internals/typeDetails";
import { isCallable, isList, isObjectOrIntersection, promisedBy } from "../../types/kinds";
import { namedProperties, propertyType } from "../../types/properties";
import { keyOfPath, lookAt, signatureFor, type ValuePath, type ValueStep } from "../path";
import { isMarker } from "./marker";

const DEEPEST = 5;
const MOST_PAIRS = 400;

/** The paths at which `expected` has the marker, as far as `given` has those parts too. */
export function routesToMarker(checker: ts.TypeChecker, whole: ts.Type, value: ts.Type): ValuePath[] {
  let left = MOST_PAIRS;
  const search = (expected: ts.Type, given: ts.Type, depth: number): ValuePath[] => {
    // Nothing is inferred from a part that is the same without the marker, nor through `NoInfer`.
    if (expected === given || --left < 0) return [];
    const options = unionConstituents(expected).filter((option) => !isSubstitutionType(option));
    const inner = (depth < DEEPEST ? options : [])
      .filter((option) => isObjectOrIntersection(option) && !isMarker(checker, option))
      .flatMap((option) =>
        sharedSteps(checker, option, given, depth).flatMap((step) => {
          const [expectedPart, givenPart] = [rawPart(checker, option, step), lookAt(checker, given, step)];
          return expectedPart && givenPart
            ? search(expectedPart, givenPart, depth + 1).map((route) => [step, ...route])
            : [];
        }),
      );
    const routes = inner.length === 0 && options.some((option) => isMarker(checker, option)) ? [[]] : inner;
    return [...new Map(routes.map((route) => [keyOfPath(route), route])).values()];
  };
  return search(whole, value, 0);
}

/** `lookAt` sees through `NoInfer`, which here must stay. */
function rawPart(checker: ts.TypeChecker, type: ts.Type, step: ValueStep): ts.Type | undefined {
  return (
    (step.kind === "property" ? propertyType(checker, type, step.name) : undefined) ??
    lookAt(checker, type, step)
  );
}

function sharedSteps(checker: ts.TypeChecker, expected: ts.Type, whole: ts.Type, depth: number): ValueStep[] {
  const given = checker.getNonNullableType(whole);
  const members = unionConstituents(given);
  if (isIntrinsicAnyType(given)) return isList(checker, expected) ? [{ kind: "element" }] : [];
  if (promisedBy(checker, expected))
    return members.some((member) => promisedBy(checker, member)) ? [{ kind: "awaited" }] : [];
  if (isTupleTypeReference(expected))
    return expected.target.elementFlags.map((_, index) => ({ kind: "index", index }));
  if (checker.isArrayType(expected)) return [{ kind: "element" }];
  if (isTypeReference(expected) && members.some((member) => member.getSymbol() === expected.symbol))
    return checker
      .getTypeArguments(expected)
      .map((_, index) => ({ kind: "typeArgument", index, owner: expected.symbol }));
  if (isCallable(expected) && isCallable(given)) {
    // A parameter without a type gets one from the call, and gives it nothing.
    const typed = (signatureFor(given, undefined)?.parameters ?? []).flatMap(
      ({ valueDeclaration: node }, index) =>
        node && annotationOf(node) ? { kind: "parameter" as const, index } : [],
    );
    return [{ kind: "result" }, ...typed];
  }
  if (expected.getNumberIndexType() ?? expected.getProperties().find(isIteratorKey))
    return [{ kind: "element" }];
  if (expected.getStringIndexType()) return [{ kind: "entry" }];
  const data = namedProperties(given).filter(
    ({ name, flags }) =>
      expected.getProperty(name) &&
      ((depth === 0 && !isTypeReference(given)) || !(flags & ts.SymbolFlags.Method)),
  );
  return data.map(({ name }) => ({ kind: "property", name }));
}
