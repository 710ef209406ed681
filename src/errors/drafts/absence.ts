/** Edits for a value that may be `null` or `undefined`. */
import { isAccessExpression } from "ts-api-utils";
import ts from "typescript";
import { isAssigned } from "../../compiler/expressions";
import { insert, tokenOf } from "../../edits/writing/edits";
import { styleOf } from "../../edits/writing/style";
import { say } from "../../knowledge/say";
import { mayBe } from "../../types/kinds";
import type { Absence } from "../absence";
import { shortText } from "../quoting";
import type { ErrorSite, FixDraft } from "../site";
import { applyingOperator, editsAt, runTimeFix } from "./draft";
import { alwaysEvaluatedBy, guarding, nameInMessage, wholePath } from "./guard";

/** `value?.name`, `value?.[0]` or `value?.()`. */
export function chaining(value: ts.Expression): FixDraft | undefined {
  const { parent } = value;
  const isRead = (isAccessExpression(parent) || ts.isCallExpression(parent)) && parent.expression === value;
  if (!isRead || isAssigned(wholePath(parent))) return undefined;
  const isDotted = ts.isPropertyAccessExpression(parent);
  const dot = tokenOf(parent, ts.SyntaxKind.DotToken);
  const title = say("errors.fix.chain", { code: `${shortText(value) ?? "…"}?.` });
  const edit = isDotted && dot ? insert(dot.getStart(), "?") : insert(value.end, "?.");
  return runTimeFix("addOptionalChain", title, editsAt(value, edit));
}

/** `value ?? ""`, where the type has an empty value. With `wanted`, `undefined` may replace `null` too. */
export function fallingBack(site: ErrorSite, value: ts.Expression, wanted?: ts.Type): FixDraft | undefined {
  const { checker } = site;
  const type = checker.getNonNullableType(checker.getTypeAtLocation(value));
  const attribute = ts.isJsxExpression(value.parent) ? value.parent.parent : undefined;
  // For an attribute of the page's own elements, `undefined` removes it, and an input stops following its `value`.
  const isInputValue = attribute && ts.isJsxAttribute(attribute) && attribute.name.getText() === "value";
  const candidates: readonly (readonly [string, boolean])[] = [
    ["undefined", wanted !== undefined && !isInputValue && mayBe(wanted, ts.TypeFlags.Undefined)],
    ["null", wanted !== undefined && mayBe(wanted, ts.TypeFlags.Null)],
    [styleOf(site.source).quoted(""), type === checker.getStringType()],
    ["0", type === checker.getNumberType()],
    ["false", type === checker.getBooleanType()],
    ["[]", checker.isArrayType(type)],
  ];
  const empty = candidates.find(([, suits]) => suits)?.[0];
  return empty === undefined ? undefined : applyingOperator("addFallback", value, "", ` ?? ${empty}`);
}

/** A component that has nothing to show returns `null`. Any other code throws. */
export function leavingIfAbsent(
  site: ErrorSite,
  value: ts.Expression,
  absence: Absence,
): FixDraft | undefined {
  const refusal = (reference: string): string =>
    absence.length > 1 ? `${reference} == null` : `${reference} === ${absence.join()}`;
  const message = say("errors.thrown.missing", { name: nameInMessage(value) });
  return guarding(site, value, {
    refusal,
    exit: isRendered(value) ? { kind: "returnNull" } : { kind: "throw", message },
  });
}

/** Whether the value is used in JSX that is being returned. */
function isRendered(value: ts.Expression): boolean {
  const holder = alwaysEvaluatedBy(value);
  const around = ts.findAncestor(value, (node) => node === holder || ts.isJsxExpression(node));
  return (
    holder !== undefined && around !== holder && (ts.isReturnStatement(holder) || ts.isArrowFunction(holder))
  );
}
