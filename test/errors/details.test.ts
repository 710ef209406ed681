import assert from "node:assert/strict";
import { detailsOf } from "../../src/errors/details/detailsOf";
import type { TypePiece } from "../../src/errors/details/errorDetails";
import { sideOriginsOf } from "../../src/errors/details/sideOrigins";
import { explainErrorsAt } from "../../src/errors/explainErrorsAt";
import { wordsOf } from "../../src/knowledge/prose";
import type { Origin } from "../../src/origins/chain";
import { hunksOf } from "../../src/render/errorParts";
import { errorHtml } from "../../src/render/html/errorPage";
import { open } from "../support/errors";

function firstError(source: string) {
  const { file } = open(source);
  const [{ start = 0 } = assert.fail("The case has no error")] = file.program.getSemanticDiagnostics(
    file.source,
  );
  return { file, error: explainErrorsAt(file, start)[0] ?? assert.fail("It is not explained") };
}

/** A line for each row. `✗` marks a clash, and «» a type at fault. A part that holds a clash shows only its name. */
function compared(source: string) {
  const { file, error } = firstError(source);
  const cell = (pieces: readonly TypePiece[]) =>
    pieces.map(({ text, isAtFault }) => (isAtFault ? `«${text}»` : text)).join(" | ") || "-";
  return detailsOf(file, error).comparison.map(({ depth, name, given, expected, verdict }) => {
    const label = " ".repeat(depth) + (verdict === "clashes" ? "✗ " : "") + wordsOf(name);
    return verdict === "holdsClash" || verdict === "leftOut"
      ? label
      : `${label}: ${cell(given)} / ${cell(expected)}`;
  });
}

const given = (type: string, expected: string) =>
  compared(`declare const value: ${type};\nexport const wanted: ${expected} = value;`);

describe("what was given, beside what was expected", () => {
  it("marks only the members of a union that do not fit", () => {
    assert.deepEqual(given("string | undefined", "string"), ["✗ the value: string | «undefined» / string"]);
  });

  it("aligns properties by name, and opens only those that hold a clash", () => {
    assert.deepEqual(
      given(
        "{ extra: 1; rows: { qty: string; id: number }[]; by: { id: number } }",
        "{ by: { id: number }; rows: { id: number; qty: number }[]; note?: string }",
      ),
      [
        "the value",
        " by: { id: number } / { id: number }",
        " rows",
        "  each element",
        "   id: number / number",
        "   ✗ qty: «string» / number",
        " note?: - / string | undefined",
        " extra: 1 / -",
      ],
    );
  });

  it("marks every property that is missing or optional", () => {
    assert.deepEqual(given("{ a?: number }", "{ a: number; b: string; c: string }").slice(1), [
      " ✗ a: «number | undefined» / number",
      " ✗ b: - / string",
      " ✗ c: - / string",
    ]);
  });

  it("marks a property that a literal may not have", () => {
    assert.deepEqual(compared("export const wanted: { a: number } = { a: 1, b: 2 };").slice(1), [
      " a: 1 / number",
      " ✗ b: «number» / -",
    ]);
  });

  it("compares a function's parameters and result", () => {
    assert.deepEqual(given("(id: string) => void", "(id: number) => void").slice(1), [
      " ✗ parameter id: «string» / number",
      " the result: void / void",
    ]);
  });

  it("does not open things of different kinds", () => {
    assert.deepEqual(given("Promise<{ id: number }>", "{ id: number }"), [
      "✗ the value: «Promise<{ id: number }>» / { id: number }",
    ]);
  });

  it("ends on recursive types", () => {
    const rows = compared(`interface A { next: A; size: string } interface B { next: B; size: number }
      declare const value: A; export const wanted: B = value;`);
    assert.deepEqual(rows, ["the value", " ✗ next: «A» / B", " ✗ size: «string» / number"]);
  });

  it("keeps the clash among hundreds of properties, and says how many it leaves out", () => {
    const many = Array.from({ length: 300 }, (_, index) => `p${index}?: number`).join("; ");
    const rows = given("{ last: string }", `{ ${many}; last: number }`);
    assert.deepEqual(rows.slice(-2), [" ✗ last: «string» / number", " 271 more that fit or are optional"]);
  });

  it("keeps the code's text out of the page's markup", () => {
    const { file, error } = firstError('export const wanted: { "<b>": 1 } = { "<b>": "<script>" };');
    const page = errorHtml(detailsOf(file, error), "<img>", () => 0).toString();
    assert.match(page, /id="comparison"/);
    assert.doesNotMatch(page, /<(b|script|img)>/);
  });
});

describe("the origins of an error's sides", () => {
  function roots(source: string) {
    const { file, error } = firstError(source);
    const leaves = (origin: Origin): string[] =>
      origin.from.length > 0 ? origin.from.flatMap(leaves) : [`${origin.line}`];
    return Object.fromEntries(
      sideOriginsOf(file, error).map(({ side, origins }) => [side, origins.flatMap(leaves).join()]),
    );
  }

  it("lead from the clash to the line that gave each side its type", () => {
    const source = `interface Row {
      qty: number }
      const row = {
        qty: "2" };
      declare function save(row: Row): void;
      save(row);`;
    assert.deepEqual(roots(source), { given: "4", expected: "2" });
  });

  it("leave out the other elements of an array", () => {
    const source = `export const rows: { id: number }[] = [
      { id: 1 },
      { id: "2" }];`;
    assert.deepEqual(roots(source), { given: "3", expected: "1" });
  });

  it("follow only the `undefined` of a value that may be absent", () => {
    const source = `declare const sure: string;
      declare const unsure: undefined;
      const text = Math.random() ? sure : unsure;
      text.length;`;
    assert.deepEqual(roots(source), { value: "2" });
  });

  it("say that a method which cannot be called is optional", () => {
    const { error } = firstError("declare function o(): { a?(): number }; const n: number = o().a();");
    assert.match(wordsOf(error.cause.flat()), /because a is optional/);
  });
});

describe("the lines that a fix changes", () => {
  const hunks = (checkedText: string, ...edits: [number, number, string][]) =>
    hunksOf({
      file: "a.ts",
      checkedText,
      edits: edits.map(([start, end, text]) => ({ start, end, text })),
    }).map(({ place, removed, added }) => [place.line, removed, added]);

  it("are shown once for two edits on a line", () => {
    assert.deepEqual(hunks("a\r\nb c\r\nd", [3, 3, "("], [6, 6, ")"]), [[2, ["b c"], ["(b c)"]]]);
  });

  it("leave out a line that is only pushed down", () => {
    assert.deepEqual(hunks("a\nb", [0, 0, "first\n"], [2, 3, "c"]), [
      [1, [], ["first"]],
      [2, ["b"], ["c"]],
    ]);
  });
});
