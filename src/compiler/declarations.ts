/** What a declaration's syntax says about it. */
import ts from "typescript";

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers?.some((modifier) => modifier.kind === kind) ?? false);
}

/** Whether the node only describes code that exists elsewhere. */
export function isAmbient(node: ts.Node): boolean {
  const declares = (ancestor: ts.Node): boolean =>
    ts.isSourceFile(ancestor)
      ? ancestor.isDeclarationFile
      : hasModifier(ancestor, ts.SyntaxKind.DeclareKeyword);
  return ts.findAncestor(node, declares) !== undefined;
}

/** `private`, `protected` or `#private`. */
export function isNonPublic(declaration: ts.Declaration | undefined): boolean {
  if (declaration === undefined) return false;
  const name = ts.getNameOfDeclaration(declaration);
  if (name && ts.isPrivateIdentifier(name)) return true;
  return Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

export function isIdentifierName(text: string): boolean {
  const [first, ...rest] = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  return (
    first !== undefined &&
    ts.isIdentifierStart(first, ts.ScriptTarget.Latest) &&
    rest.every((code) => ts.isIdentifierPart(code, ts.ScriptTarget.Latest))
  );
}

export function isConstant(declaration: ts.VariableDeclaration): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

export function annotationOf(node: ts.Node): ts.TypeNode | undefined {
  const isAnnotated =
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isFunctionLike(node) ||
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node);
  return isAnnotated ? node.type : undefined;
}

export function isDerived({ heritageClauses }: ts.ClassLikeDeclaration): boolean {
  return heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) ?? false;
}

export function isParameterProperty(parameter: ts.ParameterDeclaration): boolean {
  return parameter.modifiers?.some(ts.isModifier) ?? false;
}

export function isExported(node: ts.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.ExportKeyword);
}

export type ValueDeclaration =
  | ts.VariableDeclaration
  | ts.ParameterDeclaration
  | ts.BindingElement
  | ts.PropertyDeclaration
  | ts.PropertySignature;

/** A variable, a parameter or a property. */
export function isValueDeclaration(node: ts.Node): node is ValueDeclaration {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node)
  );
}
