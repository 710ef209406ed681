/** The process that holds the type checker. It answers one order at a time. */
import v8 from "node:v8";
import { logReparseFailuresTo } from "../compiler/reparse";
import { saveCodeCache } from "../project/codeCache";
import type { Borrowing } from "../project/keptChecker";
import { Workspace } from "../project/workspace";
import { InputError, isStackOverflow, messageOf } from "../text/inputError";
import { answer } from "./answer";
import { endWithParent } from "./endWithParent";
import { GROWTH_WHILE_LOADING, THRIFTY_GROWTH } from "./heapFlags";
import {
  type BufferChange,
  isBackgroundJob,
  type Job,
  type JobName,
  type JobResult,
  type Order,
  type Report,
} from "./jobs";

const BORROWING: Partial<Record<JobName, Borrowing>> = {
  catchUp: "always",
  facts: "always",
  explain: "withStableOrder",
  expansion: "withStableOrder",
  origins: "withStableOrder",
  steps: "withStableOrder",
  surprise: "withStableOrder",
};

const workspace = new Workspace(() => {
  report({ kind: "loading" });
  v8.setFlagsFromString(GROWTH_WHILE_LOADING);
});
const texts = new Map<string, string>();

function report(message: Report): void {
  process.send?.(message);
}

function take({ file, text, replaces }: BufferChange): void {
  const before = texts.get(file) ?? "";
  const whole = replaces ? before.slice(0, replaces.start) + (text ?? "") + before.slice(replaces.end) : text;
  if (whole === undefined) texts.delete(file);
  else texts.set(file, whole);
  workspace.setBuffer(file, whole);
}

function resultOf(job: Job): JobResult<JobName> {
  try {
    const file = workspace.open(job.file, BORROWING[job.name]);
    report({ kind: "loaded" });
    const result = answer(file, job);
    const isStillWarming = typeof result === "object" && "hasMore" in result && result.hasMore;
    if (!isStillWarming) workspace.keepCheckerOf(file);
    return result;
  } finally {
    // The bytecode cache must be saved under the flags that it is loaded with.
    v8.setFlagsFromString(THRIFTY_GROWTH);
  }
}

function carryOut({ job, buffers }: Order): Report {
  buffers.forEach(take);
  try {
    const result = resultOf(job);
    // Before the report, as the command line ends the worker once it has its answer.
    if (!isBackgroundJob(job.name)) saveCodeCache();
    return { kind: "done", result };
  } catch (error) {
    if (error instanceof InputError) return { kind: "refused", message: error.message };
    const message = isStackOverflow(error)
      ? "the code is nested too deeply for the compiler"
      : messageOf(error);
    return { kind: "failed", message, stack: error instanceof Error ? error.stack : undefined };
  }
}

endWithParent();
logReparseFailuresTo((message) => report({ kind: "log", message }));
process.on("message", (order: Order) => report(carryOut(order)));
