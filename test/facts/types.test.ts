import { says, silent, withOptions } from "../support/facts";

const parcel = "interface Parcel { sku: string; qty: number; dims: { depthMm: number } }\n";

describe("facts on computed types", () => {
  says("keyof", `${parcel}type A = ‸keyof Parcel;`, ['"sku"', '"qty"']);
  says("keyof of a generic with known keys", "interface Box<T> { item: T } type A<T> = ‸keyof Box<T>;", [
    '`"item"`',
  ]);
  says("typeof", "const limits = { retries: 3 }; type A = ‸typeof limits;", ["retries: number"]);
  says("typeof a function", "function f(a: 1) { return 2; } type A = ‸typeof f;", ["(a: 1) => number"]);
  says("an indexed access", `${parcel}type A = Parcel‸["dims"];`, ["depthMm: number"]);
  says("an element type", 'const all = ["a", "b"] as const; type A = (typeof all)‸[number];', ['"a" | "b"']);
  says("a conditional type", 'type A = "a" ‸extends string ? 1 : 2;', ["`1`"]);
  says("a conditional type's question mark", "type A = 1[] extends (infer E)[] ‸? E : 2;", ["`1`"]);
  says("a mapped type", `${parcel}type A = { [K ‸in keyof Parcel]: 1 };`, ["sku: 1"]);
  says("remapped keys", 'type A = { [K in "id" ‸as `get_${K}`]: 1 };', ["get_id: 1"]);
  says("a template literal type", 'type A = ‸`${"s" | "m"}-px`;', ['"s-px" | "m-px"']);
  says("a utility", `${parcel}let a: ‸Partial<Parcel>;`, ["sku?: string"]);
  says("a utility that is extended", `${parcel}interface A extends ‸Pick<Parcel, "sku"> {}`, [
    "{ sku: string }",
  ]);
  says("a utility on a function", "function f() { return { a: 1 }; } type A = ‸ReturnType<typeof f>;", [
    "a: number",
  ]);
  says("a string utility", 'type A = ‸Uppercase<"a">;', ['"A"']);
  says(
    "a use of the reader's own conditional",
    "type Item<T> = T extends (infer E)[] ? E : T; let a: ‸Item<Date[]>;",
    ["`Date`"],
  );
  says("the tag of a tuple", 'type A = ["a", 1] ‸| ["b", 1];', ["`[0]` shows"]);
  silent("a key that is not there", 'type A = { a: 1 }‸["b"];');
  says("a key whose type is any", 'type A = { a: any }‸["a"];', ["`any`"]);
  silent("keyof of a type parameter", "type A<T> = ‸keyof T;");
  silent("a deferred conditional", "type A<T> = T ‸extends string ? 1 : 2;");
  silent("a deferred mapped type", "type A<T> = { [K ‸in keyof T]: 1 };");
  silent("a deferred utility", 'type A<T> = ‸Omit<T, "a">;');
  silent("a deferred template", "type A<T extends string> = ‸`a${T}`;");
  silent("a template that is its own result", "type A = ‸`${number}px`;");
  silent("typeof a class", "class K {} type A = ‸typeof K;");
  silent("a plain generic type", "type Box<T> = { item: T }; let a: ‸Box<1>;");
  silent("a local type with a utility's name", "export interface Record<T> { id: T } let a: ‸Record<1>;");
  silent("JavaScript", "// @filename: a.js\n[1].‸map((n) => n);");
});

describe("facts on Omit, Pick and Exclude", () => {
  const union = "type U = { id: 1; a: 1 } | { id: 2; b: 1; c: 1 };\n";
  says("a key", `${parcel}type A = ‸Omit<Parcel, "qty">;`, ["sku"], ["not a key", "qty"]);
  says(
    "a misspelt key",
    `${parcel}type A = ‸Omit<Parcel, "sku" | "qyt">;`,
    ['`"qyt"` is not a key of `Parcel`'],
    ['"sku"'],
  );
  says("two misspelt keys", `${parcel}type A = ‸Omit<Parcel, "sk" | "qyt">;`, ['"sk"', '"qyt"', "not a key"]);
  says("a misspelt Pick", `${parcel}type A = ‸Pick<Parcel, "qyt">;`, ["not a key"]);
  says(
    "an inherited key",
    `${parcel}interface B extends Parcel {} type A = ‸Omit<B, "qty">;`,
    ["sku"],
    ["not a key"],
  );
  says("a key that starts with #", 'type A = ‸Omit<{ "#text": 1; b: 2 }, "#text">;', ["b: 2"], ["not a key"]);
  says(
    "private members, which are no keys",
    'class A { private p = 1; #q = 1; a = 1; b = 1 } class B extends A { b = 2 } type C = ‸Omit<A | B, "b">;',
    ["a: number"],
    ["drops"],
  );
  says("a numeric key", "type A = ‸Omit<{ 1: 1; b: 2 }, 1>;", ["b: 2"], ["not a key"]);
  says(
    "a key of one member",
    `${union}type A = ‸Omit<U, "a">;`,
    ["all members share", "`b` and `c`"],
    ["not a key"],
  );
  says(
    "an index signature",
    'type A = ‸Omit<{ [key: string]: 1; id: 1 }, "x">;',
    ["index signature", "`id`"],
    ["not a key"],
  );
  says("an Exclude that matches nothing", 'type A = ‸Exclude<"a" | "b", "c">;', ["nothing is removed"]);
});

