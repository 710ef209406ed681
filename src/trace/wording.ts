/** Types and syntax as the short pieces of code that a step's sentence is made with. */
import ts from "typescript";
import type { TypeArguments } from "../compiler/internals/instantiation";
import { descendants, typeWithoutParentheses } from "../compiler/nodes";
import { someOf } from "../knowledge/lists";
import { code, listOf, type Prose } from "../knowledge/prose";
import { say } from "../knowledge/say";
import { cutIfLonger } from "../text/cut";
import { spell } from "../types/print/outlineSyntax";
import { briefType, nameOfType } from "../types/print/printType";
import { bareParameter } from "./probes";
import type { TraceScope } from "./scope";

const FITS_A_SENTENCE = 80;
const LONGEST_SOURCE = 120;
const LONGEST_PART = 40;
const MOST_LISTED = 6;

/** One argument can be a union of thousands, and be named again in the step of each member of another. */
const printed = new WeakMap<ts.Type, Map<string, string>>();

/** By name where that helps. A union of literals, such as a set of keys, says more written out. */
export function nameInStep({ checker }: TraceScope, type: ts.Type, longest = FITS_A_SENTENCE): string {
  return remembered(type, `name ${longest}`, () => {
    const isPlainUnion =
      type.isUnion() && type.types.every(({ flags }) => !(flags & ts.TypeFlags.StructuredType));
    return (isPlainUnion ? briefType : nameOfType)(checker, type, undefined, longest);
  });
}

export function resultOf({ checker }: TraceScope, type: ts.Type, longest = FITS_A_SENTENCE): string {
  return remembered(type, `result ${longest}`, () => briefType(checker, type, undefined, longest));
}

function remembered(type: ts.Type, style: string, print: () => string): string {
  const texts = printed.get(type) ?? new Map<string, string>();
  const text = texts.get(style) ?? print();
  printed.set(type, texts.set(style, text));
  return text;
}

export function parameterName(parameter: ts.Type): string {
  const isThis = !((parameter.getSymbol()?.flags ?? 0) & ts.SymbolFlags.TypeParameter);
  return isThis ? "this" : parameter.symbol.name;
}

/** The node on one line, without comments. A test's branches are left out where they are long. */
export function sourceOf(node: ts.TypeNode, side = (part: ts.TypeNode): string => cut(spell(part))): string {
  const bare = typeWithoutParentheses(node);
  if (!ts.isConditionalTypeNode(bare)) return cut(spell(bare));
  const branch = (part: ts.TypeNode): string => {
    const text = ts.isConditionalTypeNode(typeWithoutParentheses(part)) ? "…" : spell(part);
    return text.length > LONGEST_PART ? "…" : text;
  };
  return `${side(bare.checkType)} extends ${side(bare.extendsType)} ? ${branch(bare.trueType)} : ${branch(bare.falseType)}`;
}

/** With arguments in the place of bare parameters, so that the members of a union do not all read alike. */
export function testWithArguments(node: ts.ConditionalTypeNode, scope: TraceScope): string {
  return sourceOf(node, (side) => {
    const parameter = bareParameter(scope.checker.getTypeFromTypeNode(side));
    const argument = parameter && scope.given.get(parameter);
    if (!argument) return cut(spell(side));
    const name = nameInStep(scope, argument, LONGEST_PART);
    return /^(\(|<|new |abstract ).*=>/.test(name) ? `(${name})` : name;
  });
}

export function keyText(node: ts.MappedTypeNode, scope: TraceScope, key: ts.Type): string {
  return `${node.typeParameter.name.text} = ${nameInStep(scope, key, LONGEST_PART)}`;
}

function cut(text: string): string {
  return cutIfLonger(text, LONGEST_SOURCE);
}

/** The arguments of those type parameters that the syntax mentions. */
export function argumentsUsedIn(
  { checker, given }: TraceScope,
  ...nodes: readonly ts.TypeNode[]
): TypeArguments {
  const used = new Map<ts.Type, ts.Type>();
  for (const reference of nodes.flatMap((node) => descendants(node, ts.isTypeReferenceNode))) {
    const parameter = bareParameter(checker.getTypeFromTypeNode(reference));
    const argument = parameter && given.get(parameter);
    if (argument) used.set(parameter, argument);
  }
  return used;
}

/** "`T` = `string` and `K` = `"id"`". */
export function equations(scope: TraceScope, given: TypeArguments): Prose {
  const pairs = [...given].map(([parameter, type]) => ({
    name: parameterName(parameter),
    type: nameInStep(scope, type),
  }));
  return listOf(pairs.map((pair) => say("steps.equation", pair)));
}

export function namesInStep(scope: TraceScope, types: readonly ts.Type[]): Prose {
  return someOf(types, (type) => code(nameInStep(scope, type)), { most: MOST_LISTED });
}
