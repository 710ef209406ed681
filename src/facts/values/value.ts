/** A value whose own hover hides what the reader wants to know. */
import { isIntrinsicAnyType } from "ts-api-utils";
import ts from "typescript";
import { annotationOf, isValueDeclaration } from "../../compiler/declarations";
import { isAssigned } from "../../compiler/expressions";
import type { CheckedFile } from "../../project/checkedFile";
import { enterCallsAround } from "../../types/calls/callSite";
import { isRead } from "../../types/narrowing/reference";
import { symbolAt } from "../../types/symbols";
import type { UnplacedFact } from "../fact";
import { hiddenAnyLines } from "./hiddenAny";
import { isComputed, shapeFindings } from "./shape";

type NamedValue = ts.Identifier | ts.PropertyAccessExpression;

/** From syntax alone: a value that is read, or is declared without a type that speaks for itself. */
export function mayHideItsType(value: NamedValue): boolean {
  const { parent } = value;
  if (isValueDeclaration(parent) && parent.name === value) {
    const written = annotationOf(parent);
    if (written)
      return !ts.isToken(written) && !ts.isFunctionTypeNode(written) && !ts.isTypeLiteralNode(written);
    const initializer = ts.isPropertySignature(parent) ? undefined : parent.initializer;
    if (!initializer || ts.isBindingElement(parent) || ts.isParameter(parent)) return true;
    return !ts.isLiteralExpression(initializer) && !ts.isFunctionLike(initializer);
  }
  const isTag = ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent);
  const isInType = ts.findAncestor(parent, (node) => ts.isTypeNode(node) || ts.isImportDeclaration(node));
  return !isTag && !isInType && value.getText() !== "undefined" && (isRead(value) || isAssigned(value));
}

/**
 * Whether the declaration alone shows that a name has nothing to tell where nothing narrows it. That spares
 * resolving the calls around the place. A type parameter is read as its constraint where they ask for that.
 */
export function isPlainAsDeclared(file: CheckedFile, name: ts.Identifier): boolean {
  const { checker } = file;
  const symbol = symbolAt(checker, name);
  if (!symbol?.valueDeclaration) return false;
  enterCallsAround(checker, symbol.valueDeclaration);
  const declared = checker.getTypeOfSymbol(symbol);
  const readings = [declared, checker.getBaseConstraintOfType(declared) ?? declared];
  return !readings.some((type) => isIntrinsicAnyType(type) || isComputed(file, type));
}

export function valueFindings(file: CheckedFile, value: NamedValue): UnplacedFact[] {
  const type = file.checker.getTypeAtLocation(value);
  return isIntrinsicAnyType(type)
    ? [{ concept: "any-type", lines: hiddenAnyLines(file, value, type) }]
    : shapeFindings(file, value, type);
}
