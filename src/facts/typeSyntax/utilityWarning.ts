/** Where a standard utility quietly does something other than what was probably meant. */
import { isIntrinsicAnyType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { shortList } from "../../knowledge/lists";
import { code, type Prose } from "../../knowledge/prose";
import { say } from "../../knowledge/say";
import type { CheckedFile } from "../../project/checkedFile";
import { nameOfType } from "../../types/print/printType";
import { propertyNames } from "../../types/properties";
import { sameType } from "../../types/sameType";
import { isDeferred } from "./result";

export type AliasUse = ts.TypeReferenceNode | ts.ExpressionWithTypeArguments;

const ROOM = 40;

export function utilityWarning({ checker }: CheckedFile, utility: string, use: AliasUse): Prose | undefined {
  const [fromNode, keysNode] = use.typeArguments ?? [];
  if (!fromNode || !keysNode) return undefined;
  const from = checker.getTypeFromTypeNode(fromNode);
  if (isIntrinsicAnyType(from) || from.flags & ts.TypeFlags.Never || isDeferred(checker, from, fromNode))
    return undefined;
  const result = checker.getTypeAtLocation(use);
  const type = nameOfType(checker, from, use, ROOM);
  if (utility === "Exclude")
    return sameType(checker, result, from) ? say("facts.excludesNothing", { type }) : undefined;
  if (utility !== "Omit" && utility !== "Pick") return undefined;

  const members = unionConstituents(from).map((member) => checker.getApparentType(member));
  const names = new Set(members.flatMap(propertyNames));
  const literals = unionConstituents(checker.getTypeFromTypeNode(keysNode)).filter(
    (key) => key.isStringLiteral() || key.isNumberLiteral(),
  );
  const strays = literals.filter(
    (key) => !names.has(String(key.value)) && !members.some((member) => hasIndexFor(checker, member, key)),
  );
  if (strays.length > 0) {
    const keys = shortList(
      strays.map((key) => code(nameOfType(checker, key))),
      ROOM,
    );
    if (strays.length > 1) return say("facts.notKeys", { keys, type });
    return say(utility === "Omit" ? "facts.omitsNothing" : "facts.notAKey", { keys, type });
  }
  if (utility === "Pick" || literals.length === 0) return undefined;

  const accounted = [
    ...result.getProperties().map(({ name }) => name),
    ...literals.map(({ value }) => String(value)),
  ];
  const lost = [...names].filter((name) => !accounted.includes(name));
  const keys = shortList(lost.map(code), ROOM);
  if (lost.length === 0 || literals.length < unionConstituents(checker.getTypeFromTypeNode(keysNode)).length)
    return undefined;
  if (from.getStringIndexType()) return say("facts.omitOnIndex", { keys });
  return from.isUnion() ? say("facts.omitOnUnion", { keys }) : undefined;
}

function hasIndexFor(checker: ts.TypeChecker, type: ts.Type, key: ts.Type): boolean {
  return checker
    .getIndexInfosOfType(type)
    .some(({ keyType }) => keyType.flags & ts.TypeFlags.String || checker.isTypeAssignableTo(key, keyType));
}
