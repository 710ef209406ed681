import path from "node:path";
import ts from "typescript";
import { CancellationTokenSource, type TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { compilerPath } from "../project/paths";
import { InputError } from "../text/inputError";
import { LARGEST_FILE } from "../text/limits";
import type { BackgroundJobName, JobResult } from "../worker/jobs";
import type { OpenFile } from "./openFile";
import type { Session } from "./session";
import { Dropped } from "./supervisor";

export interface PreloadTimes {
  /** How long nothing must have been opened, typed or asked. */
  readonly settleMs: number;
  /** The least that a question waits for unrelated work, before the worker and all that it holds is given up. */
  readonly patienceMs: number;
}

/** Fewer than the worker keeps, so that a preload does not push out a project that is in use. */
const MOST_PRELOADED = 2;

/** Gets the worker ready before a question comes: after a file is opened, and after a pause in typing. */
export class Preloader {
  readonly #session: Session;
  readonly #times: PreloadTimes;
  /** The files preloaded since the last question. Opening one of them again starts nothing. */
  readonly #tried = new Set<string>();
  /** The projects whose preload ended in a fault. They are left to the questions. */
  readonly #troubled = new Set<string>();
  /** What the present worker has been given. */
  #held = { projects: new Set<string>(), wasAsked: false };
  #wanted: { readonly uri: string; readonly mayLoad: boolean } | undefined;
  #running: { readonly project: string; readonly isLoad: boolean; readonly end: AbortController } | undefined;
  #interest = new CancellationTokenSource();
  #timer: NodeJS.Timeout | undefined;
  #longestLoadMs = 0;
  #caughtUpWith = 0;

  constructor(
    session: Session,
    documents: Pick<TextDocuments<TextDocument>, "onDidChangeContent">,
    times: PreloadTimes = { settleMs: 1000, patienceMs: 3000 },
  ) {
    this.#session = session;
    this.#times = times;
    const seen = new WeakSet<TextDocument>();
    documents.onDidChangeContent(({ document }) => {
      const isNew = !seen.has(document);
      seen.add(document);
      if (!this.#fileAt(document.uri)) return;
      const mayLoad = isNew && !this.#tried.has(document.uri);
      if (mayLoad || !this.#wanted?.mayLoad) this.#wanted = { uri: document.uri, mayLoad };
      this.#waitForQuiet();
    });
    session.supervisor.on("question", (file) => this.#giveWayTo(file));
    let loadingSince = 0;
    session.supervisor.on("loading", (isLoading) => {
      if (isLoading) loadingSince = performance.now();
      else this.#longestLoadMs = Math.max(this.#longestLoadMs, performance.now() - loadingSince);
    });
    session.supervisor.on("stopped", () => (this.#held = { projects: new Set(), wasAsked: false }));
  }

  /** Hands an edit to an idle worker, so that it parses the new text while the server does. */
  async sendEdit(uri: string): Promise<void> {
    const { revision, supervisor } = this.#session;
    if (revision === this.#caughtUpWith || !supervisor.isRunning || supervisor.isBusy) return;
    const file = this.#fileAt(uri);
    if (!file || !this.#held.projects.has(projectOf(file.fileName))) return;
    this.#caughtUpWith = revision;
    void this.#run(file, "catchUp", this.#interest);
    // The job leaves in a microtask. A whole turn would let the next edit in before the hover is read.
    await Promise.resolve();
  }

  #fileAt(uri: string): OpenFile | undefined {
    const file = this.#session.workingCopies().find(({ document }) => document.uri === uri);
    const isOwnCode = file?.isCode && !compilerPath(file.fileName).includes("/node_modules/");
    return isOwnCode && file.document.getText().length <= LARGEST_FILE ? file : undefined;
  }

  #waitForQuiet(): void {
    this.#interest.cancel();
    const interest = (this.#interest = new CancellationTokenSource());
    clearTimeout(this.#timer);
    if (this.#wanted)
      this.#timer = setTimeout(() => void this.#preload(interest), this.#times.settleMs).unref();
  }

  async #preload(interest: CancellationTokenSource): Promise<void> {
    const { preload, typeFacts, explainErrors } = await this.#session.settings.current();
    if (interest.token.isCancellationRequested || !this.#wanted) return;
    if (this.#session.supervisor.isBusy) {
      this.#waitForQuiet();
      return;
    }
    const { uri, mayLoad } = this.#wanted;
    const file = this.#fileAt(uri);
    if (file && preload && (typeFacts || explainErrors) && canBeParsed(file) && this.#admits(file, mayLoad)) {
      this.#wanted = { uri, mayLoad: false };
      let progress = await this.#run(file, "load", interest);
      while (progress?.hasMore) progress = await this.#run(file, "warm", interest);
    }
    if (this.#interest === interest) this.#wanted = undefined;
  }

  /** An edit never starts the worker nor lengthens its life, since files also change in a window that nobody uses. */
  #admits({ fileName, document }: OpenFile, mayLoad: boolean): boolean {
    const project = projectOf(fileName);
    const isHeld = this.#held.projects.has(project);
    if (this.#troubled.has(project)) return false;
    if (!mayLoad) return isHeld;
    if (!isHeld && this.#held.projects.size >= MOST_PRELOADED) {
      if (this.#held.wasAsked) return false;
      this.#session.supervisor.stop();
    }
    this.#tried.add(document.uri);
    this.#held.projects.add(project);
    this.#session.supervisor.restartIdleTime();
    return true;
  }

  async #run(
    file: OpenFile,
    name: BackgroundJobName,
    { token }: CancellationTokenSource,
  ): Promise<JobResult<BackgroundJobName> | undefined> {
    const [project, end] = [projectOf(file.fileName), new AbortController()];
    this.#running = { project, isLoad: name !== "warm", end };
    try {
      return await this.#session.ask(file, name, {}, token, end.signal);
    } catch (error) {
      if (error instanceof InputError) this.#troubled.add(project);
      else if (!(error instanceof Dropped)) throw error;
      return undefined;
    } finally {
      this.#running = undefined;
    }
  }

  /** No further slice starts. The one under way can only be ended with the worker, which is the last resort. */
  #giveWayTo(fileName: string): void {
    const [project, running] = [projectOf(fileName), this.#running];
    const hasNothingToLose = !this.#held.wasAsked && !this.#held.projects.has(project);
    this.#waitForQuiet();
    if (running && hasNothingToLose) running.end.abort();
    else if (running && !(running.isLoad && running.project === project)) {
      const giveUp = (): void => {
        if (this.#running !== running) return;
        if (!running.isLoad) this.#troubled.add(running.project);
        running.end.abort();
      };
      setTimeout(giveUp, Math.max(this.#times.patienceMs, this.#longestLoadMs)).unref();
    }
    this.#tried.clear();
    this.#held.projects.add(project);
    this.#held.wasAsked = true;
  }
}

/** A file past a limit would end the worker, and with it the projects that are in use. */
function canBeParsed(file: OpenFile): boolean {
  try {
    file.tree();
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The nearest config, or else the file itself. Only the worker knows for sure, and a wrong guess costs only time. */
function projectOf(fileName: string): string {
  const [own = ""] = compilerPath(fileName).split(/(?<=\/node_modules)\//);
  const nearest = (name: string): string =>
    ts.findConfigFile(path.posix.dirname(own), (file) => ts.sys.fileExists(file), name) ?? "";
  const [typed, untyped] = [nearest("tsconfig.json"), nearest("jsconfig.json")];
  return (untyped.length > typed.length ? untyped : typed) || own;
}
