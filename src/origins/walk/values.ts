/** One step back from an expression, by its kind. */
import { isIntrinsicAnyType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isWrapper } from "../../compiler/expressions";
import { isFailedType } from "../../compiler/internals/typeDetails";
import { say } from "../../knowledge/say";
import { isCall } from "../../types/calls/callSite";
import { isObjectLike } from "../../types/kinds";
import { isReference } from "../../types/narrowing/reference";
import type { Link } from "../link";
import { placeLink, shortCode, typeText } from "../naming";
import { fromAnnotation } from "./annotations";
import { branchAt, fromAlternatives, fromBranches } from "./branches";
import { fromArrayLiteral, fromFunction, fromObjectLiteral } from "./building";
import { fromCall } from "./calls";
import { throughDeclaration } from "./declarations";
import { failedTypeName } from "./failures";
import { keeping } from "./members";
import { fromReference } from "./references";
import { arrive, pushed, rootAt, type Trail } from "./trail";

const { SyntaxKind } = ts;

export function fromValue(node: ts.Expression, before: Trail): Link[] {
  return arrive(node, typeOfValue(before.checker, node), before, (trail) => stepBack(node, trail));
}

/** The checker does not count the text of a JSX attribute as an expression, and has no type for it. */
export function typeOfValue(checker: ts.TypeChecker, node: ts.Expression): ts.Type {
  const isText = ts.isStringLiteral(node) && ts.isJsxAttribute(node.parent);
  return isText ? checker.getStringLiteralType(node.text) : checker.getTypeAtLocation(node);
}

function stepBack(node: ts.Expression, trail: Trail): Link[] {
  const { checker } = trail;
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type))
    return fromAssertion(node, trail);
  if (ts.isSatisfiesExpression(node) && isFailedType(checker.getTypeFromTypeNode(node.type)))
    return failedTypeName(node.type, trail);
  if (isWrapper(node)) return fromValue(node.expression, trail);
  if (ts.isAwaitExpression(node)) return fromValue(node.expression, pushed(trail, { kind: "awaited" }));
  if (ts.isSpreadElement(node)) return fromValue(node.expression, pushed(trail, { kind: "element" }));
  if (isReference(node)) return fromReference(node, trail);
  if (isCall(node)) return fromCall(node, trail);
  if (ts.isObjectLiteralExpression(node)) return fromObjectLiteral(node, trail);
  if (ts.isArrayLiteralExpression(node)) return fromArrayLiteral(node, trail);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return fromFunction(node, trail);
  if (ts.isClassExpression(node)) return throughDeclaration(node, trail);
  if (ts.isExpressionWithTypeArguments(node)) return [];
  if (ts.isConditionalExpression(node)) return fromAlternatives([node.whenTrue, node.whenFalse], trail);
  if (ts.isBinaryExpression(node)) return fromBinary(node, trail);
  return trail.path.length > 0 ? [] : fromLeaf(node, trail);
}

function fromAssertion(node: ts.AssertionExpression, trail: Trail): Link[] {
  const code = `as ${shortCode(node.type)}`;
  return fromAnnotation(node.type, trail, { says: say("origins.asserted", { code }), root: "assertion" });
}

function fromBinary(node: ts.BinaryExpression, trail: Trail): Link[] {
  const { checker } = trail;
  const { left, right, operatorToken } = node;
  const operator = operatorToken.getText();
  if (operator === "," || operator === "=") return fromValue(right, trail);
  const sides = [left, right].map((side) => branchAt(checker, side));
  if (/^(&&|\|\||\?\?)=?$/.test(operator)) {
    const first = branchAt(checker, left);
    const passing = operator.startsWith("&&")
      ? keeping(checker, first.type, (member) => !isObjectLike(member))
      : checker.getNonNullableType(first.type);
    return fromBranches([...(passing ? [{ ...first, type: passing }] : []), branchAt(checker, right)], trail);
  }
  if (trail.path.length > 0) return [];
  return isIntrinsicAnyType(trail.wanted)
    ? fromBranches(sides, trail)
    : rootAt(node, trail, "operator", say("origins.operator", { operator, type: typeText(trail) }));
}

function fromLeaf(node: ts.Expression, trail: Trail): Link[] {
  const values = {
    code: shortCode(node),
    type: typeText(trail, trail.wanted),
    place: placeLink(trail.file, node),
  };
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node))
    return rootAt(node, trail, "operator", say("origins.jsx", values));
  const isLiteral =
    ts.isLiteralExpression(node) ||
    [SyntaxKind.TrueKeyword, SyntaxKind.FalseKeyword, SyntaxKind.NullKeyword].includes(node.kind);
  if (!isLiteral) return rootAt(node, trail, "operator", say("origins.always", values));
  const isWidened =
    trail.type.isLiteral() && !unionConstituents(trail.wanted).some((member) => member.isLiteral());
  return rootAt(node, trail, "literal", say(isWidened ? "origins.widened" : "origins.written", values));
}
