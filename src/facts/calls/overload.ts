/** Which overload a call took, and why not the ones that the reader sees above it. */
import { intersectionConstituents } from "ts-api-utils";
import ts from "typescript";
import { withoutParentheses } from "../../compiler/expressions";
import { inOrderOfTrial } from "../../compiler/internals/trialCalls";
import { keyOf } from "../../compiler/nodes";
import { joinProse, listOf, plain, type Prose, wordsOf } from "../../knowledge/prose";
import { say } from "../../knowledge/say";
import type { CheckedFile } from "../../project/checkedFile";
import { type Call, callSite } from "../../types/calls/callSite";
import { type Obstacle, obstacleTo, type ResolvedCall } from "../../types/calls/overloads";
import { argumentTypeOf, isRequired, nameOfParameter } from "../../types/calls/parameters";
import { missingProperties } from "../../types/fit/gaps";
import { isCallable, isObjectLike, isOpenMapping } from "../../types/kinds";
import { nameOfType } from "../../types/print/printType";

/** Overloads that fell for one reason, or at one parameter. */
interface Group {
  readonly numbers: number[];
  reason: Prose;
}

const MOST_REASONS = 3;
const ROOM = 40;

export function overloadLines({ checker, program }: CheckedFile, resolved: ResolvedCall): Prose[] {
  const { call, signatures, declared } = resolved;
  if (signatures.length < 2) return [];
  const index = signatures.indexOf(declared);
  const groups = new Map<string, Group>();
  let byArgument = false;
  for (const [place, signature] of signatures.slice(0, index).entries()) {
    const obstacle = obstacleTo(checker, call, signature);
    const reason = obstacle
      ? (shortSpread(checker, call, signature) ?? reasonFor(checker, call, obstacle, signature))
      : (missingReceiver(checker, call, signature) ?? whyPassedOver(checker, resolved, signature));
    if (!reason) continue;
    const parameter = obstacle?.kind === "argument" ? obstacle.parameter : undefined;
    byArgument ||= parameter !== undefined;
    const key = parameter ?? wordsOf(reason);
    const group = groups.get(key) ?? { numbers: [], reason };
    groups.set(key, group);
    group.numbers.push(place + 1);
    if (parameter && wordsOf(group.reason) !== wordsOf(reason))
      group.reason = say("facts.misfit", { parameter });
  }
  // Editions of the standard library have each added a signature to `new Map()` and the like: no news to anyone.
  const files = new Set(signatures.map(({ declaration }) => declaration?.getSourceFile()));
  const isSpread =
    files.size > 1 && [...files].every((one) => one && program.isSourceFileDefaultLibrary(one));
  const explained = [...groups.values()].flatMap(({ numbers }) => numbers).length;
  if (isSpread && !byArgument && (index === 0 || explained < index)) return [];
  return inWords(resolved, [...groups.values()].slice(-MOST_REASONS));
}

/** A generic overload gets one line, which leaves the other for its type arguments. */
function inWords({ signatures, declared }: ResolvedCall, groups: readonly Group[]): Prose[] {
  const taken = { number: signatures.indexOf(declared) + 1, count: signatures.length };
  if (groups.length === 0) return [say("facts.overload", taken)];
  if (declared.typeParameters) {
    const reasons = groups.map(({ numbers, reason }) =>
      say("facts.notBriefly", { numbers: listed(numbers, "or"), reason }),
    );
    return [say("facts.overloadBriefly", { ...taken, reasons: joinProse(reasons, "; ") })];
  }
  const sentences = groups.map(({ numbers, reason }) =>
    say(numbers.length > 1 ? "facts.notOverloads" : "facts.notOverload", {
      numbers: listed(numbers, "and"),
      reason,
    }),
  );
  return [say("facts.overload", taken), joinProse(sentences, " ")];
}

function listed(numbers: readonly number[], conjunction: "and" | "or"): Prose {
  const [first = 0] = numbers;
  const last = numbers.at(-1) ?? first;
  if (numbers.length > 2 && last - first === numbers.length - 1) return say("facts.range", { first, last });
  return listOf(
    numbers.map((number) => plain(String(number))),
    conjunction,
  );
}

