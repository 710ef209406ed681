import { setTimeout as sleep } from "node:timers/promises";
import { workerOf } from "../test/support/processes";
import { type Corpus, explainAt, FACT, serverOn, typistOn } from "./corpus";
import { mb, median, ms, p95, ratioRow, residentMb, type Row, spread, timed, timeEach } from "./measure";
import { tsserverOn } from "./tsserver";

const COLD_RUNS = 3;
const PLACES = 300;
const EXPLAINED = 100;
/** Nobody points faster than this. It also lets each process collect its garbage between requests. */
const PAUSE_MS = 20;

/** Each is timed from the launch of its process. The place is one that really has a fact. */
async function coldRow(corpus: Corpus, offset: number, most: number): Promise<Row> {
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let run = 0; run < COLD_RUNS; run += 1) {
    let started = performance.now();
    const { client, opened } = await serverOn(corpus);
    if ((await opened.hover(offset, FACT)) === "") throw new Error("The first fact did not come.");
    ours.push(performance.now() - started);
    client.stop();

    started = performance.now();
    const tsserver = tsserverOn(corpus);
    await tsserver.quickInfo(offset);
    theirs.push(performance.now() - started);
    tsserver.stop();
  }
  return ratioRow(`${corpus.name}: first fact, cold`, ms, median(ours), median(theirs), most);
}

export async function checkerRows(corpus: Corpus, { coldRatio = 1.2, edits = 20 } = {}): Promise<Row[]> {
  const { name } = corpus;
  const { client, opened } = await serverOn(corpus);
  const tsserver = tsserverOn(corpus);
  const [warmUp = 0, ...places] = spread(corpus.facts, PLACES);
  await Promise.all([opened.hover(warmUp, FACT), tsserver.quickInfo(warmUp)]);

  /** Each place is asked once, of each in turn, so that neither answers from a cache. */
  const race = async (
    offsets: readonly number[],
    ours: (offset: number) => unknown,
    theirs: (offset: number) => unknown,
  ): Promise<[number[], number[]]> => {
    const times: [number[], number[]] = [[], []];
    for (const offset of offsets) {
      times[0].push(await timed(() => ours(offset)));
      await sleep(PAUSE_MS);
      times[1].push(await timed(() => theirs(offset)));
      await sleep(PAUSE_MS);
    }
    return times;
  };

  const withFacts: number[] = [];
  const [facts, infos] = await race(
    places,
    async (offset) => (await opened.hover(offset, FACT)) && withFacts.push(offset),
    tsserver.quickInfo,
  );
  const typist = typistOn(corpus, client, opened);
  const [factsAfterEdit, infosAfterEdit] = await race(
    spread(withFacts, edits),
    (offset) => {
      typist.keystroke();
      return opened.hover(offset, FACT);
    },
    (offset) => {
      tsserver.keystroke();
      return tsserver.quickInfo(offset);
    },
  );
  const [ourMemory, theirMemory] = [
    residentMb(client.child.pid) + residentMb(workerOf(client.child.pid)),
    residentMb(tsserver.pid),
  ];
  tsserver.stop();

  typist.restore();
  await opened.hover(warmUp, FACT);
  const explaining = await timeEach(spread(corpus.types, EXPLAINED), async (offset) => {
    const params = await explainAt(client, opened, offset);
    await client.connection.sendRequest("conceptHints/steps", { ...params, parent: [], from: 0 });
  });
  client.stop();

  const warm = ratioRow(`${name}: a fact, warm, p95`, ms, p95(facts), p95(infos), 3);
  return [
    { ...warm, target: "3× and 50 ms", met: warm.met === true && p95(facts) <= 50 },
    await coldRow(corpus, withFacts[0] ?? warmUp, coldRatio),
    ratioRow(`${name}: first fact after an edit`, ms, median(factsAfterEdit), median(infosAfterEdit), 1.2),
    {
      what: `${name}: Explain This Type, warm, p95`,
      ours: ms(p95(explaining)),
      baseline: "",
      target: "300 ms",
      met: p95(explaining) <= 300,
    },
    ratioRow(`${name}: memory with the worker`, mb, ourMemory, theirMemory, 1.2),
  ];
}
