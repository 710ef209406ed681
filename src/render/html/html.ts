import type { Card } from "../../knowledge/card";
import type { Prose, Run } from "../../knowledge/prose";
import type { Place } from "../../text/span";
import { visible } from "../visible";

/** Markup that is safe to show. Only `html` makes one, and it escapes everything else that is put into it. */
class Html {
  readonly #markup: string;

  constructor(markup: string) {
    this.#markup = markup;
  }

  toString(): string {
    return this.#markup;
  }
}
export type { Html };

type Content = Html | string | number | false | undefined | readonly Content[];

export function html(parts: TemplateStringsArray, ...contents: readonly Content[]): Html {
  return new Html(parts.map((part, index) => part + markupOf(contents[index])).join(""));
}

function markupOf(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Html) return content.toString();
  if (typeof content === "object") return content.map(markupOf).join("");
  return visible(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The panel is given numbers and not paths, so it cannot ask for any file but those we offered. */
export type PlaceNumber = (place: Place) => number;

/** A run's place becomes a link on a page that can number it. */
export function proseHtml(prose: Prose, numberOf?: PlaceNumber): Html {
  const linked = (run: Run): Html => {
    if (run.concept !== undefined) return conceptLink(run.concept, runHtml(run));
    return run.place && numberOf
      ? html`<a href="#" data-place="${numberOf(run.place)}">${runHtml(run)}</a>`
      : runHtml(run);
  };
  return html`${prose.map(linked)}`;
}

function runHtml({ style, text }: Run): Html {
  switch (style) {
    case "plain":
      return html`${text}`;
    case "code":
      return html`<code>${text}</code>`;
    case "strong":
      return html`<strong>${text}</strong>`;
    case "emphasis":
      return html`<em>${text}</em>`;
  }
}

export function conceptLink(id: string, label: Html): Html {
  return html`<a href="#" data-concept="${id}">${label}</a>`;
}

export function cardList(cards: readonly Card[], badgeOf: (card: Card) => Html | false = () => false): Html {
  const item = (card: Card): Html =>
    html`<li>${conceptLink(card.id, proseHtml(card.title))} <span class="quiet">${proseHtml(card.summary)}</span> ${badgeOf(card)}</li>`;
  return html`<ul class="cards">${cards.map(item)}</ul>`;
}

export interface Resources {
  readonly cspSource: string;
  readonly nonce: string;
  readonly style: string;
  readonly script: string;
}

export function documentHtml({ cspSource, nonce, style, script }: Resources, body: Html): string {
  const policy = `default-src 'none'; style-src ${cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="${style}">
</head>
<body>${body}<script nonce="${nonce}" src="${script}"></script></body>
</html>`.toString();
}
