import ts from "typescript";
import { wordsOf } from "../../knowledge/prose";
import { say } from "../../knowledge/say";
import { InputError, isStackOverflow } from "../../text/inputError";
import { layOut } from "../print/layOut";
import { outlineOf, spell } from "../print/outlineSyntax";
import { nameOfType } from "../print/printType";
import { closedBoxNaming } from "../read/closedTypes";
import type { Target } from "../target/target";
import { DraftWriter, type Limits } from "./draftWriter";
import { writeReference, writeTypeof } from "./names";
import { NameScope } from "./scope";
import { type Flaw, type Spot, TooLarge, topSpot } from "./writer";

/** Counted in types written. Up to this size, every name is written out. */
const READABLE = 400;
/** Past it, a further level of names is written out only if it adds little. */
const ABRIDGED = 80;
/** Room for the largest union that the compiler allows, of 100,000 literals. */
const LARGEST = 25_000;
const DEEPEST = 40;
/** The fallbacks are for a type that is too large even with all its names kept. */
const LIMITS: readonly Limits[] = [
  { depth: DEEPEST, size: LARGEST },
  { depth: 4, size: 5 * READABLE },
  { depth: 2, size: LARGEST },
];

export interface WrittenOut {
  readonly text: string;
  /** Why the text is not exactly the type, if it is not. */
  readonly flaws: readonly Flaw[];
  /** Each way of reaching a type that has no name here, with what the type is called where it is declared. */
  readonly standIns: readonly { readonly text: string; readonly name: string }[];
  readonly isAbridged: boolean;
}

interface Attempt {
  readonly draft: DraftWriter;
  readonly syntax: ts.TypeNode;
  readonly namesLeft: number;
}

/** The type as valid TypeScript, with as many of its names written out as stay readable. */
export function writeOut(target: Target): WrittenOut {
  const best = bestFit(target, new NameScope(target.file, target.node));
  if (best === undefined) throw new InputError(wordsOf(say("explain.tooLarge")));

  const { draft, syntax } = best;
  return {
    text: layOut(outlineOf(syntax)).text,
    flaws: draft.flaws,
    standIns: [...draft.standIns]
      .filter(([node]) => holds(syntax, node))
      .map(([node, type]) => ({ text: spell(node), name: nameOfType(draft.checker, type) })),
    isAbridged: draft.isAbridged && best.namesLeft !== Infinity,
  };
}

function holds(whole: ts.Node, part: ts.Node): boolean {
  return whole === part || (whole.forEachChild((child) => holds(child, part)) ?? false);
}

/** The type as syntax that can stand in the source, with `levels` of the names inside it written out too. */
export function exactSyntax(target: Target, levels: number, limits: Limits): ts.TypeNode | undefined {
  // With no text of the author's to fall back on, a type that cannot be written shows its flaws.
  const bare = { ...target, written: undefined };
  const result = attempt(bare, new NameScope(target.file, target.node), levels, limits);
  return result?.draft.flaws.length === 0 && !result.draft.hasFailedPart ? result.syntax : undefined;
}

/** Writes out as many levels of names as stay readable. */
function bestFit(target: Target, scope: NameScope): Attempt | undefined {
  const whole = attempt(target, scope, Infinity, { size: READABLE, depth: DEEPEST });
  if (whole) return whole;
  // A library's machinery has no end worth reaching, and a search for one takes many seconds.
  const isMachinery = closedBoxNaming(target.file, target.type) !== undefined;
  for (const limits of isMachinery ? LIMITS.slice(1) : LIMITS) {
    const { depth } = limits;
    let best = attempt(target, scope, 0, limits);
    if (best === undefined) continue;
    const size = Math.min(limits.size, ABRIDGED + 1.5 * best.draft.size);
    while (best.draft.isAbridged && best.namesLeft < depth) {
      const fuller = attempt(target, scope, best.namesLeft + 1, { size, depth });
      if (fuller === undefined) break;
      best = fuller;
    }
    return best;
  }
  return undefined;
}

function attempt(
  target: Target,
  scope: NameScope,
  namesLeft: number,
  limits: Limits,
  renames = false,
): Attempt | undefined {
  const draft = new DraftWriter(target.file, scope, target.symbol, limits, renames);
  const top: Spot = {
    ...topSpot("", namesLeft),
    written: target.written,
    access: () => ownName(target, draft, top),
  };
  try {
    const syntax = draft.write(target.type, top);
    if (draft.hidesAName && !renames) return attempt(target, scope, namesLeft, limits, true);
    const isUnwieldy = target.type.flags & ts.TypeFlags.Instantiable && draft.size > ABRIDGED;
    const reference = draft.flaws.length > 0 || isUnwieldy ? authorsText(target) : undefined;
    if (reference) draft.flaws.length = 0;
    return { draft, syntax: reference ?? syntax, namesLeft };
  } catch (error) {
    if (error instanceof TooLarge || isStackOverflow(error)) return undefined;
    throw error;
  }
}

/** The alias or variable that was pointed at, for a type that holds itself and has no other name. */
function ownName(target: Target, draft: DraftWriter, spot: Spot): ts.TypeNode | undefined {
  const { symbol, type } = target;
  const { checker, scope } = draft;
  const isPlainAlias = symbol?.declarations?.some(
    (one) => ts.isTypeAliasDeclaration(one) && !one.typeParameters,
  );
  if (
    symbol &&
    isPlainAlias &&
    checker.getDeclaredTypeOfSymbol(symbol) === type &&
    scope.routeTo(symbol, ts.SymbolFlags.Type)
  ) {
    return writeReference(draft, symbol, undefined, spot);
  }
  const isValue = symbol && symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function);
  if (isValue && checker.getTypeOfSymbol(symbol) === type && scope.routeTo(symbol, ts.SymbolFlags.Value)) {
    return writeTypeof(draft, symbol);
  }
  if (!ts.isTypeReferenceNode(target.node) || !symbol) return undefined;
  return (
    scope.routeTo(symbol, ts.SymbolFlags.Type) &&
    writeReference(draft, symbol, target.node.typeArguments, spot)
  );
}

/** Where the members cannot be written here, or bury the rule that makes them, the author's text is at least exact. */
function authorsText({ node, type, written }: Target): ts.TypeNode | undefined {
  if (written === undefined || written.parent !== node.parent) return undefined;
  if (type.flags & ts.TypeFlags.Instantiable) return written;
  return written !== node && (ts.isTypeReferenceNode(written) || ts.isImportTypeNode(written))
    ? written
    : undefined;
}
