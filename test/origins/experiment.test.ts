import assert from "node:assert/strict";
import ts from "typescript";
import { descendants } from "../../src/compiler/nodes";
import { changesWith } from "../../src/origins/generics/experiment";
import { newTrail } from "../../src/origins/walk/trail";
import { check } from "../support/project";

const LETTERS = '"first" | "second"';
const MANY = Array.from({ length: 100 }, (_, index) => `"key${index}"`).join(" | ");

describe("an experiment in a copy of the program, whose checker meets types in another order", () => {
  const CASES = {
    [LETTERS]: false,
    [`{ all: Promise<(${LETTERS})[]>; pick(one: ${LETTERS}): void }`]: false,
    [`{ [K in ${LETTERS}]: K }`]: false,
    [`${MANY} | ${LETTERS}`]: false,
    [`${LETTERS} | Row["id"]`]: true,
    '{ rows: Promise<[Row["id"]][]> }': true,
    '(id: Row["id"]) => void': true,
  };
  for (const [type, expected] of Object.entries(CASES))
    it(`finds ${expected ? "a" : "no"} change in ${type.slice(0, 70)}`, () => {
      const { checked } = check(`const row = { id: 1 }; type Row = typeof row; declare const v: ${type}; v;`);
      const { checker, source } = checked;
      for (const text of ["key50", "second"]) checker.getStringLiteralType(text);
      const [member] = descendants(source, ts.isPropertyAssignment);
      const node = descendants(source, ts.isExpressionStatement)[0]?.expression;
      assert.ok(member && node);
      const trail = { ...newTrail(checked, [], checker.getTypeAtLocation(node)), anchor: { node, path: [] } };
      assert.equal(changesWith(member, trail), expected);
    });
});
