/** What a project's compiler does, where no single option says. */
import ts from "typescript";
import type { CheckedFile } from "../../project/checkedFile";
import { isBefore } from "../../project/installation";

/** The keyword came with TypeScript 4.9, and the project's own compiler may be older than ours. */
export function knowsSatisfies({ installation: { version } }: CheckedFile): boolean {
  return version === undefined || !isBefore(version, 4, 9);
}

/** Whether every declared field is made before the constructor's body runs, with or without an initialiser. */
export function definesFields({ useDefineForClassFields, target }: ts.CompilerOptions): boolean {
  return useDefineForClassFields ?? hasClassFields(target);
}

/** Whether initialisers are moved into the constructor, where they run after the parameter properties are set. */
export function movesInitialisers(options: ts.CompilerOptions): boolean {
  return !definesFields(options) || !hasClassFields(options.target);
}

function hasClassFields(target: ts.ScriptTarget | undefined): boolean {
  return target === undefined || target >= ts.ScriptTarget.ES2022;
}
