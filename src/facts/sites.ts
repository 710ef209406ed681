/** The tokens that can have a fact, and the question that each puts to the checker. Finding one needs syntax only. */
import { isNumericOrStringLikeLiteral, isThisExpression } from "ts-api-utils";
import ts from "typescript";
import { type Token, tokenAt } from "../compiler/token";
import { hintsAt } from "../detect/findHints";
import type { ConceptId } from "../knowledge/library";
import type { Prose } from "../knowledge/prose";
import type { CheckedFile } from "../project/checkedFile";
import type { Span } from "../text/span";
import { type Call, calleeOf, enterCallsAround, isCall } from "../types/calls/callSite";
import { mayBeNarrowed } from "../types/narrowing/mayBeNarrowed";
import { isNamedReference, isNarrowableRead, isReference } from "../types/narrowing/reference";
import { assertionLines } from "./assertions/assertion";
import { nonNullLines } from "./assertions/nonNull";
import { callFindings, tagFindings } from "./calls/call";
import type { CallFacts, UnplacedFact } from "./fact";
import { narrowingLines } from "./narrowing/narrowing";
import { aliasFindings, mayBeComputed } from "./typeSyntax/alias";
import { enumLines } from "./typeSyntax/enum";
import { intersectionLines } from "./typeSyntax/intersection";
import { resultLines } from "./typeSyntax/result";
import { unionLines } from "./typeSyntax/union";
import { unlessUnresolved } from "./unlessUnresolved";
import { isPlainAsDeclared, mayHideItsType, valueFindings } from "./values/value";

const { SyntaxKind } = ts;

type FactQuery = (file: CheckedFile, callFacts: CallFacts) => UnplacedFact[];

export interface FactSite {
  readonly span: Span;
  readonly ask: FactQuery;
}

type Row = (token: Token) => FactQuery | undefined;
type Lines<Node> = (file: CheckedFile, node: Node) => Prose[];

function question<Node extends ts.Node>(node: Node, concept: ConceptId, lines: Lines<Node>): FactQuery {
  return (file) => [{ concept, lines: unlessUnresolved(file, node, lines(file, node)) }];
}

/** A row for the given tokens of one kind of node. */
function on<Node extends ts.Node>(
  test: (node: ts.Node) => node is Node,
  tokens: readonly ts.SyntaxKind[],
  concept: ConceptId | ((node: Node, token: Token) => ConceptId),
  lines: Lines<Node>,
): Row {
  return (token) => {
    const node = ownerOf(token);
    if (!tokens.includes(token.kind) || !test(node)) return undefined;
    return question(node, typeof concept === "string" ? concept : concept(node, token), lines);
  };
}

/** To the reader, the `in` of a mapped type and the text of a template belong to the whole type. */
function ownerOf({ kind, parent }: Token): ts.Node {
  const isKey = kind === SyntaxKind.InKeyword && ts.isTypeParameterDeclaration(parent);
  return isKey || ts.isTemplateLiteralTypeSpan(parent) ? parent.parent : parent;
}

const BRACKETS = [SyntaxKind.OpenBracketToken, SyntaxKind.CloseBracketToken];
const ANGLES = [SyntaxKind.LessThanToken, SyntaxKind.GreaterThanToken];
const CONDITIONAL_TOKENS = [SyntaxKind.ExtendsKeyword, SyntaxKind.QuestionToken, SyntaxKind.ColonToken];
const ENUM_TOKENS = [SyntaxKind.EnumKeyword, SyntaxKind.ConstKeyword, SyntaxKind.DeclareKeyword];
const MAPPED_TOKENS = [
  ...BRACKETS,
  SyntaxKind.OpenBraceToken,
  SyntaxKind.CloseBraceToken,
  SyntaxKind.InKeyword,
  SyntaxKind.AsKeyword,
  SyntaxKind.ReadonlyKeyword,
  SyntaxKind.PlusToken,
  SyntaxKind.MinusToken,
  SyntaxKind.QuestionToken,
];
const TEMPLATE_TOKENS = [SyntaxKind.TemplateHead, SyntaxKind.TemplateMiddle, SyntaxKind.TemplateTail];

const ROWS: readonly Row[] = [
  on(ts.isTypeOperatorNode, [SyntaxKind.KeyOfKeyword], "keyof", resultLines),
  on(ts.isTypeQueryNode, [SyntaxKind.TypeOfKeyword], "typeof-type", resultLines),
  on(ts.isIndexedAccessTypeNode, BRACKETS, "indexed-access", resultLines),
  on(ts.isConditionalTypeNode, CONDITIONAL_TOKENS, "conditional-type", resultLines),
  on(ts.isMappedTypeNode, MAPPED_TOKENS, "mapped-type", resultLines),
  on(ts.isTemplateLiteralTypeNode, TEMPLATE_TOKENS, "template-literal-type", resultLines),
  on(isUnionWorthAsking, [SyntaxKind.BarToken], "union-type", unionLines),
  on(ts.isIntersectionTypeNode, [SyntaxKind.AmpersandToken], "intersection-type", intersectionLines),
  on(ts.isEnumDeclaration, ENUM_TOKENS, enumConcept, enumLines),
  on(ts.isAsExpression, [SyntaxKind.AsKeyword], assertionConcept, assertionLines),
  on(ts.isTypeAssertionExpression, ANGLES, assertionConcept, assertionLines),
  on(ts.isNonNullExpression, [SyntaxKind.ExclamationToken], "non-null-assertion", nonNullLines),
  onInnerWord,
  onAlias,
  onCall,
  onTag,
  onReference,
  onValue,
];

