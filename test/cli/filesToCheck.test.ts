import assert from "node:assert/strict";
import path from "node:path";
import { filesToCheck } from "../../src/cli/filesToCheck";
import { layOut } from "../support/project";

describe("the files that errors checks", () => {
  it("include a named file that was first met in a folder, however its path is written", () => {
    const { folder } = layOut(`// @filename: tsconfig.json
      { "files": ["main.ts"] }
      // @filename: left.ts
      // @filename: main.ts
      `);
    const { listed } = filesToCheck([folder, `${folder}/./left.ts`]);
    assert.deepEqual(
      [...listed.values()].flat().map((file) => path.basename(file)),
      ["left.ts", "main.ts"],
    );
  });
});
