import * as vscode from "vscode";
import type * as z from "zod/mini";
import type { Origin, Origins } from "../origins/chain";
import { COMMANDS } from "../protocol/commands";
import { isLinkMessage, type LinkMessage } from "../protocol/panelMessages";
import type { Html } from "../render/html/html";
import { continuationHtml } from "../render/html/origins";
import { CodeMark } from "./codeMark";
import type { Explained } from "./explained";
import { Panel } from "./panel";

interface CodePanelOptions<Page, Message> {
  readonly extensionUri: vscode.Uri;
  readonly name: "error" | "explain";
  readonly schema: z.ZodMiniType<Message | LinkMessage>;
  readonly answer: (page: Page, message: Message) => Promise<Html | undefined>;
  readonly originsBehind: (page: Page, cut: Origin) => Promise<Origins>;
  /** The page has been replaced or closed. */
  readonly onLeave?: () => void;
}

/** A panel about a place in the code. It follows its page's links, and says when an edit has outdated the page. */
export class CodePanel<Page extends Explained<unknown>, Message extends { readonly kind: string }>
  implements vscode.Disposable
{
  readonly #options: CodePanelOptions<Page, Message>;
  readonly #panel: Panel<Message | LinkMessage>;
  readonly #editListener: vscode.Disposable;
  readonly #mark = new CodeMark();
  #page: Page | undefined;

  constructor(options: CodePanelOptions<Page, Message>) {
    this.#options = options;
    this.#panel = new Panel({
      ...options,
      answer: (message) => this.#answer(message),
      onClose: () => this.#leavePage(),
    });
    this.#editListener = vscode.workspace.onDidChangeTextDocument((event) => {
      if (!this.#page?.noteEdit(event)) return;
      this.#mark.clear();
      this.#panel.tell("stale");
    });
  }

  show(page: Page, title: string, body: Html): void {
    this.#leavePage();
    this.#page = page;
    this.#panel.show(title, body, true);
  }

  dispose(): void {
    this.#editListener.dispose();
    this.#mark.dispose();
    this.#panel.dispose();
  }

  #leavePage(): void {
    this.#mark.clear();
    this.#options.onLeave?.();
  }

  async #answer(message: Message | LinkMessage): Promise<Html | undefined> {
    const page = this.#page;
    if (!page) return undefined;
    if (!isLinkMessage(message)) return this.#options.answer(page, message);
    switch (message.kind) {
      case "continue": {
        const cut = page.originAt(message.number);
        if (!cut) break;
        const { origins } = await this.#options.originsBehind(page, cut);
        return continuationHtml(cut, origins, page.numberOf);
      }
      case "mark":
        page.mark(this.#mark, message.number);
        break;
      case "place":
        await page.goTo(message.number);
        break;
      case "concept":
        await vscode.commands.executeCommand(COMMANDS.showConcept, message.id);
    }
    return undefined;
  }
}
