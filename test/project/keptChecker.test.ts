import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { checkRegion } from "../../src/compiler/internals/diagnostics";
import { nodeAt } from "../../src/compiler/nodes";
import { factsAt } from "../../src/facts/factsAt";
import { textWithBackticks } from "../../src/knowledge/prose";
import type { CheckedFile } from "../../src/project/checkedFile";
import { Workspace } from "../../src/project/workspace";
import { ownErrorsNear } from "../../src/types/ownErrors";
import { eventually } from "../support/eventually";
import { installTypeScript7, layOut, writeFile } from "../support/project";
import { seen } from "./seen";

/** Every file is open, on TypeScript 7, and the checker has already worked out the last one's type. */
function editor(marked: string) {
  const { folder, file } = layOut(marked);
  installTypeScript7(folder);
  const workspace = new Workspace();
  const texts = new Map<string, string>();
  const put = (name: string, text: string) => {
    texts.set(name, text);
    workspace.setBuffer(path.join(folder, name), text);
  };
  for (const name of fs.readdirSync(folder).filter((one) => /\.(tsx?|vue)$/.test(one)))
    put(name, fs.readFileSync(path.join(folder, name), "utf8"));
  const first = workspace.open(file);
  seen(first);
  const edit = (name: string, from: string, to: string) => {
    assert.ok(texts.get(name)?.includes(from), `no ${from} in ${name}`);
    put(name, texts.get(name)?.replace(from, to) ?? "");
  };
  const borrow = () => workspace.open(file, "always");
  return { workspace, folder, file, first, put, edit, borrow };
}

function afterEdit(
  name: string,
  marked: string,
  [edited, from, to]: [string, string, string],
  expected: { type: string; isKept: boolean },
) {
  it(name, () => {
    const { first, edit, borrow } = editor(marked);
    edit(edited, from, to);
    const later = borrow();
    assert.deepEqual({ type: seen(later), isKept: later.checker === first.checker }, expected);
  });
}

const MODEL = `
  // @filename: model.ts
  export interface Parcel { sku: string; kilos: number }
  export type Spare = { spare: 1 };`;
const MAIN = `${MODEL}
  // @filename: main.ts
  import type { Parcel } from "./model";
  export type Key = "sku";
  type A = Parcel[Key];`;

