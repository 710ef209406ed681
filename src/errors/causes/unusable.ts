/** A value that cannot be used yet: it may be absent, or unknown, or not the kind of thing that is needed. */
import { isAccessExpression, isIntrinsicNeverType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isAssigned, wholeAccess, withoutParentheses } from "../../compiler/expressions";
import { isIteratorKey } from "../../compiler/internals/typeDetails";
import type { Prose } from "../../knowledge/prose";
import { say } from "../../knowledge/say";
import { isArrayMember } from "../../types/builtIn";
import { isNullish, isObjectLike } from "../../types/kinds";
import { propertyType } from "../../types/properties";
import { declarationOf } from "../../types/symbols";
import { unionMembers } from "../../types/unions";
import { type Absence, absenceIn, originOfAbsence, presenceTest } from "../absence";
import { chaining, fallingBack, leavingIfAbsent } from "../drafts/absence";
import { offering } from "../drafts/draft";
import { wholePath } from "../drafts/guard";
import { lostCheck } from "../lostCheck";
import { mixedArray } from "../mismatch/widening";
import { missingAwaitOrCall } from "../missingAwaitOrCall";
import { namesakeOfValue } from "../namesake";
import { narrowingTest } from "../narrowingTest";
import { quoteValue, referenceText, shortText } from "../quoting";
import type { Diagnosis, ErrorSite } from "../site";
import { uninformedCall } from "../uninformedCall";
import { codeList, givenTypeName, paragraph, typeList } from "../wording";
import { treatingAsError } from "./caught";

function usedAt({ node }: ErrorSite): ts.Expression | undefined {
  const used = wholeAccess(node);
  return ts.isExpression(used) ? used : undefined;
}

export function possiblyAbsent(site: ErrorSite): Diagnosis | undefined {
  const used = usedAt(site);
  if (!used) return undefined;
  const type = site.checker.getTypeAtLocation(used);
  const absence = absenceIn([type]);
  if (absence.length === 0) return undefined;
  const values = { subject: quoteValue(used), absent: codeList(absence, "or") };
  if (unionConstituents(type).every(isNullish)) {
    return (
      uninformedCall(site, { expression: used, type }) ?? {
        cause: [say("errors.alwaysAbsent", values)],
        remedy: say("errors.reviewChecks"),
        concept: "control-flow-narrowing",
      }
    );
  }
  const members = unionConstituents(type).filter(isNullish);
  return (
    lostCheck(site, used, members) ?? {
      cause: [paragraph(say("errors.possiblyAbsent", values), originOfAbsence(site, used, members))],
      remedy: testOfOwner(site, used) ?? absenceRemedy(used, absence),
      concept: "null-check",
      ...offering(
        chaining(used),
        // `list?.length > 1` has asked for no error already.
        ts.isOptionalChain(used) ? fallingBack(site, used) : undefined,
        leavingIfAbsent(site, used, absence),
      ),
    }
  );
}

/** `result.data` is present whenever `result.success` is true, and that is the test that its author intended. */
function testOfOwner(site: ErrorSite, used: ts.Expression): Prose | undefined {
  const reference = ts.isPropertyAccessExpression(used) ? referenceText(used.expression) : undefined;
  if (!ts.isPropertyAccessExpression(used) || reference === undefined) return undefined;
  const union = site.checker.getTypeAtLocation(used.expression);
  const members = unionConstituents(union);
  const wanted = members.filter(
    (member) => absenceIn([propertyType(site.checker, member, used.name.text) ?? member]).length === 0,
  );
  const isEitherOr = members.length === 2 && wanted.length === 1 && members.every(isObjectLike);
  const test = isEitherOr ? narrowingTest(site, { reference, union, wanted }) : undefined;
  return test === undefined ? undefined : say("errors.testFirst", { test });
}

function absenceRemedy(used: ts.Expression, absence: Absence): Prose {
  const { parent } = used;
  const reference = referenceText(used);
  const text = shortText(used) ?? "…";
  if (argumentsAfter(used) !== "")
    return say("errors.callIfPresent", { code: `${text}?.${argumentsAfter(used)}` });
  const test = presenceTest(reference ?? "value", absence);
  if (!isAccessExpression(parent) || parent.expression !== used || isAssigned(wholePath(parent))) {
    if (ts.isOptionalChain(used) && reference !== undefined) return say("errors.testOrDefault", { test });
    return say(reference === undefined ? "errors.nameThenTest" : "errors.testFirst", { test });
  }
  const key = ts.isPropertyAccessExpression(parent)
    ? parent.name.text
    : `[${shortText(parent.argumentExpression) ?? "…"}]`;
  const chain = `${text}?.${key}${argumentsAfter(parent)}`;
  return reference === undefined
    ? say("errors.nameOrChain", { chain })
    : say("errors.testOrChain", { test, chain });
}

function argumentsAfter(callee: ts.Expression): string {
  const { parent } = callee;
  if (!ts.isCallExpression(parent) || parent.expression !== callee) return "";
  return parent.arguments.length > 0 ? "(…)" : "()";
}

