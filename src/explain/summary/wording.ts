/** The small parts that summaries are made of. */
import ts from "typescript";
import { someOf } from "../../knowledge/lists";
import { capitalised, code, joinProse, plain, type Prose, wordsOf } from "../../knowledge/prose";
import { say } from "../../knowledge/say";
import { cutIfLonger } from "../../text/cut";
import { outlineOf } from "../../types/print/outlineSyntax";
import { shorten } from "../../types/print/shorten";

const LONGEST_CODE = 60;
const MOST_DETAILS = 40;
export const MOST_LISTED = 6;

/** A noun phrase for a type, with any sentences that follow it and any further layer. */
export interface TypeDescription {
  readonly phrase: Prose;
  readonly remarks?: readonly Prose[];
  readonly details?: readonly Prose[];
}

/** A piece of syntax as one short line. */
export function excerpt(node: ts.Node): string {
  if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))
    return shorten(outlineOf(node), LONGEST_CODE);
  const start = node.getStart();
  const text = node.getSourceFile().text.slice(start, Math.min(node.end, start + 10 * LONGEST_CODE));
  return cutIfLonger(text.replace(/\s+/g, " "), LONGEST_CODE);
}

/** "three", but "100". */
export function inWords(count: number): string {
  return wordsOf(say("summary.numbers")).split(" ")[count] ?? count.toLocaleString("en-US");
}

export function sentences(parts: readonly Prose[]): Prose {
  return joinProse(
    parts.map((part) => [...capitalised(part), ...plain(".")]),
    " ",
  );
}

export function someNames(names: readonly string[], conjunction?: "and" | "or"): Prose {
  return someOf(names, code, { most: MOST_LISTED, shown: MOST_LISTED - 2, conjunction, spell: inWords });
}

/** A line for each item, up to a length that anyone would read. */
export function linesFor<Item>(items: readonly Item[], line: (item: Item, index: number) => Prose): Prose[] {
  if (items.length <= MOST_DETAILS) return items.map(line);
  const shown = items.slice(0, MOST_DETAILS - 1).map(line);
  return [...shown, say("summary.moreLines", { count: inWords(items.length - shown.length) })];
}
