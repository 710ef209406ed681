import { isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { styleOf } from "../../edits/writing/style";
import type { Pair } from "../../types/fit/pair";
import { isList, isObjectLike, mayBe, primitiveOf } from "../../types/kinds";
import { replacing, surrounding } from "../drafts/draft";
import { shortText } from "../quoting";
import type { ErrorSite, FixDraft } from "../site";

export interface Conversion {
  readonly code: string;
  /** Absent where the value is not written in place. */
  readonly fix?: FixDraft;
}

/** Code that turns the value into the target type, for the few cases where that is obvious. */
export function conversion(
  { checker }: ErrorSite,
  { source, target }: Pair,
  expression: ts.Expression | undefined,
): Conversion | undefined {
  const literal = (node: ts.Node, code: string): Conversion => ({
    code,
    fix: replacing("convertValue", node, code),
  });
  const from = primitiveOf(source);
  if (from === "string" && mayBe(target, ts.TypeFlags.Number)) {
    if (failsAsNumber(source)) return undefined;
    if (source.isStringLiteral() && String(Number(source.value)) !== source.value) return undefined;
    if (!expression || !ts.isStringLiteral(expression)) return wrapped(expression, "Number(", ")");
    return literal(
      expression,
      ts.isJsxAttribute(expression.parent) ? `{${expression.text}}` : expression.text,
    );
  }
  if (from === "number" && mayBe(target, ts.TypeFlags.String)) {
    if (expression && ts.isNumericLiteral(expression))
      return literal(expression, styleOf(expression.getSourceFile()).quoted(expression.text));
    return wrapped(expression, "String(", ")");
  }
  const list = checker.getNonNullableType(target);
  const element =
    checker.isArrayType(list) && !isList(checker, source) ? list.getNumberIndexType() : undefined;
  if (!element) return undefined;
  const item = isObjectLike(source) ? source.getNumberIndexType() : undefined;
  if (item && checker.isTypeAssignableTo(item, element)) return wrapped(expression, "Array.from(", ")");
  const takesAnything = isTypeFlagSet(element, ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const isItem = takesAnything ? from !== undefined : checker.isTypeAssignableTo(source, element);
  return isItem ? wrapped(expression, "[", "]") : undefined;
}

/** Whether the type shows a value for which `Number` gives `NaN` or throws, such as `"small"`. */
export function failsAsNumber(type: ts.Type): boolean {
  return unionConstituents(type).some((member) =>
    member.isStringLiteral() ? Number.isNaN(Number(member.value)) : primitiveOf(member) === "symbol",
  );
}

export function wrapped(expression: ts.Expression | undefined, before: string, after: string): Conversion {
  return {
    code: before + ((expression && shortText(expression)) ?? "…") + after,
    fix: expression && surrounding("convertValue", expression, before, after),
  };
}