export function siteAt(source: ts.SourceFile, offset: number): FactSite | undefined {
  if (source.flags & (ts.NodeFlags.JavaScriptFile | ts.NodeFlags.JsonFile)) return undefined;
  const token = tokenAt(source, offset);
  if (!token) return undefined;
  const questions = ROWS.flatMap((row) => row(token) ?? []);
  if (questions.length === 0) return undefined;
  return {
    span: token.span,
    ask: (file, callFacts) => {
      const name = nameEndingIn(token);
      const isOnlyAValue = name && ts.isIdentifier(name) && questions.length === 1 && onValue(token);
      if (isOnlyAValue && isPlainAsDeclared(file, name)) return [];
      enterCallsAround(file.checker, token.node ?? token.parent);
      return questions.flatMap((ask) => ask(file, callFacts));
    },
  };
}

/** Which kind of enum this is, the hint has already worked out. */
function enumConcept(node: ts.EnumDeclaration, { span }: Token): ConceptId {
  return hintsAt(node.getSourceFile(), span.start)[0]?.concept ?? "numeric-enum";
}

function assertionConcept(node: ts.AssertionExpression): ConceptId {
  if (ts.isConstTypeReference(node.type)) return "const-assertion";
  if (node.type.kind === SyntaxKind.AnyKeyword && ts.isAsExpression(node)) return "as-any";
  return ts.isAsExpression(node) ? "as-assertion" : "angle-bracket-assertion";
}

/** A union of literals alone has neither a discriminant nor a member that takes in the others. */
function isUnionWorthAsking(node: ts.Node): node is ts.UnionTypeNode {
  const isNull = (type: ts.LiteralTypeNode): boolean => type.literal.kind === SyntaxKind.NullKeyword;
  return ts.isUnionTypeNode(node) && !node.types.every((type) => ts.isLiteralTypeNode(type) && !isNull(type));
}

/** The `const` of `as const` and the `number` of `T[number]` are hinted along with what they are part of. */
function onInnerWord({ kind, parent, node }: Token): FactQuery | undefined {
  const whole = ts.isConstTypeReference(parent) ? parent.parent : parent;
  if (
    ts.isAssertionExpression(whole) &&
    (whole.type === parent || (whole.type === node && kind === SyntaxKind.AnyKeyword))
  ) {
    return question(whole, assertionConcept(whole), assertionLines);
  }
  const isElement =
    kind === SyntaxKind.NumberKeyword && ts.isIndexedAccessTypeNode(whole) && whole.indexType === node;
  return isElement ? question(whole, "indexed-access", resultLines) : undefined;
}

function onAlias(token: Token): FactQuery | undefined {
  const use = token.kind === SyntaxKind.LessThanToken ? token.parent : nameEndingIn(token)?.parent;
  if (!use || (!ts.isTypeReferenceNode(use) && !ts.isExpressionWithTypeArguments(use))) return undefined;
  return mayBeComputed(use) ? (file) => aliasFindings(file, use) : undefined;
}

function onCall(token: Token): FactQuery | undefined {
  const call = token.kind === SyntaxKind.LessThanToken ? token.parent : callNamedBy(token);
  return call && isCall(call) ? (file, callFacts) => callFindings(file, call, callFacts) : undefined;
}

/** A name in lower case is an element of the page, which takes no type arguments. */
function onTag(token: Token): FactQuery | undefined {
  const name = nameEndingIn(token);
  const tag = name?.parent;
  if (!name || !tag || !ts.isJsxOpeningLikeElement(tag) || isElementName(name)) return undefined;
  return (file, callFacts) => tagFindings(file, tag, callFacts);
}

function isElementName(name: ts.Node): boolean {
  return ts.isIdentifier(name) && /^[a-z]/.test(name.text);
}

function callNamedBy(token: Token): Call | undefined {
  let callee = nameEndingIn(token);
  if (!callee) return undefined;
  while (ts.isNonNullExpression(callee.parent) || ts.isParenthesizedExpression(callee.parent))
    callee = callee.parent;
  return isCall(callee.parent) && calleeOf(callee.parent) === callee ? callee.parent : undefined;
}

function onReference(token: Token): FactQuery | undefined {
  const reference =
    token.node && isThisExpression(token.node) ? token.node : (elementAt(token) ?? nameEndingIn(token));
  if (!reference || !isReference(reference) || !isNarrowableRead(reference) || !mayBeNarrowed(reference))
    return undefined;
  return (file) => [{ concept: "control-flow-narrowing", lines: narrowingLines(file, reference) }];
}

function onValue(token: Token): FactQuery | undefined {
  const value = nameEndingIn(token);
  return value && isNamedReference(value) && mayHideItsType(value)
    ? (file) => valueFindings(file, value)
    : undefined;
}

/** `a[k]` has no name of its own, so its brackets stand for it, and so does a literal key. */
function elementAt({ kind, node, parent }: Token): ts.Node | undefined {
  if (!ts.isElementAccessExpression(parent)) return undefined;
  return BRACKETS.includes(kind) || (node === parent.argumentExpression && isNumericOrStringLikeLiteral(node))
    ? parent
    : undefined;
}

/** The name itself, or the whole of `a.b` where the token is its `b`. */
function nameEndingIn({ node, parent }: Token): ts.Node | undefined {
  if (!node || !ts.isMemberName(node)) return undefined;
  const isLast = ts.isQualifiedName(parent)
    ? parent.right === node
    : ts.isPropertyAccessExpression(parent) && parent.name === node;
  return isLast ? parent : node;
}

/** From syntax alone, so that the checker need not start where it would have nothing to say. */
export function couldHaveFact(source: ts.SourceFile, offset: number): boolean {
  return siteAt(source, offset) !== undefined;
}
