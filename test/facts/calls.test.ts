import { says, saysOfAll, silent, withOptions } from "../support/facts";

const declared = (...heads: string[]) => heads.map((head) => `declare function f${head};\n`).join("");

describe("facts on overloads", () => {
  const load = declared("(path: string): 1", "(handle: number): 2", "(at: Date): 3");
  says("the second", `${load}‸f(42);`, ["overload 2 of 3", "`path` must be `string`"], ["`at`"]);
  says("the first", `${load}‸f("a");`, ["overload 1 of 3"], ["Not"]);
  says("the last", `${load}‸f(new Date());`, ["overload 3 of 3", "`path`", "`handle`"]);
  says(
    "a later parameter",
    `${declared("(a: 1, b: string): 1", "(a: 1, b: number): 2")}‸f(1, 2);`,
    ["`b`"],
    ["`a`"],
  );
  says("too few arguments", `${declared("(a: 1, b: 2): 1", "(a: 1): 2")}‸f(1);`, ["no argument for `b`"]);
  says("too many", `${declared("(): 0", "(a: 1): 1", "(a: 1, b: 2): 2")}‸f(1, 2);`, ["1 and 2: too many"]);
  says(
    "an implementation is not counted",
    "function f(a: 1): 1; function f(a: 2): 2; function f(a: number) { return a; } ‸f(2);",
    ["2 of 2"],
  );
  says("a literal signature goes first", `${declared("(a: string): 1", '(a: "x"): 2')}‸f("x");`, [
    "2 of 2",
    "tries it later",
  ]);
  says(
    "a merged interface",
    "interface A { m(a: number): 1 } interface A { m(b: number): 2 } declare const a: A; a.‸m(1);",
    ["2 of 2", "tries it later"],
  );
  says(
    "the exact pass",
    `${declared("(a: string): 1", "(a: any): 2")}‸f(JSON.parse(""));`,
    ["2 of 2", "less exactly"],
    ["must be"],
  );
  says("a constructor", "declare class A { constructor(a: 1); constructor(b: 2) } new ‸A(2);", [
    "2 of 2",
    "`a`",
  ]);
  says("an optional call", "declare const a: { m(a: 1): 1; m(b: 2): 2 } | undefined; a?.‸m(2);", ["2 of 2"]);
  says(
    "a tagged template",
    `${declared("(s: object, a: string): 1", "(s: object, b: number): 2")}‸f\`\${1}\`;`,
    ["2 of 2", "`a`"],
  );
  saysOfAll("a callback that is no guard", "[1].‸filter((n) => n > 1);", [
    "2 of 2",
    "`predicate` must be a type guard",
  ]);
  saysOfAll(
    "overloaded and generic",
    '[1].‸reduce((text, n) => text + n, "");',
    [
      "overload 3 of 3 (not 1: too many arguments; not 2: `initialValue` must be `number`).\n`U = string`, from the `initialValue`",
    ],
    ["returns"],
  );
  says(
    "a spread of unknown length",
    `${declared("(a: number): 1", "(...all: number[]): 2")}declare const all: number[]; ‸f(...all);`,
    ["may have no element for `a`"],
  );
  says("a missing this", `${declared("(this: Date, a: 1): 1", "(a: 1): 2")}‸f(1);`, [
    "`this` must be `Date`",
  ]);
  says(
    "a parameter whose type is not found",
    `import type { Lost } from "lost";\n${declared("(a: Lost): 1", "(a: number): 2")}‸f(1);`,
    ["`lost`"],
    ["overload"],
  );
  const ship = declared(
    "(parcel: { sku: string; to?: string }): 1",
    "(parcel: { sku?: string; express: true }): 2",
  );
  says("an extra property", `${ship}‸f({ sku: "a", express: true });`, [
    "`parcel` does not take the property `express`",
  ]);
  for (const [type, reason] of Object.entries({
    T: "`a` must be",
    "T & { to?: 1 }": "`a` must be",
    "{ sku: string; all?: T }": "does not take the property `express`",
  })) {
    const generic = declared(`<T extends { sku: string }>(a: ${type}): 1`, "(a: object): 2");
    says(`a further property for ${type}`, `${generic}‸f({ sku: 1, express: true });`, [reason]);
  }
  says("a missing property", `${declared("(a: { sku: string }): 1", "(a: object): 2")}‸f({});`, [
    "`a` needs the property `sku`",
  ]);
  says(
    "too many for a tuple",
    `${declared("(...all: [1]): 1", "(a: 1, b: 2): 2")}‸f(1, 2);`,
    ["2 of 2"],
    ["no argument"],
  );
  silent("a call that fails", `${load}‸f(true);`);
  silent("the editions of a standard constructor", 'new ‸Error("");');
  silent("a plain function", `${declared("(a: 1): 1")}‸f(1);`);
  silent("a name that is not called", `${load}const g = ‸f;`);
});