function reasonFor(
  checker: ts.TypeChecker,
  call: Call,
  obstacle: Obstacle,
  signature: ts.Signature,
): Prose | undefined {
  if (obstacle.kind === "tooFew") {
    // A rest parameter that is a tuple can as well have been given too many.
    const unfilled = signature.parameters[callSite(checker, call, signature).count];
    return unfilled ? say("facts.tooFew", { parameter: obstacle.missing }) : say("facts.wrongCount");
  }
  if (obstacle.kind === "tooMany") return say("facts.tooMany");
  if (obstacle.kind === "typeArguments") return call.typeArguments && say("facts.typeArguments");
  const { parameter, expected, argument } = obstacle;
  const isGuard = (one: ts.Signature): boolean => checker.getTypePredicateOfSignature(one) !== undefined;
  const wanted = checker.getNonNullableType(expected).getCallSignatures();
  const given = checker.getTypeAtLocation(argument).getCallSignatures();
  if (wanted.some(isGuard) && given.length > 0 && !given.some(isGuard))
    return say("facts.mustBeGuard", { parameter });
  const slot = callSite(checker, call, signature).slots.find(({ values }) => values.includes(argument));
  const property = slot && propertyAtFault(checker, argument, expected, slot.parameter);
  if (property) return say(`facts.${property.fault}Property`, { parameter, name: property.name });
  const type = nameOfType(checker, expected, argument, ROOM);
  // Where inference found nothing, its `unknown` or `never` would read as if the overload asked for that.
  const isTelling = !type.includes("…") && !(signature.typeParameters && /\b(unknown|never)\b/.test(type));
  return isTelling ? say("facts.mustBe", { parameter, type }) : say("facts.misfit", { parameter });
}

/** A property that an object literal has and may not, or else one that it lacks. */
function propertyAtFault(
  checker: ts.TypeChecker,
  argument: ts.Expression,
  expected: ts.Type,
  parameter: ts.Symbol,
): { name: string; fault: "extra" | "missing" } | undefined {
  const literal = withoutParentheses(argument);
  const target = checker.getNonNullableType(expected);
  if (!ts.isObjectLiteralExpression(literal) || !isObjectLike(target) || isCallable(target)) return undefined;
  if (checker.isArrayLikeType(target) || target.getSymbol()?.valueDeclaration) return undefined;
  // Where `expected` is only the constraint of a type parameter, the parameter takes further properties too.
  const declared = checker.getNonNullableType(argumentTypeOf(checker, parameter));
  const isOpen =
    intersectionConstituents(declared).some((part) => !isObjectLike(part) || isOpenMapping(checker, part)) ||
    target.getProperties().length === 0 ||
    checker.getIndexInfosOfType(target).length > 0;
  const extra = literal.properties
    .map((property) => keyOf(property))
    .find((name) => name !== undefined && !isOpen && !target.getProperty(name));
  if (extra !== undefined) return { name: extra, fault: "extra" };
  const [missing] = missingProperties(checker.getTypeAtLocation(literal), target);
  return missing === undefined ? undefined : { name: missing, fault: "missing" };
}

/** Only a tuple has a known length, so a spread array cannot stand for a required argument. */
function shortSpread(checker: ts.TypeChecker, call: Call, signature: ts.Signature): Prose | undefined {
  const isOpenSpread = (value: ts.Expression): boolean =>
    ts.isSpreadElement(value) && !checker.isTupleType(checker.getTypeAtLocation(value.expression));
  const slot = callSite(checker, call, signature).slots.find(({ values }) => values.some(isOpenSpread));
  return slot && isRequired(checker, slot.parameter)
    ? say("facts.shortSpread", { parameter: nameOfParameter(slot.parameter) })
    : undefined;
}

/** A function that is not called on an object gets `void` for its `this`. */
function missingReceiver(checker: ts.TypeChecker, call: Call, signature: ts.Signature): Prose | undefined {
  const { thisParameter } = signature;
  if (!thisParameter || callSite(checker, call, signature).slots.some(({ position }) => position < 0))
    return undefined;
  const wanted = checker.getTypeOfSymbol(thisParameter);
  const bound = wanted.isTypeParameter() ? wanted.getConstraint() : wanted;
  return !bound || checker.isTypeAssignableTo(checker.getVoidType(), bound)
    ? undefined
    : say("facts.mustBe", { parameter: "this", type: nameOfType(checker, bound, call, ROOM) });
}

/** The compiler looks for an exact fit before a loose one, and not always in the order written. */
function whyPassedOver(
  checker: ts.TypeChecker,
  { call, signatures, declared }: ResolvedCall,
  passed: ts.Signature,
): Prose | undefined {
  const order = inOrderOfTrial(checker, signatures);
  // Across files, as in the editions of the standard library, the reader sees no order to be surprised by.
  const inOneFile = passed.declaration?.getSourceFile() === declared.declaration?.getSourceFile();
  if (order.indexOf(passed) > order.indexOf(declared)) return inOneFile ? say("facts.triedLater") : undefined;
  // A callback may fit now only because the overload that was taken has typed its parameters.
  return callSite(checker, call, passed).slots.some(({ takesContext }) => takesContext)
    ? undefined
    : say("facts.looserFit");
}
