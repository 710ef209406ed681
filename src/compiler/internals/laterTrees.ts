/** Putting a question about a later tree of a file to a checker that was made for an earlier one. */
import ts from "typescript";

declare module "typescript" {
  function bindSourceFile(file: SourceFile, options: CompilerOptions): void;

  interface Program {
    readonly resolvedModules: object | undefined;
  }

  interface SourceFile {
    readonly moduleAugmentations: readonly Node[];
  }
}

/**
 * An empty tree for a later text to move into. Under `stableTypeOrdering` a checker numbers its files once, by
 * identity, and never finishes sorting a union with a type from any other.
 */
export function spareTree(): ts.SourceFile {
  return ts.createSourceFile("spare.ts", "", ts.ScriptTarget.Latest);
}

/** `tree` must be fresh from the parser, with no parents set. */
export function moveInto(spare: ts.SourceFile, tree: ts.SourceFile): ts.SourceFile {
  return Object.assign(spare, tree);
}

/**
 * Makes the program's checker, with each file's spares numbered next to the file. Numbering is the first thing that
 * a checker asks for the files for. Gives false if the program already had its checker.
 */
export function makeCheckerWith(
  program: ts.Program,
  spares: ReadonlyMap<ts.SourceFile, readonly ts.SourceFile[]>,
): boolean {
  const files = program.getSourceFiles();
  let timesAsked = 0;
  const isNumbering = (): boolean => timesAsked++ === 0 && !!program.getCompilerOptions().stableTypeOrdering;
  program.getSourceFiles = () =>
    isNumbering() ? files.flatMap((file) => [file, ...(spares.get(file) ?? [])]) : files;
  program.getTypeChecker();
  program.getSourceFiles = () => files;
  return timesAsked > 0;
}

/** A checker binds only the trees that it was made for. */
export function bind(program: ts.Program, source: ts.SourceFile): void {
  ts.bindSourceFile(source, program.getCompilerOptions());
}

/** The compiler hands its table of imports on to the next program only if each file imports what it did before. */
export function haveSameImports(earlier: ts.Program, later: ts.Program): boolean {
  return earlier.resolvedModules === later.resolvedModules;
}

/** Whether a checker merges some of the file's declarations with those of others, which it does only at its start. */
export function isMergedAtStart(source: ts.SourceFile): boolean {
  return (
    !ts.isExternalModule(source) ||
    source.moduleAugmentations.length > 0 ||
    source.statements.some(ts.isNamespaceExportDeclaration)
  );
}