describe("facts on inference", () => {
  const wrap = declared("<Item>(label: string, content: Item): Item[]");
  says("an argument", `${wrap}‸f("a", new Date());`, ["`Item = Date`", "`content`"], ["label"]);
  says("a part of an argument", `${declared("<T>(items: T[]): T")}‸f([1]);`, ["T = number", "`items`"]);
  says("an object", `${wrap}‸f("a", { n: 1 });`, ["Item = { n: number }", "`content`"]);
  says("two arguments", `${declared("<T>(a: T, b: T): T")}‸f(1, 2);`, ["T = 1 | 2", "`a`", "`b`"]);
  says(
    "the wider of two",
    `${declared("<T>(a: T, b: T): T")}declare const x: { n: 1; m: 1 }, y: { n: 1 }; ‸f(x, y);`,
    ["`b`"],
    ["`a`"],
  );
  says("a key", `${declared("<T, K extends keyof T>(from: T, key: K): T[K]")}‸f({ a: 1, b: 2 }, "a");`, [
    '`K = "a"`, from the `key`',
    "`from`",
  ]);
  says(
    "a callback's result",
    `${declared("<T, U>(items: T[], to: (item: T) => U): U[]")}‸f([1], (n) => String(n));`,
    ["`T = number`, from the `items` argument;", "`U = string`, from what `to` returns"],
  );
  says("a callback's typed parameter", `${declared("<T>(use: (a: T) => void): T")}‸f((a: Date) => {});`, [
    "T = Date",
    "`use`",
  ]);
  says(
    "not an untyped one",
    `${declared("<T>(use: (a: T) => void): T")}‸f((a) => {});`,
    ["T = unknown", "nothing"],
    ["`use`"],
  );
  says(
    "not NoInfer",
    `${declared("<T>(a: T, b: NoInfer<T>): T")}‸f(new Date(), new Date());`,
    ["`a`"],
    ["`b`"],
  );
  says(
    "the expected type",
    `${declared("<T>(): T[]")}const a: Date[] = ‸f();`,
    ["T = Date", "expected"],
    ["nothing"],
  );
  says(
    "the expected type, past a callback",
    "const p: Promise<Date> = new ‸Promise((done) => {});",
    ["T = Date", "expected"],
    ["executor"],
  );
  says(
    "an argument before the expected type",
    `${wrap}const a: Date[] = ‸f("", new Date());`,
    ["`content`"],
    ["expected"],
  );
  says("nothing", `${declared("<Item>(): Item[]")}‸f();`, ["Item = unknown", "nothing"]);
  says(
    "an argument that is unknown",
    `${wrap}declare const u: unknown; ‸f("", u);`,
    ["Item = unknown", "`content`"],
    ["nothing"],
  );
  says("an argument left out", `${declared("<T>(a?: T): T")}‸f();`, ["T = unknown", "nothing"]);
  says("a default", `${declared("<T = string>(): T")}‸f();`, ["T = string", "default"]);
  says("a constraint", `${declared("<T extends Date>(): T")}‸f();`, ["T = Date", "constraint"]);
  says(
    "an argument equal to the constraint",
    `${declared("<T extends Date>(a: T): T")}‸f(new Date());`,
    ["`a`"],
    ["constraint"],
  );
  says(
    "written arguments",
    `${declared("<T, U = 1>(a: T): U")}‸f<string>("");`,
    ["T = string", "as written", "`U = 1`, by default"],
    ["from"],
  );
  saysOfAll("their angle bracket", "new Set‸<string>();", ["T = string"]);
  says("a spread", `${declared("<A extends unknown[]>(...all: A): A")}‸f(1, ...["a"]);`, [
    "A = [number, ",
    "`all` arguments",
  ]);
  silent(
    "a type argument whose origin is not certain",
    `${declared("<A extends unknown[]>(...all: A): A")}‸f();`,
  );
  for (const [name, element] of Object.entries({
    "a mapped type in an intersection": "{ [K in keyof Row]: Row[K] } & { at: 1 }",
    "a large union": Array.from({ length: 250 }, (_, n) => `{ qty: number; is${n}: true }`).join(" | "),
  })) {
    saysOfAll(
      `a callback's result, where the element is ${name}`,
      `interface Row { qty: number } declare const rows: (${element})[]; const a: unknown[] = rows.‸map((row) => row.qty);`,
      ["`U = number`, from what `callbackfn` returns"],
    );
  }
  says(
    "a typed parameter beside an untyped one",
    `${declared("<T>(use: (a: T, b: T) => void): T[]")}const all: unknown[] = ‸f((a: Date, b) => {});`,
    ["`T = Date`, from the `use`"],
  );
  says("a default, though the result is destructured", `${declared("<T = Date>(): [T]")}const [a] = ‸f();`, [
    "T = Date",
    "default",
  ]);
  says("this", "declare const a: { n: 1; m<T>(this: T): T }; a.‸m();", ["`this`"]);
  saysOfAll("this as a callback", "(() => 1).‸call(null);", ["`R = number`", "(`this`)"], ["returns"]);
  says("a class", "class Box<T> { constructor(public item: T) {} } new ‸Box(1);", ["T = number", "`item`"]);
  says(
    "an inherited constructor",
    "class A<T> { constructor(item: T) {} } class B<U> extends A<U[]> {} new ‸B([1]);",
    ["U = number", "`item`"],
  );
  says(
    "a call that spoils the inference",
    `${declared("<T>(a: Set<T>, b: T): T")}‸f(new Set(), new Date());`,
    ["T = unknown"],
    ["`b`"],
  );
  says(
    "not a call that only echoes",
    `${declared("<T>(a: T, b: Set<T>): T")}‸f(new Date(), new Set());`,
    ["T = Date", "`a`"],
    ["`b`"],
  );
  says("literals kept for the expected type", `${wrap}const a: { k: "x" }[] = ‸f("", { k: "x" });`, [
    '{ k: "x" }',
    "`content`",
  ]);
  says("the caller's own T", `${declared("<T>(a: T): T")}function g<T>(b: T) { ‸f(b); }`, ["`T` = your `T`"]);
  says("two from one argument", `${declared("<K, V>(all: Map<K, V>): K")}‸f(new Map<1, 2>());`, [
    "`K = 1` and `V = 2`, from the `all`",
  ]);
  says(
    "not an operator typed by the call",
    `${declared("<A, B>(start: A, step: (a: A) => B): B")}declare function map<X, Y>(to: (x: X) => Y): (all: X[]) => Y[]; ‸f([1], map((n) => n > 1));`,
    ["`A = number[]`, from the `start` argument;", "B = boolean[]"],
  );
  silent("a generic call that fails", `${declared("<T extends string>(a: T): T")}‸f(1);`);
  silent("a method of a generic class", "new Set([1]).‸add(2);");
});

