import { casesFor } from "../support/actions";

const { rewrites, declines, ignores } = casesFor("toParameterProperties");

describe("toParameterProperties", () => {
  const ASSIGNED = { useDefineForClassFields: false };

  rewrites(
    "takes the fields' comments along",
    `
    class A {
      /** In cents. */
      private readonly a: number;
      b?: string; // a note

      ‸constructor(a: number, b?: string) {
        this.a = a;
        this.b = b;
      }
    }
    console.log(new A(1));`,
    `
    class A {
      constructor(
        /** In cents. */
        private readonly a: number,
        // a note
        public b?: string
      ) {}
    }`,
  );
  rewrites(
    "keeps the rest of the body",
    `
    class B {}
    class A extends B {
      n: number;
      twice: number;
      ‸constructor(n: number) {
        super();
        if (n < 0) throw new Error();
        this.twice = n * 2;
        this.n = n;
      }
    }
    console.log(new A(1));`,
    "  twice: number;\n  constructor(public n: number) {\n    super();\n    if (n < 0) throw new Error();\n    this.twice = n * 2;\n  }",
  );
  rewrites(
    "gives the parameter the field's name",
    "class A { private _n: number; ‸constructor(n: number) { this._n = n; } }",
    "class A { constructor(private _n: number) {} }",
  );
  rewrites(
    "reorders keys that nothing lists",
    "class A { m = 0; n: number; ‸constructor(n: number) { this.n = n; } }\nconst a = new A(1);\nconsole.log(a.n);",
    "constructor(public n: number)",
  );
  rewrites(
    "moves only those that keep their order",
    "class A { a: 1; m = 0; b: 2; ‸constructor(a: 1, b: 2) { this.a = a; this.b = b; } }\nconsole.log(new A(1, 2));",
    "(public a: 1, b: 2) { this.b = b; }",
  );

  declines(
    "where the order of keys would show",
    "class A { m = 0; n: number; ‸constructor(n: number) { this.n = n; } }\nJSON.stringify(new A(1));",
    /different order/,
  );
  declines(
    "where the field's type is wider",
    "class A { n: number | null; ‸constructor(n: number) { this.n = n; } }",
    /same type as its parameter/,
  );
  declines(
    "where an initialiser would see the value",
    "class A { n: number; m = this.get(); ‸constructor(n: number) { this.n = n; } get() { return this.n; } }",
    /`m`/,
    ASSIGNED,
  );
  declines(
    "where an initialiser would see the value, and the target has no class fields",
    "class A { n: number; m = this.get(); ‸constructor(n: number) { this.n = n; } get() { return this.n; } }",
    /`m`/,
    { useDefineForClassFields: true, target: "es2020" },
  );
  rewrites(
    "reorders keys that no base class lists",
    "class B { id = 1 }\nclass A extends B { m = 0; n: number; ‸constructor(n: number) { super(); this.n = n; } }",
    "constructor(public n: number)",
  );
  declines(
    "where a base class lists the keys",
    "class B { keys() { return Object.keys(this); } }\nclass A extends B { m = 0; n: number; ‸constructor(n: number) { super(); this.n = n; } }",
    /different order/,
  );
  rewrites(
    "works from the field",
    "class A { ‸private n?: number; constructor(n?: number) { this.n = n; } }",
    "class A { constructor(private n?: number) {} }",
  );
  rewrites(
    "moves a field of an error that is set up first",
    'class Failure extends Error { readonly code: number; ‸constructor(code: number) { super(); Object.setPrototypeOf(this, Failure.prototype); this.name = "Failure"; this.code = code; } }\nconsole.log(Object.keys(new Failure(1)));',
    "constructor(readonly code: number)",
  );
  ignores(
    "class A { n: number; ‸constructor(n: number) { n += 1; this.n = n; } }",
    "class A { n: number; ‸constructor(n: number) { this.show(); this.n = n; } }",
    "class A { n?: number; ‸constructor(n: number) { if (n) return; this.n = n; } }",
    "class A { n: number; ‸constructor(n: number) { this.n = n * 2; } }",
    "class A { n = f(); ‸constructor(n: number) { this.n = n; } }",
    "class A { @d n: number; ‸constructor(n: number) { this.n = n; } }",
    "class A { #n: number; ‸constructor(n: number) { this.#n = n; } }",
    "class A { n: number[]; ‸constructor(...n: number[]) { this.n = n; } }",
  );
});
