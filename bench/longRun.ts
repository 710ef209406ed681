import { setTimeout as sleep } from "node:timers/promises";
import { DEFAULT_SUPERVISION } from "../src/server/supervisor";
import { workerOf } from "../test/support/processes";
import { CARD, type Corpus, FACT, serverOn, typistOn } from "./corpus";
import { cpuMs, mb, ms, residentMb, type Row } from "./measure";
import { liveHeapMb, PROBED } from "./probe";

const EDITS = 10_000;
const WARM_UP = 1000;
/** Each fact after an edit builds a new checker, so only some of the hovers ask for one. */
const FACT_EVERY = 21;
const LEVEL = 1.1;
const IDLE_SAMPLE_MS = 60_000;
/** V8 tidies its heap for a while after the last request. */
const SETTLE_MS = 120_000;

export async function heapRows(corpus: Corpus): Promise<Row[]> {
  const { client, opened } = await serverOn(corpus, { env: PROBED });
  const typist = typistOn(corpus, client, opened);
  const work = async (from: number, to: number): Promise<[number, number]> => {
    for (let edit = from; edit < to; edit += 1) {
      typist.keystroke();
      await opened.hover(corpus.hints[edit % corpus.hints.length] ?? 0, CARD);
      // An odd spacing, so that the worker sees the text now with the space and now without.
      if (edit % FACT_EVERY === 0) await opened.hover(corpus.facts[edit % corpus.facts.length] ?? 0, FACT);
    }
    return [await liveHeapMb(client.child.pid), await liveHeapMb(workerOf(client.child.pid))];
  };
  const [before, after] = [await work(0, WARM_UP), await work(WARM_UP, WARM_UP + EDITS)];
  client.stop();
  const row = (who: string, first: number, last: number): Row => ({
    what: `The ${who}'s heap after 10,000 edits and hovers`,
    ours: mb(last),
    baseline: mb(first),
    target: "level",
    met: last <= first * LEVEL,
  });
  return [row("server", before[0], after[0]), row("worker", before[1], after[1])];
}

/** Uses the checker once and then leaves it alone. The rows are ready some five minutes later. */
export async function startIdling(corpus: Corpus): Promise<{ rows: Promise<Row[]> }> {
  const { client, opened } = await serverOn(corpus);
  await opened.hover(corpus.facts[0] ?? 0, FACT);
  const pids = [client.child.pid, workerOf(client.child.pid)];
  const total = (of: (pid: number | undefined) => number): number =>
    pids.reduce<number>((sum, pid) => sum + of(pid), 0);

  async function watch(): Promise<Row[]> {
    const inUse = total(residentMb);
    const idled = sleep(DEFAULT_SUPERVISION.idleMs + 5000);
    await sleep(SETTLE_MS);
    const cpuBefore = total(cpuMs);
    await sleep(IDLE_SAMPLE_MS);
    const cpu = total(cpuMs) - cpuBefore;
    await idled;
    const worker = workerOf(client.child.pid);
    const left = residentMb(client.child.pid) + (worker === undefined ? 0 : residentMb(worker));
    client.stop();
    return [
      { what: "CPU time in an idle minute", ours: ms(cpu), baseline: "", target: "none", met: cpu <= 10 },
      {
        what: "Memory after five idle minutes",
        ours: mb(left),
        baseline: mb(inUse),
        target: "150 MB",
        met: worker === undefined && left <= 150,
      },
    ];
  }
  return { rows: watch() };
}
