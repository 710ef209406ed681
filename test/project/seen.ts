import assert from "node:assert/strict";
import ts from "typescript";
import type { CheckedFile } from "../../src/project/checkedFile";

/** The type of the file's last alias. */
export function seen({ source, checker }: CheckedFile): string {
  const alias = source.statements.findLast(ts.isTypeAliasDeclaration);
  assert.ok(alias);
  return checker.typeToString(checker.getTypeAtLocation(alias), undefined, ts.TypeFormatFlags.InTypeAlias);
}
