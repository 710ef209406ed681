import { isIntrinsicAnyType } from "ts-api-utils";
import ts from "typescript";
import { isFailedType } from "../compiler/internals/typeDetails";
import type { Prose } from "../knowledge/prose";
import { say } from "../knowledge/say";
import { isInYarnArchive, type Reach, unresolvedBehind } from "../origins/doubts/unresolved";
import type { CheckedFile } from "../project/checkedFile";

/** What the compiler falls back on where a type is missing. */
const FALLBACK = /\b(any|unknown)\b/;

/** The lines, or else the import or name whose absence may have made them untrue. `shown` is the type that they show. */
export function unlessUnresolved(file: CheckedFile, node: ts.Node, lines: Prose[], shown?: ts.Type): Prose[] {
  if (lines.length === 0) return lines;
  // A type that was not found is `any` to the checker, though it is printed by its name.
  const type = shown ?? (ts.isTypeNode(node) ? file.checker.getTypeAtLocation(node) : undefined);
  const isAnyType = type !== undefined && isIntrinsicAnyType(type);
  // A type with an error in it, such as a key that is not there, comes to an `any` of its own.
  const isBroken = isAnyType && type !== file.checker.getAnyType();
  const isSuspect = isAnyType || showsFallback(lines) || (type && isMappedFromFailure(file.checker, type));
  return unresolvedLines(file, node, isSuspect ? "members" : "surface") ?? (isBroken ? [] : lines);
}

/** `Pick<Missing, "id">` is printed as `{ id: Missing }`. */
function isMappedFromFailure(checker: ts.TypeChecker, type: ts.Type): boolean {
  return type
    .getProperties()
    .some((member) => !member.declarations?.length && isFailedType(checker.getTypeOfSymbol(member)));
}

export function unresolvedLines(file: CheckedFile, node: ts.Node, reach: Reach): Prose[] | undefined {
  const [missing] = unresolvedBehind(file, node, reach);
  if (!missing) return undefined;
  if (missing.unseen) return [];
  if (isInYarnArchive(file, missing)) return [say("facts.inYarnArchive", missing)];
  return [say(missing.kind === "import" ? "facts.unresolvedImport" : "facts.unresolvedName", missing)];
}

export function showsFallback(lines: readonly Prose[]): boolean {
  return lines.flat().some(({ style, text }) => style === "code" && FALLBACK.test(text));
}
