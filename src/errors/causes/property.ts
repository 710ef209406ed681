/** A property that is read from a type that does not have it. */
import { isIntrinsicAnyType, isIntrinsicNeverType, isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { closestSpelling } from "../../compiler/internals/diagnostics";
import { isIteratorKey } from "../../compiler/internals/typeDetails";
import type { Prose } from "../../knowledge/prose";
import { say } from "../../knowledge/say";
import { placeLink } from "../../origins/naming";
import { isArrayMember, standardName } from "../../types/builtIn";
import {
  isCallable,
  isDeclaredTypeParameter,
  isList,
  isNever,
  isNullish,
  isObjectLike,
  isReadonlyList,
  primitiveOf,
} from "../../types/kinds";
import { declaredType } from "../../types/narrowing/declared";
import { libraryOf } from "../../types/packages";
import { canRead, propertyNames, propertyType } from "../../types/properties";
import { declarationOf } from "../../types/symbols";
import { unionMembers } from "../../types/unions";
import { offering } from "../drafts/draft";
import { libraryAdvice, namingDeclarations } from "../libraryAdvice";
import { lostCheck } from "../lostCheck";
import { wrapped } from "../mismatch/conversion";
import { mixedArray } from "../mismatch/widening";
import { missingAwaitOrCall } from "../missingAwaitOrCall";
import { namesakeOfValue } from "../namesake";
import { narrowingTest } from "../narrowingTest";
import { accessOf, quoteValue, referenceText } from "../quoting";
import type { Diagnosis, ErrorSite } from "../site";
import { uninformedCall } from "../uninformedCall";
import { briefName, codeList, givenTypeName, typeList, typeName } from "../wording";
import { missingKey } from "./indexedType";
import { unknownTag } from "./props";
import { inSubclass } from "./subclass";
import { possiblyAbsent } from "./unusable";

export interface Read {
  readonly name: string;
  /** Absent where the property is unpacked from a parameter. */
  readonly owner: ts.Expression | undefined;
  readonly subject: Prose;
  /** With any `null` and `undefined`, which are another error's business. */
  readonly whole: ts.Type;
  readonly type: ts.Type;
  readonly has: (type: ts.Type) => boolean;
}

/** Those that work as well on a copy. */
const READING_METHODS =
  "map filter find findIndex forEach some every reduce flatMap includes indexOf join slice at".split(" ");
const MISSPELLED = 2551;
const MOST_NAMED = 8;
const WITHOUT_PROPERTIES = [
  ["never", ts.TypeFlags.Never],
  ["void", ts.TypeFlags.Void],
  ["unknown", ts.TypeFlags.Unknown],
] as const;

export function missingProperty(site: ErrorSite): Diagnosis | undefined {
  const read = readAt(site);
  if (!read) return unknownTag(site) ?? missingKey(site);
  // Unpacking from something that may be absent is reported as a missing property.
  if (read.has(read.type)) return read.owner && possiblyAbsent({ ...site, node: read.owner });
  const { type, owner, has, name, subject } = read;
  const forgotten = (): Diagnosis | undefined =>
    missingAwaitOrCall(site, {
      type,
      expression: owner,
      subject,
      suffix: ts.isBindingElement(site.node.parent) ? undefined : accessOf(name),
      wouldDo: (inner) =>
        isIntrinsicAnyType(inner) ? site.code !== MISSPELLED : has(site.checker.getNonNullableType(inner)),
    });
  return (
    uninformedCall(site, {
      expression: owner ?? ts.findAncestor(site.node, ts.isObjectBindingPattern),
      type,
    }) ??
    mixedArray(site, owner, has) ??
    (type.isUnion() ? forgotten() : undefined) ??
    inSomeMembers(site, read) ??
    narrowedAway(site, read) ??
    (type.isUnion() ? undefined : forgotten()) ??
    namesakeOfValue(site, owner, (other) => other.getProperty(name) !== undefined) ??
    inSubclass(site, read) ??
    libraryAdvice(site, { when: "missingProperty", declarations: namingDeclarations(type), name, subject }) ??
    notAnArray(site, read) ??
    misspelled(site, read) ??
    inList(site, read) ??
    inProperty(site, read) ??
    withoutProperties(site, read) ??
    notListed(site, read)
  );
}

function readAt({ checker, node }: ErrorSite): Read | undefined {
  const { parent } = node;
  const pattern =
    ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent) ? parent.parent : undefined;
  const unpacked =
    pattern && ts.isVariableDeclaration(pattern.parent) ? pattern.parent.initializer : undefined;
  const owner = ts.isPropertyAccessExpression(parent) && parent.name === node ? parent.expression : unpacked;
  const typed = pattern ?? owner;
  if (!typed || !ts.isIdentifier(node)) return undefined;
  const whole = checker.getTypeAtLocation(
    pattern && !(ts.isVariableDeclaration(pattern.parent) && pattern.parent.type) ? (owner ?? typed) : typed,
  );
  const has = (type: ts.Type): boolean => canRead(checker, type, node.text);
  const type = whole.isUnion() ? checker.getNonNullableType(whole) : whole;
  return { name: node.text, owner, subject: quoteValue(owner), whole, type, has };
}

