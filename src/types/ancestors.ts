import { isTypeReference } from "ts-api-utils";
import type ts from "typescript";

/** The classes and interfaces that a type extends, directly or through others. */
export function ancestorsOf(type: ts.Type): ts.Type[] {
  return (type.getBaseTypes() ?? []).flatMap((base) => [
    base,
    ...ancestorsOf(isTypeReference(base) ? base.target : base),
  ]);
}
