import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { moveInto, spareTree } from "../compiler/internals/laterTrees";
import { rebind } from "../compiler/internals/rebind";
import { reparse, wasReparsed } from "../compiler/reparse";
import { compilerPath } from "./paths";

export const LIBRARY_FOLDER = compilerPath(path.dirname(ts.getDefaultLibFilePath({})));

type ParseOptions = ts.ScriptTarget | ts.CreateSourceFileOptions;

/** A kept checker holds on to every tree that it was asked about, so it serves only so many edits of a file. */
const SPARES_PER_FILE = 16;
/** In characters. A tree for a kept checker is parsed in full, which in a longer file costs more than it saves. */
const LONGEST_WITH_SPARES = 100_000;

const registry = ts.createDocumentRegistry();
const libraryFiles = new Map<string, ts.SourceFile>();

/** Our own copy of the standard library, which never changes, so every program shares its trees. */
export function isLibraryFile(file: string): boolean {
  return file.startsWith(`${LIBRARY_FOLDER}/lib.`);
}

export function libraryFile(file: string, options: ParseOptions): ts.SourceFile | undefined {
  if (!libraryFiles.has(file) && fs.existsSync(file))
    libraryFiles.set(file, ts.createSourceFile(file, fs.readFileSync(file, "utf8"), options));
  return libraryFiles.get(file);
}

/** In TypeScript files JSDoc matters only where a `@link` keeps an import from being reported as unused. */
export function jsDocModeFor(options: ts.CompilerOptions): ts.JSDocParsingMode {
  const { ParseForTypeErrors, ParseForTypeInfo } = ts.JSDocParsingMode;
  return options.noUnusedLocals || options.noUnusedParameters ? ParseForTypeErrors : ParseForTypeInfo;
}

/** Parsed files, shared between programs for as long as one of them is alive. */
export class Sources {
  readonly #trees = new Map<string, WeakRef<ts.SourceFile>>();
  readonly #spares = new WeakMap<ts.SourceFile, readonly ts.SourceFile[]>();

  /** The objects that will be the trees of this file's next texts. */
  reserveSpares(source: ts.SourceFile): readonly ts.SourceFile[] {
    const left = this.#spares.get(source) ?? [];
    const length = source.text.length <= LONGEST_WITH_SPARES ? SPARES_PER_FILE : 0;
    const spares = Array.from({ length }, (_, index) => left[index] ?? spareTree());
    this.#spares.set(source, spares);
    return spares;
  }

  /** A tree is shared only between programs whose options parse and bind it in the same way. */
  parserFor(
    compilerOptions: ts.CompilerOptions,
  ): (file: string, text: string, options: ParseOptions, kind?: ts.ScriptKind) => ts.SourceFile {
    const optionsKey = `${registry.getKeyForCompilationSettings(compilerOptions)}|${jsDocModeFor(compilerOptions)}`;
    return (file, text, options, kind) => {
      const key = `${file}|${String(kind)}|${typeof options === "object" ? String(options.impliedNodeFormat) : ""}|${optionsKey}`;
      const known = this.#trees.get(key)?.deref();
      if (known?.text === text && !wasReparsed(known)) return known;
      const parse = (): ts.SourceFile => ts.createSourceFile(file, text, options, false, kind);
      const source =
        known && !wasReparsed(known) ? this.#nextTree(known, text, parse, compilerOptions) : parse();
      this.#trees.set(key, new WeakRef(source));
      return source;
    };
  }

  #nextTree(
    known: ts.SourceFile,
    text: string,
    parse: () => ts.SourceFile,
    options: ts.CompilerOptions,
  ): ts.SourceFile {
    const [spare, ...left] = this.#spares.get(known) ?? [];
    if (!spare) {
      const reparsed = reparse(known, text);
      if (reparsed) rebind(known, reparsed, options);
      return reparsed ?? parse();
    }
    const source = moveInto(spare, parse());
    this.#spares.delete(known);
    this.#spares.set(source, left);
    return source;
  }
}
