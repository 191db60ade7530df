// What git ignores.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersAround, readIfPresent } from '../optionalFiles';

/** The patterns of one file. */
interface Layer {
  readonly patterns: Ignore;
  /** The way from the folder that the patterns are for to the current one, such as `src/core/`. */
  readonly way: string;
}

/** The rules that hold in one folder, from the strongest file to the weakest. */
export type IgnoreRules = readonly Layer[];

function patternsOf(source: string | Ignore): Ignore {
  return ignore({ ignoreCase: false, allowRelativePaths: true }).add(source);
}

function layerFrom(path: string): Layer[] {
  const text = readIfPresent(path);
  return text === undefined ? [] : [{ patterns: patternsOf(text), way: '' }];
}

function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

/** In a submodule or a linked worktree, `.git` is a file that says where the folder is. */
function gitFolderOf(root: string): string {
  const pointer = /^gitdir: (.+)/.exec(readIfPresent(join(root, '.git')) ?? '');
  const own = resolve(root, pointer?.[1] ?? '.git');
  return resolve(own, readIfPresent(join(own, 'commondir'))?.trim() ?? '.');
}

/**
 * A layer as it holds in a subfolder. The library ignores all that is in an ignored folder. So if this one is entered
 * anyway, because the user named it or a stronger file takes it back, the layer must take it back too.
 */
function descend({ patterns, way }: Layer, name: string): Layer {
  const inner = `${way}${name}/`;
  if (!patterns.ignores(inner)) return { patterns, way: inner };
  return { patterns: patternsOf(patterns).add(`!/${inner.replace(/[\\*?[\]]/g, '\\$&')}`), way: inner };
}

/** The rules in a folder, given those in the folder that it is in. A repository within another has only its own. */
export function rulesWithin(folder: string, outer: IgnoreRules): IgnoreRules {
  const inherited = isRepository(folder)
    ? layerFrom(join(gitFolderOf(folder), 'info', 'exclude'))
    : outer.map((layer) => descend(layer, basename(folder)));
  const own = join(folder, '.gitignore');
  return existsSync(own) ? [...layerFrom(own), ...inherited] : inherited;
}

/** The rules in a folder, from the root of its repository down. Outside a repository, the working folder is the root. */
export function rulesAt(folder: string): IgnoreRules {
  const around = foldersAround(resolve(folder));
  const repository = around.findIndex(isRepository);
  const root = repository >= 0 ? repository : Math.max(0, around.indexOf(process.cwd()));
  return around.slice(0, root + 1).reduceRight<IgnoreRules>((outer, one) => rulesWithin(one, outer), []);
}

/** `name` is that of a file in the rules' folder, or that of a subfolder with a slash after it. */
export function isIgnored(name: string, rules: IgnoreRules): boolean {
  for (const { patterns, way } of rules) {
    const { ignored, unignored } = patterns.test(way + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}
