/** Left alone, V8 lets garbage grow to several times the live heap on a machine with much memory. */
export const THRIFTY_GROWTH = "--heap-growing-percent=20";
export const SMALL_YOUNG_GENERATION = "--max-semi-space-size=8";
/** Nearly all that a load makes stays alive, so frequent collections would find nothing to free. */
export const GROWTH_WHILE_LOADING = "--heap-growing-percent=100";
