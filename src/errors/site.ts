import type ts from "typescript";
import type { ConceptId } from "../knowledge/library";
import type { Prose } from "../knowledge/prose";
import type { CheckedFile } from "../project/checkedFile";
import type { FileEdit } from "../text/span";
import type { PathStep } from "../types/fit/pair";
import type { FixId } from "./fixIds";

/** Where our own compiler reports an error. */
export interface ErrorSite extends CheckedFile {
  readonly code: number;
  /** The innermost node that covers the error. */
  readonly node: ts.Node;
}

/** A way out as edits. It has not been compiled yet, so it may leave the error or cause another. */
export interface FixDraft {
  readonly id: FixId;
  readonly title: Prose;
  /** The offsets are into each file's present text. One of the files may be the tsconfig. */
  readonly edits: readonly FileEdit[];
  readonly changesRunTime?: true;
}

/** A whole value or a whole expected type, with the code that it is written as. */
export interface Side {
  readonly type: ts.Type;
  readonly node?: ts.Node;
}

/** The cause in this very code. What it leaves out is taken from the note for the error's code. */
export interface Diagnosis {
  readonly cause: readonly Prose[];
  /** Where there are `fixes`, this describes them, and holds only if one of them compiles. It is empty if the cause says it all. */
  readonly remedy?: Prose;
  readonly concept?: ConceptId;
  /** The best first. */
  readonly fixes?: () => readonly FixDraft[];
  /** For a value that does not fit. `path` leads from both sides to the parts that clash. */
  readonly sides?: { readonly given: Side; readonly expected: Side; readonly path: readonly PathStep[] };
}

/** Gives `undefined` unless it is sure. */
export type Finder = (site: ErrorSite) => Diagnosis | undefined;
