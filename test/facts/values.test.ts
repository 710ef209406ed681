import assert from "node:assert/strict";
import type ts from "typescript";
import { factsAt } from "../../src/facts/factsAt";
import { says, silent } from "../support/facts";
import { check } from "../support/project";

describe("facts on the shape of a value", () => {
  const withAccount = (code: string) =>
    `interface Account { login: string; hash: string; seats?: number }\n${code}`;
  const given = (type: string) => withAccount(`function show(account: ${type}) { return ‸account; }`);
  const SHAPE = "`{ login: string; seats?: number }`";
  says("a parameter", withAccount('function show(‸account: Omit<Account, "hash">) {}'), [
    `\`Omit<Account, "hash">\` is ${SHAPE}.`,
  ]);
  says("a use", given('Omit<Account, "hash">'), [SHAPE]);
  says("inside an array that may be missing", given('Omit<Account, "hash">[] | undefined'), [SHAPE]);
  says("an intersection", given('Pick<Account, "login"> & { at: Date }'), ["`{ login: string; at: Date }`"]);
  says("a property", withAccount('declare const a: { b: Pick<Account, "login"> }; a.‸b;'), [
    "`{ login: string }`",
  ]);
  says(
    "a missing type",
    'import type { Lost } from "lost"; declare const ‸a: Pick<Lost, "id">;',
    ["`lost`"],
    ["any"],
  );
  says(
    "a missing type behind a member",
    'import type { Lost } from "lost"; declare const all: { a: Pick<Lost, "id"> }; const { ‸a } = all;',
    ["`lost`"],
    ["id: Lost"],
  );
  says(
    "a missing type behind a member, in a written type",
    'import type { Lost } from "lost"; interface All { a: Lost } type A = ‸Pick<All["a"], "id">;',
    ["`lost`"],
    ["id: Lost"],
  );
  it("leaves the call around a plain name unresolved", () => {
    const { checked, offset } = check(
      "declare function keep<T>(value: T): T; declare const size: number; keep(‸size);",
    );
    const resolved: unknown[] = [];
    const checker = { ...checked.checker, getResolvedSignature: (call: unknown) => void resolved.push(call) };
    assert.deepEqual([factsAt({ ...checked, checker }, offset), resolved], [[], []]);
  });
  it("resolves a chain only up to the call around the name", () => {
    const { checked, offset } = check(`
      interface App { on(handle: (body: any) => void): App }
      declare const app: App;
      app.on(() => {}).on((body) => ‸body).on(() => {});`);
    const ends = new Set<number>();
    const getResolvedSignature = (call: ts.CallExpression) => {
      ends.add(call.end);
      return checked.checker.getResolvedSignature(call);
    };
    factsAt({ ...checked, checker: { ...checked.checker, getResolvedSignature } }, offset);
    assert.equal(Math.max(...ends), offset + "body)".length);
  });
  says(
    "a type parameter that is read as its constraint",
    withAccount(
      'function show<T extends Omit<Account, "hash"> | undefined>(account: T) { return ‸account?.login; }',
    ),
    [SHAPE],
  );
  const kit = (code: string) => `// @filename: node_modules/kit/index.d.ts
    export type Flat<T> = { [K in keyof T]: T[K] };
    export type Field<T> = Readonly<{ id: string; value: T }> & { reset(): void };
    // @filename: main.ts\nimport type { Field, Flat } from "kit";\n${withAccount(code)}`;
  says("a package's type of the reader's members", kit("declare const ‸a: Flat<Account>;"), ["hash: string"]);
  silent("a package's type of its own members", kit("declare const ‸a: Field<Account>;"));
  silent("members that the editor shows", given("Readonly<{ a: 1 }>"));
  silent("an interface", given("Account"));
  silent(
    "a computation that has a name",
    withAccount('type Shown = Omit<Account, "hash">; declare const ‸a: Shown;'),
  );
  silent("a dictionary", given("Record<string, Account>"));
  silent("a type that waits for an argument", "function f<T>(‸a: Partial<T>) {}");
});

describe("facts on a value that is `any`", () => {
  const reply =
    'declare function load<Body = any>(url: string): { body: Body };\nconst reply = load("/me");\n';
  says("a default", `${reply}const ‸nick = reply.body.nick;`, [
    "`nick` is `any`, because",
    "`Body`",
    "(line 2)",
  ]);
  says("a property of it", `${reply}reply.body.‸nick;`, ["`nick` is `any`", "load"]);
  says("the standard library", 'const ‸data = JSON.parse("");', ["standard library", "parse"]);
  says("an import", 'import { get } from "lost";\nconst ‸data = get();', ['"lost"', "(line 1)"]);
  says("a declaration elsewhere", "declare const raw: any;\nconst copy = raw;\n‸copy;", [
    "`raw` is declared as `any`",
  ]);
  says(
    "a missing type behind a computation",
    'import type { Lost } from "lost";\ntype Row = { all: Lost[] }["all"][number];\ndeclare const ‸row: Row;',
    ["`row` is `any`", "lost"],
    ["has an error"],
  );
  says(
    "not an argument that is missing too",
    'import { db } from "lost";\nimport type { Request } from "gone";\nconst idOf = (request: unknown) => db.id;\ndeclare const request: Request;\nconst ‸id = idOf(request);',
    ["lost"],
    ["gone"],
  );
  says(
    "a parameter that is typed through an index signature",
    "type Handlers = Record<number, (info: { error: { data: any } }) => void>;\nconst all: Handlers = { 403: ({ error }) => error.data.‸message };",
    [],
    ["no written type"],
  );
  silent("one that is declared so", "declare const raw: any;\n‸raw;");
  silent("one that is asserted on the same line", "const ‸raw = 1 as any;");
  silent("a variable that takes the type of what is assigned", "let ‸total;\ntotal = 1;");
  silent("a name with an error", "‸lost;");
  silent("a label", "outer: for (;;) break ‸outer;");
  silent("a key", "const { a: b } = { ‸a: 1 };");
});
