/** One example of each action. The tests apply them, and docs/actions.md shows them. `‸` is the cursor. */
export interface Example {
  readonly before: string;
  readonly after: string;
  /** What the example does not show, such as when the action declines. */
  readonly note: string;
}

export const EXAMPLES: Readonly<Record<string, Example>> = {
  assertionToAnnotation: {
    before: `interface Point { x: number }
const point = { x: 1 } ‸as Point;`,
    after: `interface Point { x: number }
const point: Point = { x: 1 };`,
    note: "Offered where a variable, field, parameter or a function's only result takes its type from the assertion.",
  },
  assertionToSatisfies: {
    before: `const ports = { http: 80 } ‸as Record<string, number>;`,
    after: `const ports = { http: 80 } satisfies Record<string, number>;`,
    note: "Declines where a declaration would get a worse type, as with `{ items: [], user: null } as State`. It also declines on a value of type `any`, and in a project whose TypeScript is older than 4.9.",
  },
  angleBracketsToAs: {
    before: `const raw: unknown = 2;
console.log(‸<number>raw * 3);`,
    after: `const raw: unknown = 2;
console.log((raw as number) * 3);`,
    note: "Parentheses are added only where they are needed.",
  },
  removeAssertion: {
    before: `function shout(text: string) {
  return (text ‸as string).toUpperCase();
}`,
    after: `function shout(text: string) {
  return text.toUpperCase();
}`,
    note: "Works on `!` too. Declines where the assertion narrows the type, or where a declaration takes a wider type from it.",
  },
  nonNullToCheck: {
    before: `const queue = ["first"];
console.log(queue.shift()‸!.length);`,
    after: `const queue = ["first"];
const value = queue.shift();
if (value === undefined) {
  throw new Error("queue.shift() is missing");
}
console.log(value.length);`,
    note: "Where moving the value to a line of its own would change when or how often it is evaluated, as in a loop's condition or after `&&`, it writes `value ?? throwMissing(…)` in place. A method keeps its `this`. It is not offered on an assignment target or in the middle of an optional chain. It declines where the code tests the value later, where the place that receives the value accepts a missing one, and where `null` or `undefined` may be a valid value, as with `any` or an unconstrained `T`.",
  },
  anyToUnknown: {
    before: `function log(value: ‸any) {
  console.log(value);
}`,
    after: `function log(value: unknown) {
  console.log(value);
}`,
    note: "Not offered in `keyof any`, or in the parameters of a conditional type's pattern.",
  },
  enumToConstObject: {
    before: `‸enum Level {
  Low,
  High = 5,
}
console.log(Level.High);`,
    after: `const Level = {
  Low: 0,
  High: 5,
} as const;
type Level = (typeof Level)[keyof typeof Level];
console.log(Level.High);`,
    note: "In every file of the project, a member that is used as a type gets `typeof`. Where a member stood for the whole enum, as in `useState(Level.Low)`, the code gets an annotation, a type argument or `as Level`, and so keeps its type. It declines on a numeric enum that any file uses other than by a member's name (`Level[0]`, `Object.values(Level)`), on a merged enum, on a computed member, on an enum in decorator metadata, and on a `const enum` whose object might not exist in time.",
  },
  unionToConstArray: {
    before: `type Side = "left" ‸| "right";`,
    after: `const sides = ["left", "right"] as const;
type Side = (typeof sides)[number];`,
    note: "The array is exported if the type is. Not offered in declaration files.",
  },
  makeExhaustive: {
    before: `function report(phase: "queued" | "running" | "done") {
  ‸switch (phase) {
    case "queued":
      console.log("waiting");
  }
}
report("done");`,
    after: `function report(phase: "queued" | "running" | "done") {
  switch (phase) {
    case "queued":
      console.log("waiting");
      break;
    case "running":
    case "done":
      break;
    default:
      phase satisfies never;
  }
}
report("done");`,
    note: "The new cases, and any value that the types rule out, do what they did before: nothing, or the body of the old `default`. So a reducer still returns its state. The action throws only where the function would otherwise end without its result, and then uses the file's own `assertNever` if there is one. It imports the enum that the cases need. It declines on a type that is not a fixed list, and on an enum of flags.",
  },
  generateTypeGuard: {
    before: `‸interface Account {
  id: number;
  email?: string;
  roles: ("admin" | "guest")[];
}`,
    after: `interface Account {
  id: number;
  email?: string;
  roles: ("admin" | "guest")[];
}

function isAccount(value: unknown): value is Account {
  return (
    isRecord(value) &&
    typeof value.id === "number" &&
    (value.email === undefined || typeof value.email === "string") &&
    Array.isArray(value.roles) &&
    value.roles.every((item) => item === "admin" || item === "guest")
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}`,
    note: "Declines, naming the member, on a function, a type parameter, a promise, a brand or a type that did not resolve. Classes are tested with `instanceof`. A guard does not expect data that contains itself.",
  },
  interfaceToAlias: {
    before: `interface Named { name: string }
‸interface User extends Named {
  /** Never reused. */
  id: number;
}`,
    after: `interface Named { name: string }
type User = Named & {
  /** Never reused. */
  id: number;
};`,
    note: "Declines on an interface that is merged with another declaration, or that uses the `this` type.",
  },
  aliasToInterface: {
    before: `‸type Point = { x: number };`,
    after: `interface Point { x: number }`,
    note: "The named parts of an intersection become an `extends` clause.",
  },
  expandParameterProperties: {
    before: `class Money {
  constructor(‸private readonly cents: number) {}
}
console.log(new Money(5));`,
    after: `class Money {
  private readonly cents: number;

  constructor(cents: number) {
    this.cents = cents;
  }
}
console.log(new Money(5));`,
    note: "Without `useDefineForClassFields`, it declines where a field's initializer, or the order of the object's keys, could show the change. With a target before ES2022, an initializer can show it even with that option.",
  },
  toParameterProperties: {
    before: `class Money {
  private readonly cents: number;

  ‸constructor(cents: number) {
    this.cents = cents;
  }
}
console.log(new Money(5));`,
    after: `class Money {
  constructor(private readonly cents: number) {}
}
console.log(new Money(5));`,
    note: "A field stays if it is decorated, has an initializer or a wider type, could be read before it is assigned, or would change the order of keys where that could show.",
  },
  removeTypeParameter: {
    before: `function latest<‸D extends Date>(dates: D[]): number {
  return Math.max(...dates.map(Number));
}`,
    after: `function latest(dates: Date[]): number {
  return Math.max(...dates.map(Number));
}`,
    note: "Offered where the signature uses the parameter at most once. Calls that write the type argument lose it, in every file of the project. Declines if the inferred return type uses the parameter too.",
  },
  ignoreToExpectError: {
    before: `// ‸@ts-ignore old data
const count: number = "1";`,
    after: `// @ts-expect-error old data
const count: number = "1";`,
    note: "The only action in JavaScript files. Declines over a line that has no error.",
  },
  inlineType: {
    before: `interface User { id: number; password: string }
type Shown = ‸Omit<User, "password">;`,
    after: `interface User { id: number; password: string }
type Shown = { id: number };`,
    note: "Names inside the result stay names, and members keep their documentation comments. Declines if the result cannot be written exactly, is very large, or depends on an import that was not found. The light bulb does not appear on an imported name, because syntax cannot tell it from a class. Ask for actions there.",
  },
};
