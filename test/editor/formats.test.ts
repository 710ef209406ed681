import assert from "node:assert/strict";
import { eventually } from "../support/eventually";
import { inTour } from "./support/inEditor";

const ROW = `<template>
  <td>{{ parcel.sku }}</td>
</template>

<script setup lang="ts">
interface Parcel { sku: string; weightG: number }

const { parcel } = defineProps<{ parcel: Parcel }>();

type Column = keyof Parcel;
</script>
`;
const GUIDE = "# Keys\n\n```ts\ninterface Box { width: number }\n\n\n\ntype Key = keyof Box;\n```\n";
const cell = (source: string) => ({
  cell_type: "code",
  execution_count: null,
  metadata: {},
  outputs: [],
  source: [source],
});
const NOTEBOOK = JSON.stringify({
  nbformat: 4,
  nbformat_minor: 4,
  metadata: { language_info: { name: "typescript" } },
  cells: [cell("const sale = { region: 'north' };"), cell("type Field = keyof typeof sale;")],
});

describe("other formats, in VS Code", () => {
  const editor = inTour({ "Row.vue": ROW, "guide.md": GUIDE, "sales.ipynb": NOTEBOOK });

  it("wakes for a block of TypeScript in Markdown, and gives its fact", async () => {
    const { workbench } = editor;
    await workbench.openFile("guide.md");
    await workbench.hover("= ‸keyof Box", '"width"');
    await workbench.screenshot("markdown");
  });

  it("gives cards and facts in the script of a Vue component", async () => {
    const { workbench } = editor;
    // Without Vue's own extension a component is plain text, which does not activate us.
    await workbench.openFile("tour.ts");
    await workbench.openFile("Row.vue");
    const hover = await workbench.hover("= ‸keyof Parcel", '"weightG"');
    assert.match(await hover.innerText(), /keyof.*Learn more.*Here:/s);
    await workbench.screenshot("vue");
    await workbench.hover("= ‸defineProps", "props of a Vue component");

    await workbench.leaveHover();
    await workbench.click("weight‸G");
    await workbench.page.keyboard.type("InK");
    await workbench.page.keyboard.press("Escape");
    await workbench.hover("= ‸keyof Parcel", '"weightInKG"');
    await workbench.screenshot("vue-edited");
  });

  it("gives a fact in a notebook's cell, from the cell above it", async () => {
    const { workbench } = editor;
    const { page } = workbench;
    await page.locator(".explorer-folders-view").getByRole("treeitem", { name: "sales.ipynb" }).dblclick();
    const keyword = page.locator(
      ".notebook-editor .view-line span span, .notebookOverlay .view-line span span",
      { hasText: /^\s?keyof\s?$/ },
    );
    await eventually(async () => {
      await workbench.leaveHover();
      await keyword.first().hover({ timeout: 8000 });
      await page.locator(".monaco-hover:visible", { hasText: '"region"' }).waitFor({ timeout: 8000 });
    });
    await workbench.screenshot("notebook");
  });
});
