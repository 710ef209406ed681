import { says, silent, withOptions } from "../support/facts";

const posts = `interface Draft { title: string; state: string }
interface Post extends Draft { publishedAt: Date; note?: string }
declare const draft: Draft, post: Post, raw: unknown, id: string | number | null;\n`;
const NEEDLESS = ["no effect"];

describe("facts on `as`", () => {
  says(
    "a missing property",
    `${posts}draft ‸as Post;`,
    ["on trust", "publishedAt"],
    ["title", "note", ...NEEDLESS],
  );
  says("angle brackets", `${posts}‸<Post>draft;`, ["publishedAt"]);
  says("an incomplete literal", `${posts}({ title: "" }) ‸as Post;`, ["`state`", "`publishedAt`"]);
  says("a narrower property", `${posts}draft ‸as { state: "new" };`, ['that `state` is `"new"`']);
  says("a part of a union", `${posts}id ‸as string;`, ["not `number` or `null`"], NEEDLESS);
  says("a wider type", `${posts}post ‸as Draft;`, ["widens"], ["trust", ...NEEDLESS]);
  says("unknown", `${posts}raw ‸as Post;`, ["`unknown`", "all of `Post`"]);
  says("any", `${posts}JSON.parse("") ‸as Post;`, ["`any`", "on trust"], NEEDLESS);
  says("a list of any", "declare const all: any[]; all ‸as string[];", ["on trust"], NEEDLESS);
  says(
    "an any behind a name",
    "interface Reply { body: any } declare const reply: Reply; reply ‸as { body: string };",
    ["an `any` inside `Reply`"],
  );
  for (const [name, code] of Object.entries({
    "an any behind a symbol key": "declare const all: any[]; all ‸as Iterable<number>;",
    "an any in a constraint": "function f<T extends any[]>(all: T) { all ‸as string[]; }",
    "an any for a generic result": "declare const f: (a: unknown) => any; f ‸as <T>(a: T) => T;",
    "an any in a type of the same name":
      "namespace Api { export interface User { id: any } } interface User { id: 1 } declare const a: Api.User; a ‸as User;",
  }))
    says(name, code, ["an `any` inside"]);
  says("a list as an iterable", "declare const all: string[]; all ‸as Iterable<string>;", ["widens"]);
  silent("an optional property of a record", "declare const a: Record<string, unknown>; a ‸as { id?: 1 };");
  silent("an optional property that is added", "declare const a: Error; a ‸as Error & { code?: string };");
  says("a literal without an optional property", "({ a: 1 }) ‸as { a: 1; b?: 2 };", ["already fits"]);
  says("a property called any", "declare const a: { any: 1; b: 2 }; a ‸as { b: 2 };", ["widens"]);
  silent(
    "a generic call that it may be steering",
    "declare function get<T>(log: () => void): T; get(() => {}) ‸as Date;",
  );
  says("to any", `${posts}draft ‸as any;`, ["checks nothing"], NEEDLESS);
  says("a doubled one", '"1" as unknown ‸as number;', ["forced", "`number`"]);
  says("the first half of one", '"1" ‸as unknown as number;', ["forced"], ["safe"]);
  says("a literal with more than is asked", "({ a: 1, b: 2 }) ‸as { a: number };", ["already fits"]);
  says("a number as an enum", "enum E { A, B } declare const n: number; n ‸as E;", ["on trust"], ["safe"]);
  says("the same type", `${posts}post ‸as Post;`, NEEDLESS);
  says("a type already narrowed to", `${posts}if (typeof id === "string") id ‸as string;`, NEEDLESS);
  says("the result of a plain call", "Date.now() ‸as number;", NEEDLESS);
  says(
    "a generic call that needs no help",
    "declare function same<T>(a: T): T; same(new Date()) ‸as Date;",
    NEEDLESS,
  );
  says("a literal that it pins down", 'let a = "x" ‸as "x";', ["already fits"], NEEDLESS);
  says("a constant that would widen", 'const a = "x"; let b = a ‸as "x";', ["already fits"], NEEDLESS);
  says("an empty array", "const a = [] ‸as string[];", ["already fits"], NEEDLESS);
  says("an empty array of objects", `${posts}const a = [] ‸as Post[];`, ["already fits"]);
  says("a tuple", "const a = [1, 2] ‸as [number, number];", ["already fits"], NEEDLESS);
  says(
    "inference that it steers",
    "declare function get<T>(key: string): T; get('a') ‸as Date;",
    ["`unknown`"],
    NEEDLESS,
  );
  says("a constructor that it steers", "new Set() ‸as Set<string>;", ["Set<unknown>"], NEEDLESS);
  says("a callback that it steers", '[1].map(() => "a") ‸as "a"[];', [], NEEDLESS);
  says("a generic value", "function f<T extends 1 | 2>(a: T) { return a ‸as 1 | 2; }", [], NEEDLESS);
  says("as const", 'const a = ["eu", "us"] ‸as const;', ['readonly ["eu", "us"]']);
  says("the const of as const", "const a = { n: 1 } as ‸const;", ["readonly n: 1"]);
  silent("one that the compiler refuses", 'const a = "5" ‸as number;');
  says("types that only overlap", "declare const a: 1 | 2; a ‸as 2 | 3;", ["on trust"]);
  silent("an unfinished one", "const a = 1 ‸as ;");
});