describe("facts on unions and intersections", () => {
  says("a discriminant", 'interface A { phase: "a" } interface B { phase: "b" } type U = A ‸| B;', [
    "`phase`",
    '`"a"` or `"b"`',
  ]);
  silent(
    "a discriminant that is private",
    'class A { private readonly phase = "a" } class B { private readonly phase = "b" } type U = A ‸| B;',
  );
  says("a boolean discriminant", "type U = { ok: true; value: 1 } ‸| { ok: false };", [
    "`ok`",
    "`true` or `false`",
  ]);
  says("a numeric discriminant", "type U = { status: 200 } ‸| { status: 404 } | null;", ["`status`"]);
  says("a member that swallows the rest", 'type U = "a" ‸| string;', ["the same as `string`"]);
  says("null without null checks", `${withOptions({ strict: false })}type U = string ‸| null;`, [
    "strictNullChecks",
  ]);
  silent("a shared value", 'type U = { kind: "a"; x: string } ‸| { kind: "a"; y: string };');
  silent("a union of primitives", "type U = string ‸| number;");
  says(
    "an impossible property",
    "type I = { id: string; n: 1 } ‸& { id: number; n: number };",
    ["`id` is `never`"],
    ["`n`"],
  );
  says("a nested one", "type I = { a: { id: string } } ‸& { a: { id: number } };", ["`a.id` is `never`"]);
  says("clashing tags", 'type I = { kind: "a" } ‸& { kind: "b" };', ["whole type is `never`", "`kind`"]);
  says("clashing primitives", "type I = string ‸& number;", ["whole type is `never`"]);
  silent("a property that is forbidden on purpose", "type I = { a: never } ‸& { a: 1 };");
  silent("a brand", 'type I = string ‸& { brand: "Id" };');
});

describe("facts on enums", () => {
  says("counted values", "‸enum Level { Low = 5, High }", ["`Low = 5` and `High = 6`"]);
  says("a const enum", '‸const enum E { A = 1 << 2, B = A | 1, C = "c" }', ["A = 4", "B = 5", 'C = "c"']);
  says("a computed member", '‸enum E { A = "a".length }', ["computed at run time"], ["A ="]);
  says("an ambient enum", "declare ‸enum E { A, B = 2 }", ["B = 2"], ["A = 0"]);
  says("a merged enum", "‸enum E { A } enum E { B = 4 }", ["A = 0", "B = 4", "merge"]);
  says(
    "a long one",
    `‸enum E { ${Array.from({ length: 50 }, (_, n) => `M${n}`).join()} }`,
    ["M0 = 0", "more"],
    ["M49"],
  );
});

describe("facts on what did not resolve", () => {
  const gone = 'import { type Row, load } from "gone";\n';
  says("keyof", `${gone}type A = ‸keyof Row;`, ["`gone`"], ["symbol"]);
  says("a base type", `${gone}interface B extends Row { b: 1 } type A = ‸keyof B;`, ["`gone`"]);
  says("typeof", `${gone}const a = { row: load() }; type A = ‸typeof a;`, ["`gone`"], ["any"]);
  says("an indexed access", `${gone}interface B { row: Row } type A = B["row"]‸["id"];`, ["`gone`"], ["any"]);
  says(
    "keys that do not depend on it",
    `${gone}interface B { row: Row } type A = ‸keyof B;`,
    ['"row"'],
    ["gone"],
  );
  says("an assertion", `${gone}load() ‸as Date;`, ["`gone`"], ["any"]);
  says("a non-null assertion", `${gone}load()‸!;`, ["`gone`"], ["no effect"]);
  says("an inference", `${gone}declare function wrap<T>(a: T): T[]; ‸wrap(load());`, ["`gone`"], ["any"]);
  says("a narrowing", `${gone}const a = load(); if (typeof a === "string") ‸a;`, ["`gone`"], ["any"]);
  says("a name", "type A = ‸Partial<Nowhere>;", ["`Nowhere`"], ["any"]);
});

describe("facts on a type that comes from JSDoc", () => {
  says(
    "take no word of a comment for a missing name",
    `${withOptions({ allowJs: true, module: "esnext" })}import { run } from "./job.js";
    type Args = ‸Parameters<typeof run>;
    // @filename: job.js
    /**
     * @typedef {object} Job
     * @property {number} tries Counted by {@link counter}.
     * @property {array} log
     */
    /** @param {Job} job */
    export function run(job) { return job.tries; }`,
    ["job: Job"],
  );
});

describe("facts on a mapped type over an optional property", () => {
  says(
    "keep the undefined that it adds",
    `interface Draft { note?: string }
    type Clearable<T> = { [K in keyof T]: T[K] | undefined };
    type Form = ‸Clearable<Required<Draft>>;`,
    ["`{ note: string | undefined }`"],
  );
});
