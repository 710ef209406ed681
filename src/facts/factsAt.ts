import type { CheckedFile } from "../project/checkedFile";
import { perProgram } from "../project/perProgram";
import type { Span } from "../text/span";
import type { CallFacts, Fact, UnplacedFact } from "./fact";
import { siteAt } from "./sites";

const MOST_LINES = 2;

/** Each new question leaves a little behind in the checker, so none is asked twice. */
const known = perProgram<string, Fact[]>();

/** What the checker says of the token at `offset`: usually nothing, or one fact. */
export function factsAt(file: CheckedFile, offset: number, callFacts: CallFacts = "notable"): Fact[] {
  const site = siteAt(file.source, offset);
  if (!site) return [];
  const { span, ask } = site;
  return known(file.program, `${callFacts} ${span.start} ${file.source.fileName}`, () =>
    placed(ask(file, callFacts), span),
  );
}

/** A name can be both called and narrowed. The first line of any fact stands without its second. */
function placed(findings: readonly UnplacedFact[], span: Span): Fact[] {
  let room = MOST_LINES;
  return findings.flatMap(({ concept, lines: all }) => {
    const lines = all.slice(0, room);
    room -= lines.length;
    return lines.length > 0 ? [{ concept, span, lines }] : [];
  });
}
