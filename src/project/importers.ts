import type ts from "typescript";
import { resolvedImports } from "../compiler/internals/programs";
import { perProgram } from "./perProgram";

const known = perProgram<"importers", Map<ts.SourceFile, Set<ts.SourceFile>>>();

/** For each file of a program, those that import it directly. */
export function importersIn(program: ts.Program): ReadonlyMap<ts.SourceFile, ReadonlySet<ts.SourceFile>> {
  return known(program, "importers", () => {
    const importers = new Map<ts.SourceFile, Set<ts.SourceFile>>();
    for (const [importer, imported] of resolvedImports(program)) {
      importers.set(imported, (importers.get(imported) ?? new Set<ts.SourceFile>()).add(importer));
    }
    return importers;
  });
}