function inSomeMembers(site: ErrorSite, { name, owner, subject, whole, has }: Read): Diagnosis | undefined {
  const union = site.checker.getBaseConstraintOfType(whole) ?? whole;
  const members = unionMembers(site.checker, union).filter((member) => !isNullish(member));
  const wanted = members.filter(has);
  const others = members.filter((member) => !has(member));
  if (wanted.length === 0 || others.length === 0) return undefined;
  const lost = lostCheck(site, owner, others);
  if (lost) return lost;
  const reference = referenceText(owner);
  const test = narrowingTest(site, { reference: reference ?? "value", union, wanted, key: name });
  const cause = say("errors.inSomeMembers", {
    subject,
    name,
    wanted: typeList(site, wanted),
    others: typeList(site, others, "or"),
  });
  const remedy =
    test === undefined
      ? say("errors.guardFirst")
      : say(reference === undefined ? "errors.nameThenTest" : "errors.testFirst", { test });
  const isTagged = test !== undefined && !test.includes("typeof ") && test.includes(" === ");
  return { cause: [cause], remedy, concept: isTagged ? "discriminated-union" : "union-type" };
}

function narrowedAway(site: ErrorSite, { name, owner, subject, type, has }: Read): Diagnosis | undefined {
  const declared = owner && declaredType(site.checker, owner);
  const concept = "control-flow-narrowing";
  if (!declared || declared === type || isIntrinsicNeverType(declared)) return undefined;
  if (isIntrinsicNeverType(type)) {
    return {
      cause: [say("errors.narrowedToNever", { subject, declared: typeName(site, declared) })],
      remedy: say("errors.reviewChecks"),
      concept,
    };
  }
  const wanted = unionMembers(site.checker, declared).filter(has);
  if (wanted.length === 0 || !declared.isUnion()) return undefined;
  const values = { subject, name, wanted: typeList(site, wanted), type: typeName(site, type) };
  return { cause: [say("errors.narrowedAway", values)], remedy: say("errors.moveToBranch", values), concept };
}

function misspelled(site: ErrorSite, { name, type }: Read): Diagnosis | undefined {
  const near = closestSpelling(name, propertyNames(site.checker.getApparentType(type)));
  if (near === undefined) return undefined;
  return {
    cause: [say("errors.misspelled", { name, near, type: givenTypeName(site, type) })],
    remedy: say("errors.respell", { name: near }),
  };
}

function inList(site: ErrorSite, { name, owner, subject, type, has }: Read): Diagnosis | undefined {
  const { checker } = site;
  const element = isList(checker, type) ? type.getNumberIndexType() : undefined;
  if (!element) return undefined;
  const reference = referenceText(owner) ?? "list";
  if (isReadonlyList(checker, type) && isArrayMember(checker, name)) {
    return {
      cause: [say("errors.changesReadonly", { subject, name })],
      remedy: say("errors.changeCopy", { code: `[...${reference}]` }),
      concept: "readonly-array",
    };
  }
  if (!has(element)) return undefined;
  const code = `${reference}.map((item) => item${accessOf(name)})`;
  return {
    cause: [say("errors.inElements", { subject, name })],
    remedy: say("errors.readFromElements", { code }),
    concept: "array-type",
  };
}

