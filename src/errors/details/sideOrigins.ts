/** Where the types in an error came from: those of the parts that clash, or that of the value that was misused. */
import { isAccessExpression } from "ts-api-utils";
import ts from "typescript";
import { wholeAccess } from "../../compiler/expressions";
import { say } from "../../knowledge/say";
import { originsOf } from "../../origins/chain";
import type { Link } from "../../origins/link";
import type { ValueStep } from "../../origins/path";
import { traceValue } from "../../origins/traceValue";
import type { CheckedFile } from "../../project/checkedFile";
import { rejectedMembers } from "../../types/fit/gaps";
import { intendedTarget, type Pair, type PathStep, stepInto } from "../../types/fit/pair";
import type { ShownError } from "../../types/ownErrors";
import { areEquivalent } from "../../types/sameType";
import { errorNodeOf } from "../diagnose";
import type { Diagnosis } from "../site";
import { sidesOf, wholePair } from "./detailsOf";
import type { SideOrigins } from "./errorDetails";

type Sides = NonNullable<Diagnosis["sides"]>;

/** These are reported on a key, and are about the value that it is read from. */
const BAD_KEYS = new Set([2339, 2551, 7053]);
const ABSENT_VALUES = new Set([2531, 2532, 2533, 2721, 2722, 18047, 18048, 18049]);
const UNUSABLE_VALUES = new Set([2349, 2362, 2363, 2488, 2538, 2571, 18046]);

export function sideOriginsOf(file: CheckedFile, error: ShownError): SideOrigins[] {
  const sides = sidesOf(file, error);
  const traced: [SideOrigins["side"], Link[]][] = [];
  if (sides) {
    const clash = pairAt(file, sides);
    traced.push(["given", givenLinks(file, clash)], ["expected", expectedLinks(file, sides, clash)]);
  } else traced.push(["value", misusedLinks(file, error)]);
  return traced.flatMap(([side, links]) => (links.length > 0 ? { side, ...originsOf(file, links) } : []));
}

/** As far along the path as both sides go. */
function pairAt(file: CheckedFile, sides: Sides): Pair {
  let pair = wholePair(sides);
  for (const step of sides.path) {
    const source = file.checker.getNonNullableType(pair.source);
    const target = intendedTarget(file, { ...pair, source }) ?? pair.target;
    const part = stepInto(file, { ...pair, source, target }, step);
    if (!part) break;
    pair = part;
  }
  return pair;
}

/** It starts at the innermost piece of code, as the type of a whole array would mix in its other elements. */
function givenLinks(file: CheckedFile, { source, target, path, written }: Pair): Link[] {
  if (!written) return [];
  const [only, another] = rejectedMembers(file.checker, source, target);
  const member = source.isUnion() && !another ? only : undefined;
  return traceValue(file, written.expression, { path: path.slice(written.depth), member });
}

/** A parameter's annotation may be a bare `T`, so each way back counts only if it starts at the very type. */
function expectedLinks(file: CheckedFile, { given, expected }: Sides, { target, path }: Pair): Link[] {
  const { checker } = file;
  const starts = [receiverOf(given.node), annotatedBy(expected.node)].filter((start) => start !== undefined);
  for (const [node, ...steps] of starts) {
    const links = traceValue(file, node, { path: [...steps, ...path] });
    const isRight = ({ type }: Link): boolean =>
      areEquivalent(checker, checker.getNonNullableType(type), checker.getNonNullableType(target));
    if (links.some(isRight)) return links;
  }
  const written = expected.node;
  return written
    ? [{ node: written, type: expected.type, says: say("fixes.expectedHere"), root: "declared", from: [] }]
    : [];
}

/** A value, and the steps from its type to the expected one. */
type Start = readonly [ts.Node, ...(PathStep | ValueStep)[]];

function receiverOf(value: ts.Node | undefined): Start | undefined {
  if (!value) return undefined;
  const { parent } = value;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken)
    return [parent.left];
  if (ts.isCallExpression(parent) && parent.expression !== value)
    return [
      parent.expression,
      { kind: "parameter", index: parent.arguments.findIndex((one) => one === value) },
    ];
  const attribute = ts.isJsxExpression(parent) ? parent.parent : parent;
  if (!ts.isJsxAttribute(attribute)) return undefined;
  const prop = { kind: "property", name: attribute.name.getText() } as const;
  return [attribute.parent.parent.tagName, { kind: "parameter", index: 0 }, prop];
}

function annotatedBy(annotation: ts.Node | undefined): Start | undefined {
  const owner = annotation?.parent;
  const name = owner && nameOf(owner);
  if (!owner || !name) return undefined;
  return ts.isFunctionLike(owner) ? [name, { kind: "result" }] : [name];
}

function nameOf(owner: ts.Node): ts.Node | undefined {
  const isNamed =
    ts.isFunctionDeclaration(owner) ||
    ts.isVariableDeclaration(owner) ||
    ts.isParameter(owner) ||
    ts.isClassElement(owner) ||
    ts.isTypeElement(owner);
  return isNamed ? owner.name : undefined;
}

function misusedLinks(file: CheckedFile, error: ShownError): Link[] {
  const { checker } = file;
  const node = errorNodeOf(file.source, error.span);
  if (!node) return [];
  const whole = wholeAccess(node);
  if (BAD_KEYS.has(error.code)) return isAccessExpression(whole) ? traceValue(file, whole.expression) : [];
  if (!ts.isExpression(whole)) return [];
  if (!ABSENT_VALUES.has(error.code)) return UNUSABLE_VALUES.has(error.code) ? traceValue(file, whole) : [];
  const type = checker.getTypeAtLocation(whole);
  return rejectedMembers(checker, type, checker.getNonNullableType(type)).flatMap((member) =>
    traceValue(file, whole, { member }),
  );
}
