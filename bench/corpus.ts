import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { descendants } from "../src/compiler/nodes";
import { findHints } from "../src/detect/findHints";
import { parseFile } from "../src/detect/parse";
import { couldHaveFact } from "../src/facts/sites";
import { explainRequest, type ExplainResult, OWN_CLIENT, type TraceParams } from "../src/protocol/requests";
import { SECTION } from "../src/protocol/settings";
import { type Client, type OpenDocument, startClient } from "../test/support/lspClient";
import { newFolder, PACKAGES, writeFile } from "../test/support/project";

/** A project, and the one file of it that is open. */
export interface Corpus {
  readonly name: string;
  readonly folder: string;
  readonly file: string;
  readonly text: string;
  /** Offsets: of hints, of hints and names where a fact may be, and of the names of type aliases and interfaces. */
  readonly hints: readonly number[];
  readonly facts: readonly number[];
  readonly types: readonly number[];
}

const TSCONFIG = {
  compilerOptions: { strict: true, target: "es2022", module: "preserve", skipLibCheck: true, noEmit: true },
  include: ["src"],
};

/** A package's sources as a project of their own. */
export function corpusOf(name: string, openFile: string): Corpus {
  const folder = newFolder();
  fs.cpSync(path.join(PACKAGES, name, "src"), path.join(folder, "src"), {
    recursive: true,
    filter: (file) => !file.endsWith(".json"),
  });
  const ownPackages = path.join(PACKAGES, name, "node_modules");
  if (fs.existsSync(ownPackages)) fs.symlinkSync(ownPackages, path.join(folder, "node_modules"));
  writeFile(path.join(folder, "tsconfig.json"), JSON.stringify(TSCONFIG));
  return corpusIn(name, folder, openFile);
}

export function corpusIn(name: string, folder: string, openFile: string): Corpus {
  const file = path.join(folder, "src", openFile);
  const text = fs.readFileSync(file, "utf8");
  const source = parseFile(file, text);
  const hints = [...new Set(findHints(source).map(({ start }) => start))];
  const names = descendants(source, ts.isIdentifier).map((node) => node.getStart());
  const facts = [...new Set([...hints, ...names])]
    .filter((offset) => couldHaveFact(source, offset))
    .sort((a, b) => a - b);
  const declarations = descendants(
    source,
    (node) =>
      ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeReferenceNode(node),
  );
  return {
    name,
    folder,
    file,
    text,
    hints,
    facts,
    types: declarations.map((node) => ("name" in node ? node.name : node).getStart()),
  };
}

export const CARD = "conceptHints/cardHover";
export const FACT = "conceptHints/factHover";

export async function serverOn(
  corpus: Corpus,
  { asOwnClient = true, env = process.env, preload = true } = {},
): Promise<{ client: Client; opened: OpenDocument }> {
  const client = await startClient({
    root: corpus.folder,
    env,
    initializationOptions: { client: asOwnClient ? OWN_CLIENT : undefined, [SECTION]: { preload } },
  });
  return { client, opened: client.open(corpus.file, corpus.text) };
}

/** Gives what the panel's further requests about that explanation start from. */
export async function explainAt(client: Client, opened: OpenDocument, offset: number): Promise<TraceParams> {
  const params = { uri: opened.uri, range: opened.rangeAt(offset) };
  const result = await client.connection.sendRequest<ExplainResult | null>(explainRequest.method, params);
  if (!result) throw new Error(`No explanation at offset ${offset}.`);
  return { ...params, revision: result.revision };
}

export interface Typist {
  /** Types a space in the middle of the file, or takes it out again. */
  readonly keystroke: () => void;
  readonly restore: () => void;
}

/**
 * The space ends a line, so every place keeps its line and column. The client's own copy of the text stays as it
 * is, as it does for tsserver: rebuilding a long one would be timed as the server's work.
 */
export function typistOn(corpus: Corpus, client: Client, { uri, positionOf }: OpenDocument): Typist {
  const start = positionOf(keystrokeOffset(corpus));
  let [version, isTyped] = [1, false];
  const keystroke = (): void => {
    const end = { ...start, character: start.character + (isTyped ? 1 : 0) };
    client.notify("textDocument/didChange", {
      textDocument: { uri, version: ++version },
      contentChanges: [{ range: { start, end }, text: isTyped ? "" : " " }],
    });
    isTyped = !isTyped;
  };
  return { keystroke, restore: () => (isTyped ? keystroke() : undefined) };
}

export function keystrokeOffset({ text }: Corpus): number {
  return text.indexOf("\n", text.length / 2);
}