describe("facts on `!`", () => {
  says(
    "null",
    "declare const a: Date | null; a‸!;",
    ["`Date | null` is taken on trust to be `Date`", "not `null`"],
    ["undefined"],
  );
  says("a result", "new Map<1, Date>().get(1)‸!;", ["Date | undefined"], NEEDLESS);
  says("a type parameter", "function f<T>(a: T) { return a‸!; }", ["NonNullable<T>"], NEEDLESS);
  says("a needless one", "declare const a: string; a‸!.length;", NEEDLESS);
  says("one after a check", "function f(a?: string) { if (a) a‸!.length; }", NEEDLESS);
  says("an element", "declare const a: string[]; a[0]‸!;", [...NEEDLESS, "noUncheckedIndexedAccess"]);
  says(
    "a checked element",
    `${withOptions({ noUncheckedIndexedAccess: true })}[""][1]‸!;`,
    ["undefined"],
    NEEDLESS,
  );
  says("no null checks", `${withOptions({ strict: false })}let a: 1 | null; a‸!;`, [
    ...NEEDLESS,
    "strictNullChecks",
  ]);
  says(
    "a variable not yet assigned",
    "let a: string; [1].forEach(() => (a = '')); a‸!.length;",
    ["assigned"],
    NEEDLESS,
  );
  says("a variable already assigned", "let a: string; a = ''; a‸!.length;", NEEDLESS);
  says("a loop's constant, in a callback", "for (const a of ['']) [1].map(() => a‸!);", NEEDLESS);
  for (const [name, code] of Object.entries({
    "an outer variable that nothing assigns": "export {}; let a: string; function f() { a‸!; }",
    "an outer variable that is only counted up": "export {}; let a: number; function f() { a‸!++; }",
    "a variable that was only counted up": "let a: number; a! += 1; a‸!;",
    "a function that is called on the spot": "let a: string; (async () => a‸!)(); a = '';",
  }))
    says(name, code, ["assigned"], NEEDLESS);
  for (const [name, code] of Object.entries({
    "an outer variable": "export {}; let a: string; function f() { a‸!; } a = '';",
    "an outer variable, in a field": "export {}; let a: string; class A { n = a‸!; } a = '';",
    "an outer `var`": "export {}; var a: string; function f() { a‸!; }",
    "an exported variable": "export let a: string; function f() { a‸!; }",
    "a global variable": "let a: string; function f() { a‸!; }",
    "a loop's variable, in a callback": "for (let a of ['']) [1].map(() => a‸!);",
    "a variable assigned before a call on the spot": "let a: string; a = ''; (async () => a‸!)();",
    "a variable that is being assigned": "let a: string; a‸! = '';",
    "a namespace's variable": "namespace N { export let a: string; } N.a‸!;",
    "a name in parentheses, whose error stays": "let a: string; (a)‸!;",
    "a field, whose error stays": "class A { n: 1; constructor() { this.n = this.n‸!; } }",
    "a field in a callback": "class A { n: 1; constructor() { [1].map(() => this.n‸!); this.n = 1; } }",
  }))
    says(name, code, NEEDLESS, ["assigned"]);
  silent("an unassigned variable that has been tested", "let a: Date; if (a!) a‸!;");
  says("void", "declare const a: string | void; a‸!;", ["not `void`."]);
  says("void beside null", "declare const a: string | void | null; a‸!;", ["`void`", "`null`"]);
  says("a constraint", "function f<T extends string | undefined>(a: T) { a‸!; }", ["not `undefined`."]);
  says("inside an optional chain", "declare const a: { b: Date } | undefined; a?.b‸!.getDay();", NEEDLESS);
});