describe("the checker from before an edit", () => {
  afterEdit("reads the edited file anew", MAIN, ["main.ts", '"sku"', '"kilos"'], {
    type: "number",
    isKept: true,
  });

  afterEdit(
    "orders a union of the new tree's types and another file's as a new checker does",
    `${MODEL}
    // @filename: zone.ts
    export declare const zone: { zone: 1 };
    // @filename: main.ts
    import type { Spare } from "./model";
    declare const own: { own: 1 };
    type A = typeof import("./zone").zone | typeof own | { [K in keyof Spare]: 2 };`,
    ["main.ts", "own: 1", "own: 3"],
    { type: "{ zone: 1; } | { own: 3; } | { spare: 2; }", isKept: true },
  );

  afterEdit(
    "serves a component",
    `${MODEL}
    // @filename: Row.vue
    <script lang="ts">
    import type { Parcel } from "./model";
    type A = Parcel["sku"];
    </script>`,
    ["Row.vue", '"sku"', '"kilos"'],
    { type: "number", isKept: true },
  );

  afterEdit(
    "serves a file whose importer was edited",
    `// @filename: user.ts\nimport type { Key } from "./main";\nexport let key: Key;${MAIN}`,
    ["user.ts", "key: Key", "keys: Key[]"],
    { type: "string", isKept: true },
  );

  describe("gives way to a new one", () => {
    afterEdit("when an imported file was edited", MAIN, ["model.ts", "sku: string", "sku: bigint"], {
      type: "bigint",
      isKept: false,
    });

    afterEdit(
      "when a file imports something else",
      `// @filename: other.ts\nexport interface Parcel { sku: boolean }${MAIN}`,
      ["main.ts", "./model", "./other"],
      { type: "boolean", isKept: false },
    );

    afterEdit(
      "when the edit comes back through a cycle of imports",
      `// @filename: echo.ts
      export type { Size as Echo } from "./main";
      // @filename: barrel.ts
      export * from "./echo";
      // @filename: main.ts
      import type { Echo } from "./barrel";
      export type Size = 1;
      type A = Echo;`,
      ["main.ts", "= 1", "= 2"],
      { type: "2", isKept: false },
    );

    for (const [way, declaration] of Object.entries({
      "a global script": 'interface Shared { size: import("./main").Size }',
      "declare global":
        'import type { Size } from "./main"; declare global { interface Shared { size: Size } }',
    })) {
      afterEdit(
        `when the edit comes back through ${way}`,
        `// @filename: shared.ts\n${declaration}\n// @filename: main.ts\nexport type Size = 1;\ntype A = Shared["size"];`,
        ["main.ts", "= 1", "= 2"],
        { type: "2", isKept: false },
      );
    }

    afterEdit(
      "when the edited file adds to a module",
      `${MODEL}
      // @filename: main.ts
      import type { Parcel } from "./model";
      declare module "./model" { interface Parcel { size: 1 } }
      type A = Parcel["size"];`,
      ["main.ts", "size: 1", "size: 2"],
      { type: "2", isKept: false },
    );

    afterEdit(
      "when another file becomes a global script",
      `// @filename: tsconfig.json
      { "compilerOptions": { "lib": ["es2022"] } }
      // @filename: shared.ts
      export interface Shared { size: 2 }
      // @filename: base.ts
      interface Shared { name: 1 }
      // @filename: main.ts
      export type A = Shared[keyof Shared];`,
      ["shared.ts", "export ", ""],
      { type: "1 | 2", isKept: false },
    );

    afterEdit(
      "when the file is long enough to be parsed in part",
      `${MAIN}\n// ${"-".repeat(100_000)}`,
      ["main.ts", '"sku"', '"kilos"'],
      { type: "number", isKept: false },
    );

    afterEdit(
      "when a long file has given its nodes to a later tree",
      `// @filename: long.ts\nexport let size = 1; // ${"-".repeat(100_000)}${MAIN}`,
      ["long.ts", "1", "2"],
      { type: "string", isKept: false },
    );

    it("for a long file, whose unchanged functions are not bound again", () => {
      const { first, edit, borrow } = editor(`${MAIN}\n// ${"-".repeat(100_000)}
        type Between = 1;
        function read(parcel: Parcel, key: Key) { const value = parcel[key]; return value; }
        type B = ReturnType<typeof read>;`);
      const parameter = ({ source, checker }: CheckedFile) =>
        checker.getSymbolAtLocation(nodeAt(source, source.text.indexOf("parcel:")));
      const before = parameter(first);
      edit("main.ts", 'Key = "sku"', 'Key = "kilos"');
      const later = borrow();
      assert.equal(seen(later), "number");
      assert.ok(before && parameter(later) === before);
    });

    it("after some edits, and the new one is kept in turn", () => {
      const { edit, borrow } = editor("export type A = { size: 0 } | { other: 1 };");
      const checkers = Array.from({ length: 40 }, (_, size) => {
        edit("main.ts", `size: ${size}`, `size: ${size + 1}`);
        const later = borrow();
        assert.equal(seen(later), `{ size: ${size + 1}; } | { other: 1; }`);
        return later.checker;
      });
      assert.equal(new Set(checkers).size, 3);
    });
  });

  it("is lent only on request, and until a newer one has done some work", () => {
    const { workspace, file, first, edit, borrow } = editor(MAIN);
    edit("main.ts", '"sku"', '"kilos"');
    const own = workspace.open(file);
    assert.notEqual(own.checker, first.checker);
    assert.equal(borrow().checker, first.checker);
    assert.notEqual(borrow().program, own.program);
    assert.deepEqual([seen(borrow()), seen(own)], ["number", "number"]);

    workspace.keepCheckerOf(own);
    edit("main.ts", '"kilos"', '"sku"');
    assert.equal(borrow().checker, own.checker);
    assert.equal(seen(borrow()), "string");
  });

  it("is lent for a series of questions only where all checkers order a union alike", () => {
    const isLent = (isOn7: boolean) => {
      const { folder, file, text } = layOut(MAIN);
      if (isOn7) installTypeScript7(folder);
      const workspace = new Workspace();
      workspace.setBuffer(file, text);
      const { checker } = workspace.open(file);
      workspace.setBuffer(file, `${text} `);
      return workspace.open(file, "withStableOrder").checker === checker;
    };
    assert.deepEqual([isLent(true), isLent(false)], [true, false]);
  });

  it("does not mislead the checker that finds the errors", () => {
    const { first, edit, borrow } = editor(`${"// A long file is checked in part.\n".repeat(200)}
      declare function run(score: (side: "a" | "b") => number): void;
      run((side) => {
        switch (side) { case "a": return 1; case "b": return side.length; }
      });
      export type A = 1;`);
    edit("main.ts", "A = 1", "A = 2");
    const later = borrow();
    assert.equal(later.checker, first.checker);
    ownErrorsNear(later, later.source.text.indexOf("side.length"));
    assert.deepEqual(
      checkRegion(later.program, later.source, []).map(({ code }) => code),
      [],
    );
  });

  it("is followed by one that was first made for a fact's look at the errors", () => {
    const { workspace, file, edit, borrow } = editor(MAIN);
    edit("main.ts", '"sku"', '"kilos"');
    ownErrorsNear(borrow(), 0);
    const own = workspace.open(file);
    workspace.keepCheckerOf(own);
    edit("main.ts", '"kilos"', '"sku"');
    assert.equal(borrow().checker, own.checker);
  });

  it("gives the facts of a new checker, inside callbacks into a library", () => {
    const { first, edit, borrow } = editor(`
      import { z } from "zod";
      const order = z.object({ id: z.string(), note: z.string().optional() });
      export const notes = [order.parse({})].map((one) => {
        if (one.note === undefined) return { state: "empty" } as const;
        return JSON.parse(one.note).text;
      });
      type A = keyof z.infer<typeof order>;`);
    const allFacts = (checked: CheckedFile) =>
      [...checked.source.text.matchAll(/\w+/g)].flatMap(({ index }) =>
        factsAt(checked, index).flatMap(({ lines }) => lines.map(textWithBackticks)),
      );
    const before = allFacts(first);
    edit("main.ts", "id: z.string()", "total: z.number()");
    const later = borrow();
    assert.equal(later.checker, first.checker);
    assert.deepEqual(allFacts(later), allFacts(later.variant(new Map())));
    assert.notDeepEqual(allFacts(later), before);
  });
});

describe("imports that were resolved before an edit", () => {
  const IMPORTER = 'import type { Size } from "./fresh";\ntype A = Size[];';

  it("are looked for again once an unsaved file is opened", () => {
    const { put, edit, borrow } = editor(IMPORTER);
    put("fresh.ts", "export type Size = 1;");
    edit("main.ts", "[]", "[][]");
    assert.equal(seen(borrow()), "1[][]");
  });

  it("are looked for again once the file is on disk", async () => {
    const { folder, borrow } = editor(IMPORTER);
    writeFile(path.join(folder, "fresh.ts"), "export type Size = 1;");
    await eventually(() => assert.equal(seen(borrow()), "1[]"));
  });
});
