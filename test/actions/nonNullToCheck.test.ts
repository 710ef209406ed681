import { casesFor } from "../support/actions";

const { rewrites, declines, ignores } = casesFor("nonNullToCheck");

describe("nonNullToCheck", () => {
  const NEXT = 'let calls = 0;\nfunction next(): string | undefined { calls += 1; return "abc"; }\n';
  const BOX =
    "interface Box { size: number; get?(by: number): number }\nconst box: Box = { size: 2, get(by) { return this.size * by; } };\n";

  rewrites(
    "checks a variable where it is",
    "function f(n: number | null) {\n\treturn n‸! + 1;\n}\nconsole.log(f(0));",
    '\tif (n === null) {\n\t\tthrow new Error("n is missing");\n\t}\n\treturn n + 1;',
  );
  rewrites(
    "checks a new variable after its declaration",
    `${NEXT}const word = next()‸!; // first\nconsole.log(word, calls);`,
    "const word = next(); // first\nif (word === undefined) {",
  );
  rewrites(
    "keeps the type of an export",
    `${NEXT}/** Said. */\nexport const word = next()‸!;`,
    "}\n/** Said. */\nexport const word = value;",
  );
  rewrites(
    "avoids names in use",
    `${NEXT}const value = 1;\nconsole.log(next()‸!.length, value);`,
    "const value2 = next();",
  );
  rewrites(
    "reads a getter once",
    "const o = { get a(): number | undefined { console.log(1); return 0; } };\nconsole.log(o.a‸! * 2);",
    "const a = o.a;",
  );
  rewrites(
    "checks a field where it is",
    "class A { n?: number = 0; m() { return this.n‸! + 1; } }\nconsole.log(new A().m());",
    'm() { if (this.n === undefined) { throw new Error("this.n is missing"); } return this.n + 1; }',
  );
  rewrites(
    "follows the file's habits",
    "const a: string[] = ['']\r\nconsole.log(a.at(0)‸!.length)\r\n",
    "const value = a.at(0)\r\nif (value === undefined) {\r\n  throw new Error('a.at(0) is missing')\r\n}\r\n",
  );
  rewrites(
    "reaches the built-in Error",
    "export class Error {}\nexport const f = (n?: number) => { return n‸!; };",
    "new globalThis.Error(",
  );
  rewrites(
    "checks a whole optional chain",
    "function f(a?: { b: number }) { return a?.b‸!; }",
    "const b = a?.b;",
  );

  rewrites(
    "quotes code without backslashes",
    'const ages = new Map([["a", 0]]);\nconsole.log(ages.get("a")‸! * 2);',
    'throw new Error(`ages.get("a") is missing`);',
  );

  for (const [type, code] of [
    ["T", "function last<T>(all: T[]): T { return all.pop()‸!; }"],
    ["T", "class Cell<T> { value: T | null = null; get(): T { return this.value‸!; } }"],
    ["T", "function last<T extends string | undefined>(all: T[]) { const one = all.pop()‸!; return one; }"],
    ["T[K]", "function pick<T, K extends keyof T>(all: T[K][]) { return all.pop()‸!; }"],
    ["any", "const read = (all: Map<string, any>) => all.get('a')‸!;"],
    ["unknown", "const read = (all: Map<string, unknown>) => all.get('a')‸!;"],
  ] as const) {
    declines(
      `where a missing value may be proper: ${code}`,
      code,
      new RegExp(`type \`${type.replace("[", "\\[")}\``),
    );
  }
  for (const code of [
    "function last<T extends object>(all: T[]): T { return all.pop()‸!; }",
    "function last<T>(all: NonNullable<T>[]): T { return all.pop()‸!; }",
    "function last<T>(all: T[][]): T[] { return all.pop()‸!; }",
    "function last<T>(all: T[]): string { return all.pop()‸!.toString(); }",
  ]) {
    rewrites(`checks where a missing value is never proper: ${code}`, code, "throw new Error(");
  }
  declines(
    "by the import's name where the type did not resolve",
    'import { find } from "./gone";\nconsole.log(find()‸!);',
    /gone/,
  );

  for (const [name, code] of Object.entries({
    "a short circuit": "console.log(calls > 0 && next()‸!.length, calls);",
    "a branch": "console.log(calls > 0 ? next()‸!.length : 0, calls);",
    "a loop's condition": "while (next()‸!.length > calls) {}\nconsole.log(calls);",
    "an arrow's expression body": "const f = () => next()‸!.length;\nconsole.log(calls, f(), f(), calls);",
    "an operand after a read": "console.log(calls + next()‸!.length);",
    "an argument after a call": "console.log(++calls, next()‸!.length);",
    "a compound assignment": "calls += next()‸!.length;\nconsole.log(calls);",
    "an optional call's argument": "const f = [String].at(1);\nconsole.log(f?.(next()‸!.length), calls);",
    "a body without braces": "if (calls > 0) next()‸!.trim();\nconsole.log(calls);",
    "a default value": "function f(s = next()‸!) {}\nf('');\nconsole.log(calls);",
    "a default in an assigned pattern": 'let s = "";\n[s = next()‸!] = ["a"];\nconsole.log(calls);',
    "a target in an assigned pattern":
      "const all: Record<string, number> = {};\n({ a: all[next()‸!] } = { a: calls });\nconsole.log(all);",
    "a field": "class A { s = next()‸!; }\nconsole.log(calls, new A());",
    "a second declaration": "const a = calls, b = next()‸!;\nconsole.log(a, b);",
  })) {
    rewrites(`stays in place in ${name}`, NEXT + code, 'next() ?? throwMissing("next()")');
  }

  rewrites(
    "uses its helper again",
    "function throwMissing(what: string): never { throw what; }\nconst f = (n?: number) => n‸!;",
    '=> n ?? throwMissing("n");',
  );
  rewrites("keeps a method's this", `${BOX}console.log(box.get‸!(3));`, "get.call(box, 3)");
  rewrites(
    "keeps a method's this in place",
    `${BOX}console.log([1].map((n) => box.get‸!(n)));`,
    '(box.get ?? throwMissing("box.get")).call(box, n)',
  );
  rewrites(
    "evaluates a method's object once",
    `${BOX}const find = () => (console.log(1), box);\nfind().get‸!(3);`,
    "method.call(owner, 3)",
  );

  declines(
    "where the variable is tested later",
    `${NEXT}const word = next()‸!;\nif (word === undefined) console.log(0);`,
    /`word` is missing/,
  );
  for (const code of [
    "let word = next()‸!;\nword ??= '';",
    "let box = [{}].at(1)‸!;\nbox ||= {};",
    "const word = calls > 0 ? next()‸! : '';\nconsole.log(word ?? 0);",
  ])
    declines(`where a missing value is replaced later: ${code}`, NEXT + code, /later tests/);
  for (const use of [
    "box‸! instanceof Date;",
    "for (const key in box‸!) {}",
    "await box‸!;",
    "switch (other) { case box‸!: }",
    "other === (other ? box‸! : other);",
  ]) {
    declines(
      `where a missing value does no harm: ${use}`,
      `async function f(other: object, box?: object) { ${use} }`,
      /accepts a missing one/,
    );
  }
  ignores("if (ready ? box‸! : null) {}", "(ready ? box‸! : other)?.size;");
  declines("where a method's object cannot be named", `${BOX}const f = () => [box][0].get‸!(3);`, /`this`/);
  declines(
    "where an object is tested for truth later",
    "const box = [{}].at(1)‸!;\nif (box) console.log(0);",
    /`box`/,
  );
  rewrites(
    "allows a number to be tested for truth later",
    "const n = [0].at(0)‸!;\nconsole.log(n ? 1 : 2);",
    "if (n === undefined)",
  );
  rewrites(
    "keeps the this of a method found by key",
    "const on: Record<string, (() => void) | undefined> = { a() { console.log(this === on); } };\nconst key = () => (console.log(1), 'a');\non[key()]‸!();",
    "method.call(owner)",
  );
  rewrites(
    "stays in place after a method that the value may replace",
    "const o = { f(n: number) { return 1; } };\nfunction g(): number | undefined { o.f = () => 2; return 0; }\nconsole.log(o.f(g()‸!));",
    'o.f(g() ?? throwMissing("g()"))',
  );

  const GREET =
    'function greet(name = "world") { return name; }\nfunction same<T>(value: T) { return value; }\n';
  for (const use of [
    "greet(next()‸!);",
    "greet([''][1]‸!);",
    "console.log(next()‸!);",
    "same(next()‸!);",
    "const user: { name?: string } = { name: next()‸! };",
    "function f(): string | undefined { return next()‸!; }",
    "const text = `${next()‸!}`;",
    "const text = 'Hello ' + next()‸!;",
    "const isSame = next()‸! === 'a';",
    "const word = next()‸!;\ngreet(word);",
  ]) {
    declines(`where a missing value is accepted: ${use}`, NEXT + GREET + use, /accepts a missing one/);
  }
  rewrites(
    "checks where another kind of missing value is accepted",
    NEXT + "const word: string | null = next()‸!;",
    "throw new Error(",
  );
  rewrites(
    "keeps the type of a variable that can change",
    NEXT + "let word = next()‸!;",
    "let word = value;",
  );
  for (const [name, code] of [
    ["user", "const findUserById = (id: number) => [{ id }].at(0);\nfindUserById(1)‸!.id;"],
    ["category", "const categories = new Map([[1, 'a']]);\ncategories.get(1)‸!.length;"],
    ["port", "const env = new Map([['port', 'a']]);\nenv.get('port')‸!.length;"],
    ["date", "[new Date(0)].pop()‸!.getTime();"],
  ] as const) {
    rewrites(`names a lifted value ${name}`, code, `const ${name} = `);
  }
  ignores(
    "a?.b‸!.c;",
    "a‸!?.b;",
    "a‸! ?? b;",
    "if (a‸!) {}",
    "while ((a = next()‸!)) {}",
    "a‸! === undefined;",
    "a.b‸! = 1;",
    "a.b‸!++;",
    "[a‸!] = b;",
    "delete a.b‸!;",
    "let a: string = null‸!;",
  );
});
