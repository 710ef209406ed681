/** Which type arguments a part of a generic type comes from. Each is replaced in turn, to see what changes. */
import { isObjectType, isTypeReference, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isNullish, primitiveOf, withoutSubstitution } from "../../types/kinds";
import { lookAlong, lookAt, type ValuePath, withArguments } from "../path";
import { isRelated, keeping, sharedWith } from "../walk/members";
import type { Trail } from "../walk/trail";
import { hasMarkerKey, isMarker, markerAt } from "./marker";

export interface Generic {
  /** Written in terms of `parameters`. */
  readonly type: ts.Type;
  readonly parameters: readonly ts.Type[];
  readonly given: readonly ts.Type[];
}

/** The part of one type argument that the followed type comes from. */
export interface Share {
  readonly index: number;
  readonly path: ValuePath;
  readonly wanted: ts.Type;
  /** It is that part, or holds it as `T[]` does, or is computed from it in a way that cannot be seen. */
  readonly how: "same" | "held" | "computed";
}

/** How `ReturnType`, `Awaited` and their like reach into an argument before they pass a part of it on. */
const OPENINGS: readonly ValuePath[] = [
  [],
  [{ kind: "result" }],
  [{ kind: "awaited" }],
  [{ kind: "element" }],
  [{ kind: "result" }, { kind: "awaited" }],
  [{ kind: "parameter", index: 0 }],
];
const MOST_PARTS = 60;

export function genericInstance(checker: ts.TypeChecker, type: ts.Type): Generic | undefined {
  if (!isTypeReference(type) || checker.isTupleType(type) || !type.target.typeParameters?.length)
    return undefined;
  const parameters = type.target.typeParameters;
  return { type: type.target, parameters, given: checker.getTypeArguments(type).slice(0, parameters.length) };
}

/** `own` is what the generic gives whatever its arguments are, such as an `undefined` that it adds. */
export function divideAmongArguments(generic: Generic, trail: Trail): { shares: Share[]; own?: ts.Type } {
  const { checker, path } = trail;
  const { type, parameters, given } = generic;
  const having = (index: number, argument: ts.Type | undefined): ts.Type =>
    withArguments(checker, type, parameters, argument ? given.with(index, argument) : given);
  const real = lookAlong(checker, having(0, undefined), path);
  const followed = real && sharedWith(checker, real, trail.wanted);
  if (!followed) return { shares: [], own: trail.wanted };

  const trials = given.map((argument, index) => {
    const marked = having(index, markerAt(checker));
    return {
      argument,
      index,
      rest: restAtMarker(checker, marked, path),
      part: lookAlong(checker, marked, path),
    };
  });
  const survives = (member: ts.Type, part: ts.Type | undefined): boolean =>
    part !== undefined &&
    unionConstituents(part).some((one) => one === member || (isNullish(one) && one.flags === member.flags));

  // `T extends object ? T : string` passes the usual marker on, but not a string.
  const isOnlyAlike = (index: number, rest: ValuePath, wanted: ts.Type): boolean => {
    const kind = primitiveOf(wanted);
    const staysWith = (marker: ts.Type | undefined): boolean =>
      marker !== undefined && survives(wanted, lookAlong(checker, having(index, marker), path));
    // In `A | B`, the other argument can keep it there whatever the marker is.
    return (
      (kind === "string" || kind === "number") &&
      staysWith(markerAt(checker, rest, kind)) &&
      !staysWith(markerAt(checker, rest))
    );
  };

  const shares: Share[] = [];
  const onlyAlike = new Set<number>();
  const add = (index: number, rest: ValuePath | undefined): boolean => {
    const argument = given[index];
    const part = argument && rest && lookAlong(checker, argument, rest);
    const wanted = part && sharedWith(checker, part, followed);
    if (wanted && isOnlyAlike(index, rest, wanted)) onlyAlike.add(index);
    else if (wanted) shares.push({ index, path: rest, wanted, how: "same" });
    return wanted !== undefined;
  };
  const giving = (member: ts.Type): Share[] =>
    shares.filter(({ how, wanted }) => how === "same" && isRelated(checker, member, wanted));
  const isOpen = (member: ts.Type): boolean => giving(member).length === 0;
  const changing = (part: ts.Type | undefined): ts.Type[] =>
    unionConstituents(followed).filter((member) => isOpen(member) && !survives(member, part));

  for (const { index, rest } of trials) add(index, rest);
  for (const trial of trials) {
    const { argument, index, part } = trial;
    if (changing(part).length === 0 || (part && holdsMarker(checker, part))) continue;
    for (const inner of innerPaths(path, given)) {
      const marker = lookAlong(checker, argument, inner) && markerAt(checker, inner);
      const marked = marker && having(index, marker);
      const rest = marked && restAtMarker(checker, marked, path);
      // `Promise.all` passes on what is left after awaiting the part.
      if (rest && (add(index, [...inner, ...rest]) || add(index, [...inner, { kind: "awaited" }, ...rest]))) {
        // This marker has the followed key, so it shows what is added beside the value.
        if (!onlyAlike.has(index)) trial.part = lookAlong(checker, marked, path);
        break;
      }
    }
  }
  const isFound = shares.length > 0;
  for (const { argument, index, part } of trials) {
    // Once the value itself is found, an `undefined` beside it was added on the way, as by `Partial`.
    if (changing(part).every((member) => isFound && isNullish(member))) continue;
    shares.push({
      index,
      path: [],
      wanted: argument,
      how: part && !onlyAlike.has(index) && holdsMarker(checker, part) ? "held" : "computed",
    });
  }
  // What two arguments give survives the replacement of either.
  const isOwn = (member: ts.Type): boolean =>
    (giving(member).length < 2 && trials.every(({ part }) => survives(member, part))) ||
    (isFound && isNullish(member) && isOpen(member));
  return { shares, own: keeping(checker, followed, isOwn) };
}

