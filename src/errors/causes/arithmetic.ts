import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import { isAssigned } from "../../compiler/expressions";
import { say } from "../../knowledge/say";
import { standardName } from "../../types/builtIn";
import { isNullish, primitiveOf } from "../../types/kinds";
import { unionMembers } from "../../types/unions";
import { offering } from "../drafts/draft";
import { failsAsNumber, wrapped } from "../mismatch/conversion";
import { missingAwaitOrCall } from "../missingAwaitOrCall";
import { narrowingTest } from "../narrowingTest";
import { quoteValue, referenceText } from "../quoting";
import type { Diagnosis, ErrorSite } from "../site";
import { givenTypeName } from "../wording";
import { reduceWithoutStart } from "./reduce";

const BOTH_SIDES = 2365;

export function badOperand(site: ErrorSite): Diagnosis | undefined {
  const { checker, node } = site;
  const unstarted = reduceWithoutStart(site);
  if (unstarted) return unstarted;
  const wouldDo = (type: ts.Type): boolean => primitiveOf(checker.getNonNullableType(type)) === "number";
  const sides =
    site.code !== BOTH_SIDES ? [node] : ts.isBinaryExpression(node) ? [node.left, node.right] : [];
  const [expression, ...others] = sides
    .filter(ts.isExpression)
    .filter((side) => !wouldDo(checker.getTypeAtLocation(side)));
  if (!expression || others.length > 0) return undefined;
  const type = checker.getTypeAtLocation(expression);
  if (isTypeFlagSet(type, ts.TypeFlags.Any | ts.TypeFlags.BigIntLike)) return undefined;
  const cause = [
    say("errors.notNumber", {
      subject: quoteValue(expression),
      type: givenTypeName(site, type),
    }),
  ];
  if (isAssigned(expression)) return { cause };
  const reference = referenceText(expression);
  const wanted = unionMembers(checker, type).filter((member) => !isNullish(member) && wouldDo(member));
  const test = reference === undefined ? undefined : narrowingTest(site, { reference, union: type, wanted });
  if (test !== undefined) return { cause, remedy: say("errors.testFirst", { test }), concept: "union-type" };
  if (failsAsNumber(type)) return { cause, remedy: [] };
  const isDate = standardName(site.program, type) === "Date" && ts.isLeftHandSideExpression(expression);
  const converted = isDate
    ? wrapped(expression, "", ".getTime()")
    : primitiveOf(type) && wrapped(expression, "Number(", ")");
  return (
    missingAwaitOrCall(site, { type, expression, wouldDo }) ?? {
      cause,
      remedy: converted && say("errors.convert", { code: converted.code }),
      ...offering(converted?.fix),
    }
  );
}
