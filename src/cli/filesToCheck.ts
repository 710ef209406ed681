/** Which files `errors` checks: those that are named, and in a folder those that their config lists. */
import fs from "node:fs";
import path from "node:path";
import { isComponentFile } from "../formats/formats";
import { type Config, Configs } from "../project/configs";
import { Disk } from "../project/disk";
import { compilerPath, pathKey } from "../project/paths";
import { sourceFiles } from "./sourceFiles";

const CODE = /\.[cm]?[jt]sx?$/i;
const TYPESCRIPT = /\.[cm]?tsx?$/i;
const CONFIG = /^[tj]sconfig.*\.json$/i;

export interface FileProblem {
  readonly file: string;
  readonly message: string;
}

export interface Selection {
  /** For each config, the files that it lists. Files that no config lists are under `undefined`. */
  readonly listed: ReadonlyMap<Config | undefined, readonly string[]>;
  /** A config is above these but does not list them, so they count only if a listed file imports them. */
  readonly unlisted: readonly string[];
  readonly problems: readonly FileProblem[];
}

export function filesToCheck(paths: readonly string[]): Selection {
  const configs = new Configs(new Disk());
  const listed = new Map<Config | undefined, string[]>();
  const unlisted: string[] = [];
  const problems: FileProblem[] = [];
  const isConfig = (named: string): boolean => CONFIG.test(path.basename(named)) && fs.existsSync(named);
  const starts = paths.map((named) => (isConfig(named) ? path.dirname(named) : named));

  for (const { file, isNamed, problem } of sourceFiles(starts)) {
    if (problem || !(CODE.test(file) || isComponentFile(file))) {
      const message = problem?.message ?? "it is not a TypeScript or JavaScript file";
      if (problem ?? isNamed) problems.push({ file, message });
      continue;
    }
    const absolute = compilerPath(path.resolve(file));
    const above = [...configs.above(absolute)];
    const owner = above
      .flatMap((config) => configs.withReferences(config))
      .find(({ fileKeys }) => fileKeys.has(pathKey(absolute)));
    if (owner ?? (isNamed || (above.length === 0 && (TYPESCRIPT.test(file) || isComponentFile(file)))))
      listed.set(owner, [...(listed.get(owner) ?? []), absolute]);
    else unlisted.push(absolute);
  }
  return { listed, unlisted, problems };
}
