/** The first `length` units of a text and an ellipsis. It never ends in half a character. */
export function cutAfter(text: string, length: number): string {
  return `${text.slice(0, length).replace(/[\uD800-\uDBFF]$/, "")}…`;
}

/** The whole text if it is no longer than that. */
export function cutIfLonger(text: string, length: number): string {
  return text.length > length ? cutAfter(text, length) : text;
}