describe("facts on calls into a library", () => {
  const library = (...heads: string[]) =>
    `// @filename: node_modules/kit/index.d.ts\n${declared(...heads).replaceAll("declare", "export declare")}
    // @filename: main.ts\nimport { f } from "kit";\n`;
  const dom = '/// <reference lib="dom" />\n';
  silent("an obvious inference", "[1].‸map((n) => n * 2);");
  saysOfAll("an obvious inference, when all are wanted", "[1].‸map((n) => n * 2);", ["U = number"]);
  silent("written type arguments", "new ‸Set<any>();");
  silent("a default of never", "Promise.resolve(1).‸then((n) => n);");
  silent("a default that the result does not have", `${library("<T, Options = any>(a: T): T")}‸f(1);`);
  silent("an overload that only has more parameters", '"a".‸replace("a", () => "b");');
  silent(
    "a check that is no test",
    `${library("(is: (a?: 1) => a is 1): 1", "(run: (a?: 1) => void): 2")}‸f(() => {});`,
  );
  silent("a test that had nothing to narrow", "[1].‸filter((n) => n > 1);");
  says("any", '[1].‸map(() => JSON.parse(""));', ["`U = any`, from what"]);
  says("unknown", "new ‸Promise((done) => {});", ["T = unknown", "nothing"]);
  says("an empty array", `${library("<S>(first: S): [S]")}‸f([]);`, ["S = never[]", "`first`"]);
  says("a default", `${library("<Body = object>(url: string): Body")}const a = ‸f("");`, [
    "Body = object",
    "default",
  ]);
  says(
    "a default that reaches the result through another",
    `${library("<T = any, R = T[]>(): R")}const a = ‸f();`,
    ["T = any"],
  );
  says("the expected type", "const all: Set<Date> = new ‸Set();", ["T = Date", "expected"]);
  says("a result that an annotation hides", "const all: unknown[] = [1].‸map((n) => n);", [
    "`U = number`, from what",
  ]);
  silent("a result that an annotation repeats", "const all: number[] = [1].‸map((n) => n);");
  says("a test that is no guard", "[1, undefined].‸filter(Boolean);", ["2 of 2", "type guard"]);
  says("a name that is any string", `${dom}declare const tag: string; document.‸createElement(tag);`, [
    "3 of 3",
    "`tagName`",
  ]);
});

describe("facts on a generic JSX tag", () => {
  const page = (props: string, tag: string) => `${withOptions({ jsx: "preserve" })}// @filename: page.tsx
    declare namespace JSX { interface Element {} interface ElementChildrenAttribute { children: 1 } }
    declare function Grid<Row>(props: ${props}): JSX.Element;
    declare const rest: { rows: Date[] };
    const grid = ${tag};`;
  const grid = "{ rows?: Row[]; title?: string; cell?: (row: Row) => string }";
  says("a prop", page(grid, '<‸Grid title="a" cell={(row) => row.toJSON()} rows={[new Date()]} />'), [
    "`Row = Date`, from the `rows` prop.",
  ]);
  says("a child", page("{ children: () => Row }", "<‸Grid>{() => new Date()}</Grid>"), [
    "what `children` returns",
  ]);
  says("nothing", page(grid, '<‸Grid title="a" />'), ["Row = unknown", "nothing"]);
  says("a written argument", page(grid, "<‸Grid<Date> />"), ["Row = Date", "as written"]);
  silent("a type that may come from a spread", page(grid, "<‸Grid {...rest} />"));
  silent("props that do not fit", page(grid, "<‸Grid rows={[1]} title={1} />"));
  silent("a missing prop", page("{ rows: Row[]; title: string }", "<‸Grid rows={[1]} />"));
});
