import path from "node:path";
import { workerOf } from "../test/support/processes";
import type { Client, OpenDocument } from "../test/support/lspClient";
import { CARD, type Corpus, FACT, serverOn, typistOn } from "./corpus";
import { mb, ms, p95, residentMb, type Row, spread, timed, timeEach } from "./measure";

const PLACES = 300;

/** A method that the server does not know: all transport and no work. */
const emptyRequest = (client: Client): Promise<unknown> =>
  client.connection.sendRequest("bench/nothing", {}).catch(() => undefined);

async function latencyRows(
  label: string,
  corpus: Corpus,
  client: Client,
  opened: OpenDocument,
  places: readonly number[],
  method?: string,
): Promise<Row[]> {
  const card = async (offset: number): Promise<void> => {
    if ((await opened.hover(offset, method)) === "") throw new Error(`No card at offset ${offset}.`);
  };
  const empty = p95(await timeEach(places, () => emptyRequest(client)));
  const still = p95(await timeEach(places, card));
  const typist = typistOn(corpus, client, opened);
  const afterKeystrokes: number[] = [];
  for (const offset of places) {
    typist.keystroke();
    afterKeystrokes.push(await timed(() => card(offset)));
  }
  const typing = p95(afterKeystrokes);
  typist.restore();
  const row = (what: string, ours: number, margin: number): Row => ({
    what,
    ours: ms(ours),
    baseline: ms(empty),
    target: `+${margin} ms`,
    met: ours <= empty + margin,
  });
  return [row(`${label}, p95`, still, 5), row(`${label}, after a keystroke, p95`, typing, 25)];
}

export async function cardRows(corpus: Corpus): Promise<Row[]> {
  const places = spread(corpus.hints, PLACES);
  const { client, opened } = await serverOn(corpus, { preload: false });
  await opened.hover(places[0] ?? 0, CARD);
  const alone = await latencyRows("A card", corpus, client, opened, places, CARD);
  const memory = residentMb(client.child.pid);
  if (workerOf(client.child.pid) !== undefined) throw new Error("A card started the worker.");

  // A fact in a second, small file after each edit of it keeps the worker building new checkers.
  // No checker outlives an edit of a file that declares globals.
  const loop = { isRunning: true };
  const other = client.open(
    path.join(corpus.folder, "src/busy.ts"),
    `import * as all from "./index.js";\ntype Names = keyof typeof all;\ndeclare global {}`,
  );
  const busy = (async (): Promise<void> => {
    while (loop.isRunning) {
      other.edit(0, 0, " ");
      await other.hover("keyof", FACT);
    }
  })();
  const whileBusy = await latencyRows(
    "A card while the worker is busy",
    corpus,
    client,
    opened,
    places,
    CARD,
  );
  loop.isRunning = false;
  await busy;
  client.stop();

  return [
    ...alone,
    ...whileBusy,
    ...(await plainRows(corpus, places)),
    {
      what: "Memory without the worker",
      ours: mb(memory),
      baseline: "",
      target: "150 MB",
      met: memory <= 150,
    },
  ];
}

/** Where a fact may come, a plain hover waits for it on purpose, so those places are left to the facts' rows. */
async function plainRows(corpus: Corpus, places: readonly number[]): Promise<Row[]> {
  const { client, opened } = await serverOn(corpus, { asOwnClient: false });
  await opened.hover(corpus.facts[0] ?? 0, FACT);
  const rows = await latencyRows(
    "A card in another editor",
    corpus,
    client,
    opened,
    places.filter((offset) => !corpus.facts.includes(offset)),
  );
  client.stop();
  return rows;
}
