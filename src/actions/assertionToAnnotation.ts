/** `const point = { x: 1 } as Point` becomes `const point: Point = { x: 1 }`. */
import ts from "typescript";
import { hasModifier } from "../compiler/declarations";
import { withParentheses } from "../compiler/expressions";
import { returnedBy } from "../compiler/nodes";
import { insert, tokenOf } from "../edits/writing/edits";
import { say } from "../knowledge/say";
import type { TextEdit } from "../text/span";
import { declineIfUnproven } from "./analysis/claims";
import { defineAction } from "./base/action";
import { claimAt, firstOfDoubleAssertion, withoutAssertion } from "./syntax/assertion";

type Holder =
  ts.VariableDeclaration | ts.PropertyDeclaration | ts.ParameterDeclaration | ts.SignatureDeclaration;

export const assertionToAnnotation = defineAction({
  id: "assertionToAnnotation",
  concept: "as-assertion",
  title: say("actions.assertionToAnnotation"),
  changes: "types",

  find(node, cursor) {
    const assertion = claimAt(node, cursor);
    const holder = assertion && holderOf(assertion);
    if (!holder) return undefined;
    const type = annotationFor(holder, assertion.type.getText());
    return (!holder.type || holder.type.getText() === type) && { assertion, holder, type };
  },

  drafts({ assertion, holder, type }, file) {
    declineIfUnproven(assertion, file);
    const annotation = holder.type ? [] : annotate(holder, type);
    const bridge = firstOfDoubleAssertion(assertion);
    return [
      {
        edits: [
          ...annotation,
          ...(bridge ? withoutAssertion(bridge) : []),
          ...withoutAssertion(assertion, !holder.type),
        ],
      },
    ];
  },
});

/** The declaration that takes its type from this value alone. */
function holderOf(assertion: ts.AssertionExpression): Holder | undefined {
  const { parent } = withParentheses(assertion);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent))
    return parent;
  if (ts.isArrowFunction(parent)) return parent;
  const owner = ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : undefined;
  if (!owner || ts.isConstructorDeclaration(owner) || ("asteriskToken" in owner && owner.asteriskToken))
    return undefined;
  return owner.type || returnedBy(owner).length === 1 ? owner : undefined;
}

function annotationFor(holder: Holder, type: string): string {
  return hasModifier(holder, ts.SyntaxKind.AsyncKeyword) && !type.startsWith("Promise<")
    ? `Promise<${type}>`
    : type;
}

function annotate(holder: Holder, type: string): TextEdit[] {
  if (!ts.isFunctionLike(holder)) {
    const last = ts.isVariableDeclaration(holder) ? holder.name : (holder.questionToken ?? holder.name);
    return [insert(last.end, `: ${type}`)];
  }
  const closing = tokenOf(holder, ts.SyntaxKind.CloseParenToken);
  if (closing) return [insert(closing.end, `: ${type}`)];
  return holder.parameters.flatMap((only) => [insert(only.getStart(), "("), insert(only.end, `): ${type}`)]);
}
