import type ts from "typescript";
import { resolvedImports } from "../compiler/internals/programs";

const known = new WeakMap<ts.Program, Map<ts.SourceFile, Set<ts.SourceFile>>>();

/** For each file of a program, those that import it directly. */
export function importersIn(program: ts.Program): ReadonlyMap<ts.SourceFile, ReadonlySet<ts.SourceFile>> {
  const importers = known.get(program) ?? new Map<ts.SourceFile, Set<ts.SourceFile>>();
  if (known.has(program)) return importers;
  for (const [importer, imported] of resolvedImports(program)) {
    importers.set(imported, (importers.get(imported) ?? new Set<ts.SourceFile>()).add(importer));
  }
  known.set(program, importers);
  return importers;
}
