import { casesFor } from "../support/actions";

const { rewrites, declines, ignores } = casesFor("expandParameterProperties");

describe("expandParameterProperties", () => {
  const ASSIGNED = { useDefineForClassFields: false };

  rewrites(
    "keeps the order of keys, and comments",
    `
    class A {
      /** Calls. */
      count = 0;

      constructor(
        readonly a: string, // first
        plain: number,
        ‸protected b = 2,
        public c?: Date,
      ) {}
    }
    console.log(new A("a", 1));`,
    `
    class A {
      readonly a: string;
      protected b: number;
      public c?: Date;
      /** Calls. */
      count = 0;

      constructor(
        a: string, // first
        plain: number,
        b = 2,
        c?: Date,
      ) {
        this.a = a;
        this.b = b;
        this.c = c;
      }
    }`,
  );
  rewrites(
    "assigns after super",
    "class B {}\nclass A extends B {\n  constructor(‸private n: number) {\n    super();\n    console.log(this.n);\n  }\n}\nnew A(1);",
    "super();\n    this.n = n;\n    console",
  );
  rewrites(
    "works on one line",
    "class A { ‸constructor(public n: number) {} }",
    "class A { public n: number; constructor(n: number) { this.n = n; } }",
  );
  rewrites(
    "goes before overloads",
    "class A {\n  constructor();\n  constructor(‸public n = 1) {}\n}",
    "public n: number;\n\n  constructor();",
  );
  rewrites(
    "leaves a decorator on its parameter",
    "const d = (...all: unknown[]) => console.log(all.length);\nclass A { constructor(@d ‸private n: number) {} }",
    "constructor(@d n: number)",
    { experimentalDecorators: true },
  );
  rewrites(
    "allows an optional one to be undefined",
    "class A { constructor(‸public n?: number) {} }",
    "n?: number | undefined;",
    { exactOptionalPropertyTypes: true },
  );
  rewrites(
    "allows an initialiser that cannot tell",
    "class A { m = () => this.n; constructor(‸public n: number) {} }\nconsole.log(new A(1).m());",
    "this.n = n",
    ASSIGNED,
  );

  declines(
    "where an initialiser reads it",
    "class A { twice = this.get() * 2; constructor(‸public n: number) {} get() { return this.n; } }",
    /`twice`/,
    ASSIGNED,
  );
  declines(
    "where an initialiser reads it, and the target has no class fields",
    "class A { twice = this.get() * 2; constructor(‸public n: number) {} get() { return this.n; } }",
    /`twice`/,
    { useDefineForClassFields: true, target: "es2020" },
  );
  declines(
    "where the order of keys would show",
    "class A { m = 1; constructor(‸public n: number) {} }\nconsole.log(new A(1));",
    /different order/,
    ASSIGNED,
  );
  ignores("class A { ‸constructor(n: number) {} }", "class A { constructor(private n: number) { ‸f(); } }");
});
