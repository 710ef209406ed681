import type { Definition, Step, StepPage, StepPath, Surprise } from "../../trace/step";
import { findCard } from "../../knowledge/library";
import { say } from "../../knowledge/say";
import { cutIfLonger } from "../../text/cut";
import { nameOfPlace } from "../chain";
import { highlighted, painterOf } from "./highlight";
import { conceptLink, html, type Html, type PlaceNumber, proseHtml } from "./html";

const BRANCHES = { true: "panel.branchTrue", false: "panel.branchFalse", both: "panel.branchBoth" } as const;
/** A row stays a row; the whole text is in the step's details. */
const LONGEST_IN_ROW = 140;

/** The items of a list of steps. While libraries are folded, the list ends where a library's steps begin. */
export function stepsHtml(
  { steps, remaining }: StepPage,
  { parent, from, unfolds }: { readonly parent: StepPath; readonly from: number; readonly unfolds: boolean },
  numberOf: PlaceNumber,
): Html {
  const foldAt = unfolds ? -1 : steps.findIndex(({ library }) => library !== undefined);
  const library = steps[foldAt]?.library;
  const shown = library === undefined ? steps : steps.slice(0, foldAt);
  const label =
    library === undefined
      ? say("panel.moreSteps", { count: remaining })
      : say("panel.librarySteps", { library });
  const more =
    (remaining > 0 || library !== undefined) &&
    html`<li role="none" class="more" ${library !== undefined && html`data-library`}><button class="secondary" data-do="more">${proseHtml(label)}</button></li>`;
  return html`${shown.map((step, index) => stepHtml(step, [...parent, from + index], numberOf))}${more}`;
}

export function surpriseHtml({ says, path }: Surprise): Html {
  return html`<p class="note">${proseHtml(says)} <a href="#" data-step="${path.join(".")}">${proseHtml(say("panel.showStep"))}</a></p>`;
}

function stepHtml(step: Step, path: StepPath, numberOf: PlaceNumber): Html {
  const { text, result, branch, says, opens, untraced } = step;
  return html`<li role="treeitem" tabindex="-1" aria-selected="false" data-path="${path.join(".")}" ${opens && html`aria-expanded="false"`}>
<div class="row"><span class="twisty" aria-hidden="true"></span><div>
<div class="equation"><code>${highlighted(cutIfLonger(text, LONGEST_IN_ROW))}</code>
<span class="quiet">→</span> <code>${highlighted(cutIfLonger(result, LONGEST_IN_ROW))}</code></div>
<div class="says">${branch !== undefined && html`<span class="badge branch-${branch}">${proseHtml(say(BRANCHES[branch]))}</span>`}
${proseHtml(says)} ${untraced && html`<em>${proseHtml(untraced)}</em>`}</div>
</div></div>
<div class="details">${detailsHtml(step, numberOf)}</div>
${opens && html`<ul role="group"></ul>`}
</li>`;
}

function detailsHtml({ definition, bindings = {}, concept, result }: Step, numberOf: PlaceNumber): Html {
  const card = findCard(concept);
  const values = Object.entries(bindings).map(
    ([name, value]) => html`<div><code>${name} = ${highlighted(value)}</code></div>`,
  );
  const place = definition?.place;
  return html`${definition && definitionHtml(definition)}
${values.length > 0 && html`<div class="bindings">${values}</div>`}
${result.length > LONGEST_IN_ROW && html`<div class="bindings"><code>→ ${highlighted(result)}</code></div>`}
<p class="links">${card && conceptLink(card.id, proseHtml(card.title))}
${place && html`<a href="#" data-place="${numberOf(place)}">${nameOfPlace(place)}</a>`}</p>`;
}

/** The part being evaluated is marked, and after a test so is the branch that was taken. */
function definitionHtml({ text, mark, taken }: Definition): Html {
  const paint = painterOf(text);
  const between = (start: number, end: number): Html => paint({ start, end });
  const rest =
    taken && taken.start >= mark.end
      ? html`${between(mark.end, taken.start)}<mark class="taken">${paint(taken)}</mark>${between(taken.end, text.length)}`
      : between(mark.end, text.length);
  return html`<pre class="definition"><code>${between(0, mark.start)}<mark>${paint(mark)}</mark>${rest}</code></pre>`;
}