export function unknownValue(site: ErrorSite): Diagnosis | undefined {
  const { checker } = site;
  const used = usedAt(site);
  const reference = referenceText(used);
  const uninformed = uninformedCall(site, { expression: used, type: checker.getUnknownType() });
  if (uninformed || !used || reference === undefined) return uninformed;
  const declaration = declarationOf(checker, withoutParentheses(used));
  const isCaught = declaration !== undefined && ts.isCatchClause(declaration.parent);
  const test = testBefore(checker, used.parent, reference, isCaught);
  return {
    cause: [say(isCaught ? "errors.caught" : "errors.unknown", { reference })],
    remedy: test === undefined ? undefined : say("errors.testFirst", { test }),
    concept: isCaught ? "catch-variable" : "unknown-type",
    ...offering(...(isCaught && test?.endsWith(" Error") ? treatingAsError(site, used) : [])),
  };
}

/** The test that would allow this use of an unknown value. */
function testBefore(
  checker: ts.TypeChecker,
  use: ts.Node,
  reference: string,
  isCaught: boolean,
): string | undefined {
  const typeIs = (kind: string): string => `typeof ${reference} === "${kind}"`;
  if (ts.isCallExpression(use)) return typeIs("function");
  if (ts.isPrefixUnaryExpression(use) || ts.isPostfixUnaryExpression(use)) return typeIs("number");
  if (ts.isBinaryExpression(use)) {
    const isIn = use.operatorToken.kind === ts.SyntaxKind.InKeyword;
    if (!isIn) return typeIs("number");
    return referenceText(use.left) === reference
      ? typeIs("string")
      : `${typeIs("object")} && ${reference} !== null`;
  }
  if (!ts.isPropertyAccessExpression(use)) return undefined;
  const name = use.name.text;
  if (name === "message" || name === "stack" || (isCaught && name === "name"))
    return `${reference} instanceof Error`;
  if (propertyType(checker, checker.getStringType(), name)) return typeIs("string");
  if (propertyType(checker, checker.getNumberType(), name)) return typeIs("number");
  if (isArrayMember(checker, name)) return `Array.isArray(${reference})`;
  return `${typeIs("object")} && ${reference} !== null && "${name}" in ${reference}`;
}

export function notCallable(site: ErrorSite): Diagnosis | undefined {
  const used = usedAt(site);
  if (!used || !ts.isCallExpression(used.parent)) return undefined;
  const union = site.checker.getTypeAtLocation(used);
  const isCallable = (type: ts.Type): boolean => type.getCallSignatures().length > 0;
  const members = unionMembers(site.checker, union).filter((member) => !isNullish(member));
  const wanted = members.filter(isCallable);
  const subject = quoteValue(used);
  if (members.every(isIntrinsicNeverType))
    return uninformedCall(site, { expression: used, type: site.checker.getNeverType() });
  if (wanted.length === members.length) return undefined;
  if (wanted.length === 0) {
    const type = givenTypeName(site, union);
    return (
      uninformedCall(site, { expression: used, type: union }) ??
      (ts.isPropertyAccessExpression(used)
        ? namesakeOfValue(site, used.expression, (owner) =>
            isCallable(propertyType(site.checker, owner, used.name.text) ?? union),
          )
        : undefined) ??
      missingAwaitOrCall(site, { type: union, expression: used, suffix: "(…)", wouldDo: isCallable }) ?? {
        cause: [say("errors.notFunction", { subject, type })],
      }
    );
  }
  const mixed = mixedArray(site, used, isCallable);
  if (mixed) return mixed;
  const reference = referenceText(used);
  const test = narrowingTest(site, { reference: reference ?? "value", union, wanted });
  const others = typeList(
    site,
    members.filter((member) => !isCallable(member)),
    "or",
  );
  const remedy =
    test === undefined
      ? undefined
      : say(reference === undefined ? "errors.nameThenTest" : "errors.testFirst", { test });
  return { cause: [say("errors.sometimesFunction", { subject, others })], remedy, concept: "union-type" };
}

export function notIterable(site: ErrorSite): Diagnosis | undefined {
  const { checker, node } = site;
  const used = ts.isArrayBindingPattern(node) ? node.parent.initializer : usedAt(site);
  if (!used) return undefined;
  const type = checker.getTypeAtLocation(used);
  const wouldDo = (one: ts.Type): boolean => checker.getApparentType(one).getProperties().some(isIteratorKey);
  if (wouldDo(type)) return undefined;
  if (absenceIn([type]).length > 0 && wouldDo(checker.getNonNullableType(type)))
    return possiblyAbsent({ ...site, node: used });
  const forgotten = missingAwaitOrCall(site, { type, expression: used, wouldDo });
  if (forgotten || !isObjectLike(type) || type.getProperty("then") || ts.isArrayBindingPattern(node))
    return forgotten;
  return {
    cause: [say("errors.objectNotIterable", { subject: quoteValue(used) })],
    remedy: say("errors.useEntries", { object: shortText(used) ?? "…" }),
  };
}
