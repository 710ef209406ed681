/**
 * The incremental parser keeps the nodes that an edit has not touched, but the binder goes through them all again.
 * What it has made of the inside of a function rests on nothing around it, so that part can stay.
 */
import ts from "typescript";
import { isCalledOnTheSpot } from "../expressions";
import { walk } from "../nodes";

declare module "typescript" {
  interface SourceFile {
    readonly bindDiagnostics: readonly Diagnostic[];
    readonly parseDiagnostics: readonly Diagnostic[];
  }
}

/** What the binder writes on a node that has names of its own. */
interface Scope extends ts.Node {
  readonly locals?: ts.SymbolTable;
  readonly endFlowNode?: unknown;
  nextContainer?: Scope;
}

type BoundFunction = ts.SignatureDeclaration & Scope & { readonly body?: ts.Node };

const { factory } = ts;
/** `NodeFlags.ContainsThis`, which the public API leaves out. */
const CONTAINS_THIS = 1 << 8;

const functionsByStatement = new WeakMap<ts.Statement, readonly BoundFunction[]>();

/**
 * Binds `source`, which has taken over nodes of `previous`, or else leaves that to the checker. The marks that serve
 * only emitting and coloring come out incomplete.
 */
export function rebind(previous: ts.SourceFile, source: ts.SourceFile, options: ts.CompilerOptions): void {
  if (!mayKeepBindings(previous, source)) return;
  unlinkScopes(previous);
  const kept = source.statements.flatMap(selfContainedFunctionsIn).filter(({ locals }) => locals);
  const restorers = kept.map(hideInside);
  try {
    ts.bindSourceFile(source, options);
  } finally {
    for (const restore of restorers) restore();
  }
}

function mayKeepBindings(previous: ts.SourceFile & Scope, source: ts.SourceFile): boolean {
  // The binder holds back some errors while the parser has any.
  const heldBackErrors = previous.parseDiagnostics.length > 0 && source.parseDiagnostics.length === 0;
  if (!previous.locals || previous.bindDiagnostics.length > 0 || heldBackErrors) return false;
  // In JavaScript a function can declare things outside itself, and a script may not be in strict mode.
  return !(source.flags & ts.NodeFlags.JavaScriptFile) && [previous, source].every(ts.isExternalModule);
}

/** The binder chains all scopes, so a scope that stays would keep an old tree alive. */
function unlinkScopes(first: Scope): void {
  for (let scope: Scope | undefined = first; scope;) {
    const next: Scope | undefined = scope.nextContainer;
    scope.nextContainer = undefined;
    scope = next;
  }
}

function selfContainedFunctionsIn(statement: ts.Statement): readonly BoundFunction[] {
  const known = functionsByStatement.get(statement);
  if (known) return known;
  const found: BoundFunction[] = [];
  walk(statement, (node) => {
    if (!ts.isFunctionLike(node)) return isTiedToFunctionsIn(node) ? "skip" : undefined;
    if (!reachesOutside(node)) found.push(node);
    return "skip";
  });
  functionsByStatement.set(statement, found);
  return found;
}

/** By a parameter that is a property, by `this` in the type, or by running as part of the code around it. */
function reachesOutside(node: ts.SignatureDeclaration): boolean {
  return isCalledOnTheSpot(node) || ts.isConstructorDeclaration(node) || ts.isIndexSignatureDeclaration(node);
}

/**
 * A conditional type owns each `infer` below it. An expression that branches has another flow if any function in it
 * has effects. The methods of a class expression continue the flow around it.
 */
function isTiedToFunctionsIn(node: ts.Node): boolean {
  const branches =
    ts.isConditionalExpression(node) || ts.isBinaryExpression(node) || ts.isOptionalChain(node);
  return branches || ts.isConditionalTypeNode(node) || ts.isClassExpression(node);
}

/**
 * Leaves the binder the name to declare, and the two things that it notes for the code around: a `this`, and an
 * effect on the flow. After the file's first effect, the two ways through every `?.` are joined again.
 */
function hideInside(node: BoundFunction): () => void {
  const { typeParameters, parameters, type, body, locals, flags, endFlowNode } = node;
  const thisType = flags & CONTAINS_THIS ? factory.createThisTypeNode() : undefined;
  Object.assign(
    node,
    { typeParameters: undefined, parameters: undefined, type: thisType },
    body && { body: factory.createBlock([factory.createReturnStatement()]) },
  );
  return () =>
    Object.assign(node, { typeParameters, parameters, type, locals, flags }, body && { body, endFlowNode });
}
