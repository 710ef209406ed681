import * as vscode from "vscode";
import { wordsOf } from "../knowledge/prose";
import { say } from "../knowledge/say";
import { actionSchema } from "../protocol/arguments";
import { actionEditsRequest, type DocumentEdit } from "../protocol/requests";
import { InputError, messageOf } from "../text/inputError";
import { applyDocumentEdits } from "./applyDocumentEdits";
import { cancellably, inform } from "./messages";
import { showCode } from "./places";
import { toEditorRange } from "./ranges";
import type { Server } from "./server";

/** The light bulb offers an action on its syntax alone. It is checked here, before any text changes. */
export async function applyAction(server: Server, argument: unknown): Promise<void> {
  const { data: params } = actionSchema.safeParse(argument);
  if (!params) throw new InputError(wordsOf(say("notices.badArgument")));
  let edits: readonly DocumentEdit[];
  try {
    edits = await cancellably(say("notices.checking"), (token) =>
      server.ask(actionEditsRequest, params, token),
    );
    await applyDocumentEdits(edits);
  } catch (error) {
    if (error instanceof vscode.CancellationError) return;
    inform(wordsOf(say("notices.declined", { reason: messageOf(error) })), params.concept);
    return;
  }
  // The text has changed by now, so a failure here must not say that it has not.
  if (params.fix) await showFixed(edits, params.uri);
}

/** Undo works in the editor that has the focus, so that must be one of those that a fix has changed. */
async function showFixed(changes: readonly DocumentEdit[], askingUri: string): Promise<void> {
  const opened = (uri: string): vscode.TextDocument | undefined =>
    vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
  const shown = changes.find(({ uri }) => uri === askingUri) ?? changes[0];
  const [document, first] = [shown && opened(shown.uri), shown?.edits[0]];
  if (document && first) {
    const { start } = toEditorRange(first.range);
    const written = new vscode.Range(
      start,
      document.positionAt(document.offsetAt(start) + first.newText.length),
    );
    await showCode(document, shown?.uri === askingUri ? undefined : written);
  }
  // TypeScript reads a tsconfig from the disk. It had no other unsaved change, or the fix would have been refused.
  for (const { uri } of changes) if (uri.endsWith(".json")) await opened(uri)?.save();
}
