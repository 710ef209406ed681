import type { ConceptId } from "../knowledge/library";
import type { CheckedEdit } from "../text/span";

/** An action whose syntax is at the cursor. Whether it is safe is not yet known. */
export interface Offer {
  /** Public: it ends the code action's kind. */
  readonly id: string;
  readonly title: string;
  /** The card that recommends the change. */
  readonly concept: ConceptId;
}

/** The outcome of checking an action. */
export type Verdict =
  | { readonly kind: "safe"; readonly changes: readonly CheckedEdit[] }
  | { readonly kind: "declined"; readonly reason: string };