/** The steps that are left when the walk along `path` meets the marker. */
function restAtMarker(checker: ts.TypeChecker, type: ts.Type, path: ValuePath): ValuePath | undefined {
  let part: ts.Type | undefined = withoutSubstitution(type);
  for (let index = 0; part; index++) {
    const step = path[index];
    // A copy may treat the next key differently from the marker's own. A marker under that key will tell.
    const isMet = (one: ts.Type): boolean => (step ? one === markerAt(checker) : isMarker(checker, one));
    // The real argument may be a promise itself, which the same `await` opens too.
    if (unionConstituents(part).map(withoutSubstitution).some(isMet))
      return path.slice(path[index - 1]?.kind === "awaited" && index < path.length ? index - 1 : index);
    part = step && lookAt(checker, part, step);
  }
  return undefined;
}

/** Every stretch of the path, the longest first, after each of the openings. */
function innerPaths(path: ValuePath, given: readonly ts.Type[]): ValuePath[] {
  // In `T[K]`, another argument is the key.
  const keys = given.flatMap((type): ValuePath[] =>
    type.isStringLiteral() ? [[{ kind: "property", name: type.value }]] : [],
  );
  const stretches = path.flatMap((_, start) =>
    path.slice(start).map((_, length) => path.slice(start, start + length + 1)),
  );
  return [...stretches.sort((a, b) => b.length - a.length), []]
    .flatMap((stretch) => [...OPENINGS, ...keys].map((opening) => [...opening, ...stretch]))
    .filter((inner) => inner.length > 0);
}

/** Whether the marker can be seen in the type, as in `Marker[]` or `(value: Marker) => void`. */
function holdsMarker(checker: ts.TypeChecker, whole: ts.Type): boolean {
  const reached = new Set([whole]);
  for (const type of reached) {
    if (hasMarkerKey(type)) return true;
    if (reached.size < MOST_PARTS)
      for (const part of visibleParts(checker, withoutSubstitution(type))) reached.add(part);
  }
  return false;
}

function visibleParts(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (isTypeReference(type)) return checker.getTypeArguments(type).map(withoutSubstitution);
  if (!isObjectType(type) || type.isClassOrInterface()) return [];
  const signatures = type.getCallSignatures();
  return [
    ...signatures.map((signature) => signature.getReturnType()),
    ...[...signatures.flatMap(({ parameters }) => parameters), ...type.getProperties()]
      .slice(0, MOST_PARTS)
      .map((member) => checker.getTypeOfSymbol(member)),
    ...checker.getIndexInfosOfType(type).map((info) => info.type),
  ];
}
