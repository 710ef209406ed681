import { byId, onButton, onClick } from "./dom";
import { ask, askForNewPage, onNews } from "./host";
import { startChains } from "./origins";

onClick("concept", (id) => ask({ kind: "concept", id }));
onClick("place", (number) => ask({ kind: "place", number: Number(number) }));
onClick("fix", (number) => ask({ kind: "apply", number: Number(number) }));
onClick("fold", (_, button) => (button.ariaExpanded = String(button.ariaExpanded !== "true")));
onButton("copy", () => ask({ kind: "copy" }));
onButton("refresh", (button) => askForNewPage("refresh", button));

let isStale = false;
function disableStaleFixes(): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>("[data-fix]")) button.disabled = isStale;
}
onNews("stale", () => {
  isStale = true;
  byId("stale").hidden = false;
  disableStaleFixes();
});

startChains();
void ask({ kind: "origins" }).then(({ html }) => (byId("sides").innerHTML = html));
void ask({ kind: "fixes" }).then(({ html }) => {
  byId("fixes").innerHTML = html;
  disableStaleFixes();
});
