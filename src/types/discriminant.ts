import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isNullish, isObjectOrIntersection, mayBe } from "./kinds";
import { propertyNames, propertyType } from "./properties";
import { unionMembers } from "./unions";

/** The property whose value tells a union's objects apart. */
export interface Discriminant {
  readonly name: string;
  /** Each object of the union, with the type of that property in it. */
  readonly cases: readonly { readonly member: ts.Type; readonly value: ts.Type }[];
}

/** A public property that every member has, with literal values that no two share. `null` and `undefined` are ignored. */
export function discriminantOf(checker: ts.TypeChecker, unionType: ts.Type): Discriminant | undefined {
  const members = unionMembers(checker, unionType).filter((member) => !isNullish(member));
  const [first] = members;
  if (first === undefined || members.length < 2 || !members.every(isObjectOrIntersection)) return undefined;

  const groups = members.map((member) => [member]);
  const candidates = propertyNames(first).flatMap((name) => tellingApart(checker, groups, name) ?? []);
  const isAlwaysSet = ({ cases }: Discriminant): boolean =>
    cases.every(({ value }) => !mayBe(value, ts.TypeFlags.Undefined));
  return candidates.find(isAlwaysSet) ?? candidates[0];
}

/** The property as a discriminant, if no value of it belongs to two of the groups. */
export function tellingApart(
  checker: ts.TypeChecker,
  groups: readonly (readonly ts.Type[])[],
  name: string,
): Discriminant | undefined {
  const owners = new Map<unknown, readonly ts.Type[]>();
  const cases = [];
  for (const group of groups) {
    for (const member of group) {
      const value = propertyType(checker, member, name);
      if (value === undefined) return undefined;
      for (const unit of unionConstituents(value)) {
        const key = valueOf(checker, unit);
        if (!(unit.flags & ts.TypeFlags.Unit) || (owners.get(key) ?? group) !== group) return undefined;
        owners.set(key, group);
      }
      cases.push({ member, value });
    }
  }
  return { name, cases };
}

/** Members of two enums are different types, yet they can be the same value when the program runs. */
function valueOf(checker: ts.TypeChecker, unit: ts.Type): unknown {
  if (unit.isStringLiteral() || unit.isNumberLiteral()) return JSON.stringify(unit.value);
  return unit.flags & ts.TypeFlags.UniqueESSymbol ? unit : checker.typeToString(unit);
}
