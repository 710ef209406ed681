/** What the checker records about types and symbols, and has no public method for. */
import ts from "typescript";

declare module "typescript" {
  const CheckFlags: Readonly<Record<"Readonly" | "OptionalParameter" | "RestParameter", number>>;
  function getCheckFlags(symbol: Symbol): number;

  const moduleSpecifiers: {
    getModuleSpecifier(
      options: CompilerOptions,
      from: SourceFile,
      fromName: string,
      toName: string,
      host: Program,
    ): string;
  };

  interface Symbol {
    readonly links?: {
      readonly nameType?: Type;
      readonly keyType?: Type;
      readonly mappedType?: Type;
      readonly syntheticOrigin?: Symbol;
      readonly target?: Symbol;
    };
  }

  interface TypeParameter {
    readonly constraint?: Type;
  }

  interface UnionType {
    readonly origin?: Type;
  }

  interface Identifier {
    readonly symbol?: Symbol;
  }

  interface TypeChecker {
    getExpandedParameters(signature: Signature, skipUnionExpanding: true): readonly (readonly Symbol[])[];
    getTypeArgumentConstraint(argument: TypeNode): Type | undefined;
  }
}

/** A property made by a mapped type, an intersection or `as const` has no declaration that says `readonly`. */
export function isMadeReadonly(property: ts.Symbol): boolean {
  return Boolean(ts.getCheckFlags(property) & ts.CheckFlags.Readonly);
}

/** The key of a computed or mapped property. Its name alone cannot tell `1` from `"1"`, or give a symbol. */
export function keyTypeOf(property: ts.Symbol): ts.Type | undefined {
  return property.links?.nameType;
}

export interface SpreadParameter {
  readonly symbol: ts.Symbol;
  readonly madeOptional: boolean;
  readonly madeRest: boolean;
}

/** The parameters with `...args: [a: A, b?: B]` spread out. Those that this makes have no declarations. */
export function spreadParameters(checker: ts.TypeChecker, signature: ts.Signature): SpreadParameter[] {
  const describe = (symbol: ts.Symbol): SpreadParameter => ({
    symbol,
    madeOptional: Boolean(ts.getCheckFlags(symbol) & ts.CheckFlags.OptionalParameter),
    madeRest: Boolean(ts.getCheckFlags(symbol) & ts.CheckFlags.RestParameter),
  });
  const spread = (checker.getExpandedParameters(signature, true)[0] ?? []).map(describe);
  // `...rest: [...T]` is not quite `...rest: T`, and a rest in the middle has no syntax as parameters.
  const isLossy = spread.some(
    ({ madeRest, symbol }, index) =>
      madeRest && (index < spread.length - 1 || !checker.isArrayType(checker.getTypeOfSymbol(symbol))),
  );
  return isLossy ? signature.parameters.map(describe) : spread;
}

/** The public API follows a constraint to its end: for `K extends keyof T` it gives `string | number | symbol`. */
export function directConstraintOf(
  checker: ts.TypeChecker,
  parameter: ts.TypeParameter,
): ts.Type | undefined {
  const declarations = parameter.getSymbol()?.declarations?.filter(ts.isTypeParameterDeclaration) ?? [];
  if (!declarations.some(ts.getEffectiveConstraintOfTypeParameter)) return undefined;
  // This call is what fills the property in.
  checker.getBaseConstraintOfType(parameter);
  return parameter.constraint;
}

/** What a type argument must fit, with the other arguments put into the constraint. */
export function constraintOnArgument(checker: ts.TypeChecker, argument: ts.TypeNode): ts.Type | undefined {
  return checker.getTypeArgumentConstraint(argument);
}

/** How a union came about, such as `keyof User` or `Json | undefined`. Its members no longer show that. */
export function unionAsWritten(union: ts.UnionType): ts.Type | undefined {
  return union.origin;
}

/** What a name means in syntax that the checker made, and that is therefore in no file to be looked up in. */
export function symbolOfMadeName(name: ts.Identifier): ts.Symbol | undefined {
  return name.symbol;
}

/** What to write in an import of `to`. It depends on `paths`, `exports` maps and the kind of resolution. */
export function specifierFor(program: ts.Program, from: ts.SourceFile, to: ts.SourceFile): string {
  const options = program.getCompilerOptions();
  return ts.moduleSpecifiers.getModuleSpecifier(options, from, from.fileName, to.fileName, program);
}

/** The `any` that the compiler puts where it failed. It prints just like an `any` that someone meant. */
export function isFailedType(type: ts.Type): boolean {
  return "intrinsicName" in type && (type.intrinsicName === "error" || type.intrinsicName === "unresolved");
}

/** The compiler keeps a symbol key or a `#private` name under a made-up name, which a reader cannot look for. */
export function hasWrittenName({ escapedName }: ts.Symbol): boolean {
  return !/^__[@#]/.test(String(escapedName));
}

export function isIteratorKey({ name }: ts.Symbol): boolean {
  return name.startsWith("__@iterator@");
}

/** A destructured parameter has a made-up name too. */
export function isPatternParameter({ name }: ts.Symbol): boolean {
  return /^__\d+$/.test(name);
}

/** The key that a mapped type made a property from: a union, where `as` gave several keys one name. */
export function keyBehind(property: ts.Symbol): ts.Type | undefined {
  return property.links?.keyType;
}

/** The property that this one was copied from, and the mapped type that made the copy, if one did. */
export function copiedFrom({ links }: ts.Symbol): { original?: ts.Symbol; by?: ts.Declaration } {
  return {
    original: links?.syntheticOrigin ?? links?.target,
    by: links?.mappedType?.symbol.declarations?.[0],
  };
}
