import * as vscode from "vscode";
import type { Explanation } from "../explain/explanation";
import type { Origin } from "../origins/chain";
import type { ExplainParams, ExplainResult, TraceParams } from "../protocol/requests";
import type { Place } from "../text/span";
import type { CodeMark } from "./codeMark";
import { DOCUMENTS } from "./documents";
import { uriOfFile } from "./notebooks";
import { toEditorRange } from "./ranges";

/** One explanation on show: what was asked, what came back, and where its links lead. */
export class Explained<Subject = Explanation> {
  readonly #places: (Place | Origin)[] = [];
  /** After an edit, the places may have moved. */
  #isStale = false;
  #start: number;
  #end: number;

  constructor(
    readonly document: vscode.TextDocument,
    public params: ExplainParams,
    public result: ExplainResult<Subject>,
  ) {
    const { start, end } = toEditorRange(params.range);
    [this.#start, this.#end] = [document.offsetAt(start), document.offsetAt(end)];
  }

  get explanation(): Subject {
    return this.result.explanation;
  }

  /** What each further request about this explanation starts from. */
  get followUp(): TraceParams {
    return { ...this.params, revision: this.result.revision };
  }

  /** Where the explained code is by now. */
  get range(): vscode.Range {
    return new vscode.Range(this.document.positionAt(this.#start), this.document.positionAt(this.#end));
  }

  /** Tells whether the edit has put the explanation out of date. */
  noteEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): boolean {
    if (contentChanges.length === 0 || vscode.languages.match(DOCUMENTS, document) === 0) return false;
    if (document === this.document) this.#follow(contentChanges);
    return (this.#isStale = true);
  }

  /** Marks the code of a numbered origin in the editor, or else nothing. */
  mark(codeMark: CodeMark, number: number | undefined): void {
    const origin = this.#isStale || number === undefined ? undefined : this.originAt(number);
    if (origin) codeMark.show(this.uriOf(origin), origin, origin.span.end - origin.span.start);
    else codeMark.clear();
  }

  #follow(changes: readonly vscode.TextDocumentContentChangeEvent[]): void {
    for (const { rangeOffset, rangeLength, text } of changes) {
      const moved = (offset: number): number =>
        offset >= rangeOffset + rangeLength
          ? offset + text.length - rangeLength
          : Math.min(offset, rangeOffset);
      [this.#start, this.#end] = [moved(this.#start), moved(this.#end)];
    }
  }

  readonly numberOf = (place: Place): number => this.#places.push(place) - 1;

  originAt(number: number): Origin | undefined {
    const place = this.#places[number];
    return place && "span" in place ? place : undefined;
  }

  uriOf(place: Place): vscode.Uri {
    const file = uriOfFile(place.file);
    // An untitled document is known to the compiler by a path that does not exist.
    return file.fsPath === vscode.Uri.file(this.result.fileName).fsPath ? this.document.uri : file;
  }

  async goTo(number: number): Promise<void> {
    const place = this.#places[number];
    if (!place) return;
    const position = new vscode.Position(place.line - 1, place.column - 1);
    const viewColumn = vscode.window.visibleTextEditors[0]?.viewColumn ?? vscode.ViewColumn.One;
    await vscode.window.showTextDocument(this.uriOf(place), {
      viewColumn,
      // One preview replaces another, and the explanation needs its own document to stay open.
      ...(this.#isInPreview() && { preview: false }),
      selection: new vscode.Range(position, position),
    });
  }

  #isInPreview(): boolean {
    const own = this.document.uri.toString();
    return vscode.window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .some(
        ({ input, isPreview }) =>
          isPreview && input instanceof vscode.TabInputText && input.uri.toString() === own,
      );
  }
}
