import * as vscode from "vscode";
import type { ErrorDetails } from "../errors/details/errorDetails";
import { wordsOf } from "../knowledge/prose";
import { say } from "../knowledge/say";
import { errorSchema } from "../protocol/arguments";
import { type ErrorMessage, errorMessageSchema, type LinkMessage } from "../protocol/panelMessages";
import {
  errorDetailsRequest,
  errorOriginsRequest,
  type ExplainParams,
  type ExplainResult,
  type OfferedWayOut,
  originsRequest,
  wayOutRequest,
} from "../protocol/requests";
import { errorAsText } from "../render/errorParts";
import { errorHtml, fixesHtml, sideOriginsHtml } from "../render/html/errorPage";
import type { Html } from "../render/html/html";
import { InputError } from "../text/inputError";
import { applyAction } from "./applyAction";
import { CodePanel } from "./codePanel";
import { currentEditor, SOURCE_FILES } from "./documents";
import { Explained } from "./explained";
import { cancellably, showStatus } from "./messages";
import { toEditorRange } from "./ranges";
import type { Server } from "./server";
import { type EditorError, errorNear } from "./shownErrors";

type OwnMessage = Exclude<ErrorMessage, LinkMessage>;

class ErrorPage extends Explained<ErrorDetails> {
  /** Once it has been checked. */
  wayOut: OfferedWayOut | undefined;

  constructor(
    document: vscode.TextDocument,
    params: ExplainParams,
    result: ExplainResult<ErrorDetails>,
    readonly error: EditorError,
  ) {
    super(document, params, result);
  }
}

/** Explain This Error. */
export class ErrorPanel implements vscode.Disposable {
  readonly #server: Server;
  readonly #panel: CodePanel<ErrorPage, OwnMessage>;
  /** Canceled when the page goes, so that its fixes are no longer checked. */
  #interest = new vscode.CancellationTokenSource();

  constructor(extensionUri: vscode.Uri, server: Server) {
    this.#server = server;
    this.#panel = new CodePanel<ErrorPage, OwnMessage>({
      extensionUri,
      name: "error",
      schema: errorMessageSchema,
      answer: (page, message) => this.#answer(page, message),
      originsBehind: (page, cut) => server.ask(originsRequest, { ...page.followUp, cut }),
      onLeave: () => {
        this.#interest.cancel();
        this.#interest = new vscode.CancellationTokenSource();
      },
    });
  }

  /** A hover's link names its error. The palette gives nothing, which means the error at the cursor. */
  async explain(argument: unknown): Promise<void> {
    if (argument === undefined || argument instanceof vscode.Uri) {
      const editor = currentEditor(SOURCE_FILES);
      if (!editor) throw new InputError(wordsOf(say("notices.notSupported")));
      return this.#show(editor.document, editor.selection);
    }
    const { data: named } = errorSchema.safeParse(argument);
    const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === named?.uri);
    if (!named || !document) throw new InputError(wordsOf(say("notices.badArgument")));
    return this.#show(document, toEditorRange(named.range), named.code);
  }

  dispose(): void {
    this.#panel.dispose();
  }

  async #show(document: vscode.TextDocument, near: vscode.Range, code?: number): Promise<void> {
    const error = errorNear(document.uri, near, code);
    if (!error) throw new InputError(wordsOf(say("fixes.noError")));
    const params = { uri: document.uri.toString(), range: error.range, code: error.code };
    const result = await cancellably(say("fixes.explaining"), (token) =>
      this.#server.ask(errorDetailsRequest, params, token),
    );
    const page = new ErrorPage(document, params, result, error);
    const body = errorHtml(page.explanation, error.diagnostic.message, page.numberOf);
    this.#panel.show(page, wordsOf(say("fixes.title")), body);
  }

  async #answer(page: ErrorPage, message: OwnMessage): Promise<Html | undefined> {
    const { error } = page;
    const params = { ...page.followUp, code: error.code };
    const { token } = this.#interest;
    switch (message.kind) {
      case "fixes":
        page.wayOut = await this.#server.ask(wayOutRequest, params, token);
        return fixesHtml(page.wayOut, page.numberOf);
      case "origins":
        return sideOriginsHtml(await this.#server.ask(errorOriginsRequest, params, token), page.numberOf);
      case "apply":
        await applyAction(this.#server, page.wayOut?.fixes[message.number]?.params);
        break;
      case "refresh":
        await this.#show(page.document, page.range, error.code);
        break;
      case "copy": {
        const { wayOut = { fixes: [] } } = page;
        const text = errorAsText(page.explanation, error.diagnostic.message, wayOut);
        await vscode.env.clipboard.writeText(text);
        showStatus(say("fixes.copied"));
      }
    }
    return undefined;
  }
}
