/** The value that is wanted is one `await`, `()` or `new` away. */
import { isIntrinsicNeverType, isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { hasModifier } from "../compiler/declarations";
import type { Prose } from "../knowledge/prose";
import { say } from "../knowledge/say";
import { placeLink } from "../origins/naming";
import { requiredParameters } from "../types/calls/parameters";
import type { Mismatch } from "../types/fit/locate";
import { promisedBy } from "../types/kinds";
import { isReassigned } from "../types/narrowing/declared";
import { declarationOf } from "../types/symbols";
import { applyingOperator, offering, surrounding } from "./drafts/draft";
import { abridgedText, quoteValue, referenceText } from "./quoting";
import type { Diagnosis, ErrorSite } from "./site";
import { typeName } from "./wording";

export interface Candidate {
  readonly type: ts.Type;
  readonly expression: ts.Expression | undefined;
  readonly subject?: Prose;
  /** Whether a value of this type would do in its place. */
  readonly wouldDo: (type: ts.Type) => boolean;
  /** What is read from the value, such as `.name`. */
  readonly suffix?: string;
}

export function missingAwaitOrCall(site: ErrorSite, candidate: Candidate): Diagnosis | undefined {
  return forgottenAwait(site, candidate) ?? forgottenCall(site, candidate);
}

function forgottenAwait(
  site: ErrorSite,
  { type, expression, subject, wouldDo, suffix }: Candidate,
): Diagnosis | undefined {
  const { checker } = site;
  const members = unionConstituents(type);
  const promises = members.filter((member) => promisedBy(checker, member));
  // Where the promise itself would do, the fault is in another member.
  const isAtFault = promises.some((promise) => !type.isUnion() || !wouldDo(promise));
  const promised = isAtFault ? checker.getAwaitedType(type) : undefined;
  if (!promised || isIntrinsicNeverType(promised) || !wouldDo(promised)) return undefined;
  const cause = say(promises.length < members.length ? "errors.maybePromise" : "errors.promise", {
    subject: subject ?? quoteValue(expression),
    type: typeName(site, promised),
  });
  const concept = "promise-type";
  if (!expression) return { cause: [cause], remedy: say("errors.awaitEarlier"), concept };
  const made = madeAt(site, expression);
  const drafts = [made, expression].map((value) =>
    value && mayAwait(value) ? applyingOperator("addAwait", value, "await ", "") : undefined,
  );
  const remedy =
    made && mayAwait(made)
      ? say("errors.awaitOnLine", { mended: awaiting(made), line: placeLink(site, made) })
      : awaitRemedy(expression, suffix);
  return { cause: [cause], remedy, concept, ...offering(...drafts) };
}

/** An array of promises, where an array of their values is needed. */
export function unawaitedElements(
  site: ErrorSite,
  { source, target, path, written }: Mismatch,
): Diagnosis | undefined {
  const promised = promisedBy(site.checker, source);
  if (!promised || path.at(-1)?.kind !== "element" || written?.depth !== path.length - 1) return undefined;
  if (!site.checker.isTypeAssignableTo(promised, target)) return undefined;
  const list = madeAt(site, written.expression) ?? written.expression;
  const mended = `await Promise.all(${abridgedText(list)})`;
  return {
    cause: [
      say("errors.promiseList", { subject: quoteValue(written.expression), type: typeName(site, promised) }),
    ],
    remedy: say(mayAwait(list) ? "errors.await" : "errors.awaitInAsync", { mended }),
    concept: "promise-type",
    ...offering(mayAwait(list) ? surrounding("addAwait", list, "await Promise.all(", ")") : undefined),
  };
}

/** The call that a `const` holds the promise of. One `await` there serves every use. */
function madeAt({ checker }: ErrorSite, expression: ts.Expression): ts.Expression | undefined {
  const declaration = ts.isIdentifier(expression) ? declarationOf(checker, expression) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return undefined;
  if (isReassigned(checker, declaration)) return undefined;
  const isNear =
    ts.findAncestor(declaration, ts.isFunctionLike) !== undefined ||
    !ts.findAncestor(expression, ts.isFunctionLike);
  return isNear && declaration.getSourceFile() === expression.getSourceFile()
    ? declaration.initializer
    : undefined;
}

/** Making a function `async` changes what its callers get, so that is left to the reader. */
function mayAwait(expression: ts.Expression): boolean {
  const around = ts.findAncestor(
    expression.parent,
    (node) => ts.isFunctionLike(node) || ts.isClassLike(node),
  );
  return around
    ? hasModifier(around, ts.SyntaxKind.AsyncKeyword)
    : ts.isExternalModule(expression.getSourceFile());
}

function awaiting(expression: ts.Expression): string {
  const text = abridgedText(expression);
  return ts.isLeftHandSideExpression(expression) ? `await ${text}` : `await (${text})`;
}

function awaitRemedy(expression: ts.Expression, suffix: string | undefined): Prose {
  const awaited = awaiting(expression);
  const mended = suffix === undefined ? awaited : `(${awaited})${suffix}`;
  return say(mayAwait(expression) ? "errors.await" : "errors.awaitInAsync", { mended });
}

function forgottenCall(
  site: ErrorSite,
  { type, expression, subject, wouldDo, suffix = "" }: Candidate,
): Diagnosis | undefined {
  const name = referenceText(expression);
  if (!expression || name === undefined) return undefined;
  const gives = (signature: ts.Signature): boolean =>
    !isTypeFlagSet(signature.getReturnType(), ts.TypeFlags.Any | ts.TypeFlags.Never | ts.TypeFlags.Void) &&
    wouldDo(signature.getReturnType());
  const constructor = type.getConstructSignatures().find(gives);
  const signature = constructor ?? type.getCallSignatures().find(gives);
  if (!signature) return undefined;
  const needsArguments = requiredParameters(site.checker, signature).length > 0;
  const call = `${name}(${needsArguments ? "…" : ""})${suffix}`;
  const fixes = offering(
    needsArguments ? undefined : surrounding("addCall", expression, constructor ? "new " : "", "()"),
  );
  const values = {
    subject: subject ?? quoteValue(expression),
    type: typeName(site, signature.getReturnType()),
  };
  return constructor
    ? {
        cause: [say("errors.classItself", values)],
        remedy: say("errors.construct", { call }),
        concept: "values-and-types",
        ...fixes,
      }
    : {
        cause: [say("errors.uncalled", values)],
        remedy: say("errors.call", { call }),
        concept: "function-type",
        ...fixes,
      };
}
