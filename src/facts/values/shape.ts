/** The members of a value whose type the editor shows only as a computation, such as `Omit<Account, "hash">`. */
import ts from "typescript";
import type { ConceptId } from "../../knowledge/library";
import { say } from "../../knowledge/say";
import type { CheckedFile } from "../../project/checkedFile";
import { isCallable, isObjectLike, isOpenMapping, promisedBy } from "../../types/kinds";
import { libraryOf } from "../../types/packages";
import { nameOfType, shapeOfType } from "../../types/print/printType";
import { isOneObject } from "../../types/write/structure";
import type { UnplacedFact } from "../fact";
import { conceptOfAlias } from "../typeSyntax/alias";
import { unlessUnresolved } from "../unlessUnresolved";

const NAME_ROOM = 45;
const SHAPE_ROOM = 160;
/** A line shows about eight members, which says little of so many. */
const MOST_MEMBERS = 40;
const MOST_WRAPPERS = 3;
const LITERALS = ts.SymbolFlags.TypeLiteral | ts.SymbolFlags.ObjectLiteral;

export function shapeFindings(file: CheckedFile, value: ts.Node, whole: ts.Type): UnplacedFact[] {
  const { checker } = file;
  const type = unwrapped(checker, whole);
  const concept = computationIn(file, type);
  if (!concept || !hasShape(file, type)) return [];
  const name = nameOfType(checker, type, value, NAME_ROOM);
  const shape = shapeOfType(checker, type, value, SHAPE_ROOM);
  return [{ concept, lines: unlessUnresolved(file, value, [say("facts.shape", { name, shape })], type) }];
}

export function isComputed(file: CheckedFile, whole: ts.Type): boolean {
  return computationIn(file, unwrapped(file.checker, whole)) !== undefined;
}

/** What is inside any arrays and promises, when it is there. */
function unwrapped(checker: ts.TypeChecker, whole: ts.Type): ts.Type {
  let type = whole;
  for (let depth = 0; depth < MOST_WRAPPERS && !type.aliasSymbol; depth++) {
    if (type.isUnion()) type = checker.getNonNullableType(type);
    else type = (checker.isArrayType(type) ? type.getNumberIndexType() : promisedBy(checker, type)) ?? type;
  }
  return type;
}

/** A type that the reader has named, as in `type Public = Omit<…>`, is shown by that name and is no computation. */
function computationIn(file: CheckedFile, type: ts.Type): ConceptId | undefined {
  if (!type.aliasSymbol) {
    return type.isIntersection()
      ? type.types.map((part) => computationIn(file, part)).find(Boolean)
      : undefined;
  }
  const alias = type.aliasSymbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (!alias || !type.aliasTypeArguments) return undefined;
  // A package's generic type is known by its name, unless all that it does is rearrange the reader's own members.
  const isPackaged = Boolean(libraryOf(file, alias));
  const isOwn = ({ declarations }: ts.Symbol): boolean =>
    !declarations?.[0] || libraryOf(file, declarations[0]) === undefined;
  if (isPackaged && !type.getProperties().every(isOwn)) return undefined;
  const concept = conceptOfAlias(file, alias);
  // The editor already shows the members of `Record<"a" | "b", Date>` and of `Readonly<{ a: Date }>`.
  const [first, second] = type.aliasTypeArguments;
  const showsMembers = !second && !first?.aliasSymbol && (first?.getSymbol()?.flags ?? 0) & LITERALS;
  return concept === "utility-record" || (showsMembers && concept?.startsWith("utility-"))
    ? undefined
    : concept;
}

/** `Partial<T>` has no members yet. */
function hasShape(file: CheckedFile, type: ts.Type): boolean {
  const { checker } = file;
  if (!isObjectLike(type) || isCallable(type) || checker.isArrayLikeType(type)) return false;
  const count = type.getProperties().length;
  if (count === 0 || count > MOST_MEMBERS) return false;
  return type.isIntersection() ? isOneObject(file, type) : !isOpenMapping(checker, type);
}
