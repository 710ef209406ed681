import { isAccessExpression } from "ts-api-utils";
import ts from "typescript";
import { isInStatementList } from "../../compiler/nodes";
import { insertBefore } from "../../edits/writing/edits";
import { nameFor } from "../../edits/writing/names";
import { styleOf } from "../../edits/writing/style";
import { say } from "../../knowledge/say";
import { absenceIn } from "../absence";
import { editsAt, offering, runTimeFix } from "../drafts/draft";
import { quoteValue, referenceText } from "../quoting";
import type { Diagnosis, ErrorSite } from "../site";
import { codeList } from "../wording";

/** `a?.b = c`. */
export function chainAssigned(site: ErrorSite): Diagnosis | undefined {
  const links: ts.AccessExpression[] = [];
  for (let link = site.node; isAccessExpression(link); link = link.expression) links.push(link);
  const last = links.find(({ questionDotToken }) => questionDotToken);
  if (!last?.questionDotToken) return undefined;
  const owner = last.expression;
  const absence = absenceIn([site.checker.getTypeAtLocation(owner)]);
  if (absence.length === 0) return undefined;
  const reference = referenceText(owner);
  const name = reference ?? nameFor(site, owner);
  const statement = site.node.parent.parent;
  const { semicolon } = styleOf(site.source);
  const dot = ts.isPropertyAccessExpression(last) ? "." : "";
  const text = `if (${name}) ${name.replaceAll("?.", ".")}${dot}`;
  const edits = [
    ...(reference === undefined
      ? [insertBefore(statement, [`const ${name} = ${owner.getText()}${semicolon}`])]
      : []),
    { start: owner.getStart(), end: last.questionDotToken.end, text },
  ];
  const isAlone =
    ts.isExpressionStatement(statement) &&
    isInStatementList(statement) &&
    statement.getStart() === owner.getStart();
  return {
    cause: [say("errors.chainAssigned", { subject: quoteValue(owner), absent: codeList(absence, "or") })],
    remedy: reference === undefined ? undefined : say("errors.testFirst", { test: name }),
    ...offering(
      isAlone
        ? runTimeFix("addCheck", say("errors.fix.assignIf", { name }), editsAt(owner, ...edits))
        : undefined,
    ),
  };
}