/** The property is one level down, as in `result.data.name`. */
function inProperty(site: ErrorSite, { name, owner, subject, type }: Read): Diagnosis | undefined {
  const { checker } = site;
  const reference = referenceText(owner);
  if (reference === undefined || standardName(site.program, type) !== undefined || primitiveOf(type))
    return undefined;
  const [holder, ...others] = propertyNames(type).filter((key) => {
    const inner = checker.getNonNullableType(propertyType(checker, type, key) ?? type);
    const isData = isObjectLike(inner) && !isCallable(inner) && !isList(checker, inner);
    const declaration = inner.getProperty(name)?.declarations?.[0];
    return isData && declaration !== undefined && libraryOf(site, declaration) === undefined;
  });
  if (holder === undefined || others.length > 0) return undefined;
  const inner = reference + accessOf(holder);
  const mayBeAbsent = unionConstituents(propertyType(checker, type, holder) ?? type).some(isNullish);
  return {
    cause: [say("errors.inProperty", { subject, name, inner })],
    remedy: say("errors.respell", { name: inner + (mayBeAbsent ? "?" : "") + accessOf(name) }),
  };
}

/** A `NodeList`, a `Set` or an iterator, used as an array. */
function notAnArray(site: ErrorSite, { name, owner, subject, type }: Read): Diagnosis | undefined {
  const isSequence = type.getNumberIndexType() !== undefined || type.getProperties().some(isIteratorKey);
  const isCalled = ts.isCallExpression(site.node.parent.parent);
  if (!owner || !isSequence || !isCalled || !isObjectLike(type) || isList(site.checker, type))
    return undefined;
  if (!READING_METHODS.includes(name)) return undefined;
  const { code, fix } = wrapped(owner, "Array.from(", ")");
  return {
    cause: [say("errors.notAnArray", { subject, name, type: briefName(site, type) })],
    remedy: say("errors.convert", { code }),
    concept: "iterable-type",
    ...offering(fix),
  };
}

function withoutProperties(site: ErrorSite, { subject, type }: Read): Diagnosis | undefined {
  const { checker } = site;
  if (type.isIntersection() && isNever(checker, type)) {
    return {
      cause: [say("errors.contradiction", { subject })],
      remedy: say("errors.settleContradiction"),
      concept: "intersection-type",
    };
  }
  const kind = WITHOUT_PROPERTIES.find(([, flag]) => isTypeFlagSet(type, flag))?.[0];
  return (
    kind && {
      cause: [say("errors.noProperties", { subject, type: kind })],
      remedy: say(`errors.noProperties.${kind}`),
      concept: `${kind}-type`,
    }
  );
}

function notListed(site: ErrorSite, { name, owner, subject, type }: Read): Diagnosis | undefined {
  const { checker, program } = site;
  const values = { subject, name, type: givenTypeName(site, type) };
  if (isDeclaredTypeParameter(type)) {
    return {
      cause: [say("errors.notInParameter", values)],
      remedy: say("errors.constrainWith", values),
      concept: "generic-constraint",
    };
  }
  if (owner && ts.isIdentifier(owner) && owner.text === "window" && type.getProperty("document")) {
    return {
      cause: [say("errors.notOnWindow", values)],
      remedy: say("errors.augmentWindow", values),
      concept: "global-augmentation",
    };
  }
  const declaration = owner && declarationOf(checker, owner);
  if (
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    !declaration.type &&
    declaration.initializer &&
    ts.isObjectLiteralExpression(declaration.initializer)
  ) {
    return {
      cause: [say("errors.fixedShape", { ...values, line: placeLink(site, declaration) })],
      remedy: say("errors.addToLiteral", values),
      concept: "type-inference",
    };
  }
  const names = propertyNames(type).filter((own) => own !== "prototype");
  const reference = referenceText(owner);
  if (names.length === 0 && reference !== undefined && isTypeFlagSet(type, ts.TypeFlags.NonPrimitive)) {
    return {
      cause: [say("errors.someObject", values)],
      remedy: say("errors.testFirst", { test: `${JSON.stringify(name)} in ${reference}` }),
      concept: "in-guard",
    };
  }
  if (primitiveOf(type) !== undefined || standardName(program, type) !== undefined || isList(checker, type)) {
    return { cause: [say("errors.notListed", values)], remedy: [] };
  }
  const isBrief =
    isObjectLike(type) && names.length > 0 && names.length <= MOST_NAMED && !values.type.startsWith("{");
  return {
    cause: [
      isBrief
        ? say("errors.notAmong", { ...values, names: codeList(names) })
        : say("errors.notListed", values),
    ],
    // The note says to add it to the type, which cannot be done in a package.
    remedy: namingDeclarations(type).some((one) => libraryOf(site, one) === undefined) ? undefined : [],
  };
}
