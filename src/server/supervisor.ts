import { EventEmitter } from "node:events";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../text/inputError";
import { isBackgroundJob, type Job, type JobName, type JobResult } from "../worker/jobs";
import { type WorkerLimits, WorkerProcess } from "./workerProcess";

export interface SupervisorOptions extends WorkerLimits {
  readonly script: string;
  readonly idleMs: number;
  /** The pause after a second fault in a row. It doubles with each further one. */
  readonly backOffMs: number;
  readonly log: (message: string) => void;
  readonly onFault: (message: string) => void;
}

export interface Asking {
  /** The open files, read when the job's turn comes. */
  readonly buffers: () => ReadonlyMap<string, string>;
  /** A job that is no longer wanted when its turn comes is dropped. */
  readonly isWanted: () => boolean;
  /** The compiler cannot be interrupted, so aborting a running job costs the worker its life. */
  readonly abort?: AbortSignal;
}

export const DEFAULT_SUPERVISION = {
  script: path.join(import.meta.dirname, "worker.cjs"),
  memoryMb: 3072,
  loadMs: 120_000,
  answerMs: 15_000,
  actionMs: 90_000,
  idleMs: 5 * 60_000,
  backOffMs: 1000,
};

const LONGEST_BACK_OFF_MS = 60_000;

interface SupervisorEvents {
  /** A job that somebody waits for is about to join the queue. */
  question: [file: string];
  loading: [isLoading: boolean];
  stopped: [];
}

/** The job was cancelled, or its text changed. */
export class Dropped extends Error {}

/** Starts the worker on first need, feeds it one job at a time, replaces it when it fails and ends it when idle. */
export class Supervisor extends EventEmitter<SupervisorEvents> {
  readonly #options: SupervisorOptions;
  #worker: WorkerProcess | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #questions = 0;
  #isLoading = false;
  #faultsInARow = 0;
  #restartAt = 0;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(options: SupervisorOptions) {
    super();
    this.#options = options;
  }

  get isBusy(): boolean {
    return this.#waiting > 0;
  }

  get isRunning(): boolean {
    return this.#worker !== undefined;
  }

  /** Rejects with `Dropped`, or with an `InputError` that names the cause. */
  ask<Name extends JobName>(job: Job<Name>, asking: Asking): Promise<JobResult<Name>> {
    const isQuestion = !isBackgroundJob(job.name);
    this.#waiting += 1;
    if (isQuestion) {
      this.#questions += 1;
      clearTimeout(this.#idleTimer);
      this.emit("question", job.file);
    }
    const result = this.#queue
      .then(() => this.#run(job, asking))
      .finally(() => {
        this.#waiting -= 1;
        if (!isQuestion) return;
        this.#questions -= 1;
        this.restartIdleTime();
      });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Each question does this. Work in the background does not keep the worker alive. */
  restartIdleTime(): void {
    clearTimeout(this.#idleTimer);
    if (this.#questions === 0) this.#idleTimer = setTimeout(() => this.stop(), this.#options.idleMs).unref();
  }

  stop(): void {
    const worker = this.#worker;
    this.#worker = undefined;
    worker?.stop("the type checker was stopped");
    if (worker) this.#options.log("Stopped the type checker.");
    this.emit("stopped");
  }

  async #run<Name extends JobName>(
    job: Job<Name>,
    { buffers, isWanted, abort }: Asking,
  ): Promise<JobResult<Name>> {
    if (this.#worker?.ending !== undefined) this.#noteFault(this.#worker.ending, this.#worker.errorOutput);
    const pause = this.#restartAt - performance.now();
    if (pause > 0 && isWanted()) await sleep(pause);
    if (!isWanted() || abort?.aborted) throw new Dropped();

    if (!this.#worker) this.#options.log("Starting the type checker.");
    const worker = (this.#worker ??= new WorkerProcess(
      this.#options.script,
      this.#options,
      this.#options.log,
    ));
    const stop = (): void => this.stop();
    abort?.addEventListener("abort", stop);
    const outcome = await worker.run(job, buffers(), (isLoading) => this.#noteLoading(isLoading));
    abort?.removeEventListener("abort", stop);
    if (this.#worker !== worker) throw new Dropped();

    const isQuestion = !isBackgroundJob(job.name);
    // A checker that threw halfway may hold half-made types, so that worker is replaced too.
    if (outcome.kind === "failed" || outcome.kind === "died") {
      const details = outcome.kind === "failed" ? (outcome.stack ?? "") : worker.errorOutput;
      if (isQuestion) this.#noteFault(outcome.message, details);
      else {
        // Nobody asked, so nobody is told, and the next question has no pause to wait out.
        this.#options.log(`Fault in the background: ${outcome.message}\n${details}`.trim());
        this.stop();
      }
    } else if (isQuestion) this.#faultsInARow = 0;
    if (outcome.kind !== "done") throw new InputError(outcome.message);
    return outcome.result;
  }

  #noteLoading(isLoading: boolean): void {
    if (isLoading !== this.#isLoading) this.emit("loading", (this.#isLoading = isLoading));
  }

  #noteFault(message: string, details: string): void {
    // The first fault costs no pause, so that one explosive type does not hold up the next question.
    const doubled = this.#faultsInARow === 0 ? 0 : this.#options.backOffMs * 2 ** (this.#faultsInARow - 1);
    const pause = Math.min(doubled, LONGEST_BACK_OFF_MS);
    this.#options.log(`Fault, with a pause of ${pause} ms to follow: ${message}\n${details}`.trim());
    this.stop();
    this.#restartAt = performance.now() + pause;
    this.#faultsInARow += 1;
    this.#options.onFault(message);
  }
}
