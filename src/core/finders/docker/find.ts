// What a cursor or a selection means in a Dockerfile.
import { noListAtCursorError, noListError } from '../../errors';
import { dockerfile } from '../../languages/dockerfile';
import { checkParsedParts, MAX_DOCKERFILE_CHARACTERS } from '../../limits';
import type { Collection, Target } from '../../model/collection';
import { named, textValue } from '../../model/construct';
import type { Value } from '../../model/value';
import { hasBreak, lineEnd, overlapping, rangeOfAll, trimRange, wholeLines, type Range } from '../../text/lines';
import { fileTypeOf } from '../code/notation';
import type { Document, ListFinder } from '../../formats/format';
import { touchedBy } from '../../layouts/selection';
import { Siblings } from '../../layouts/siblings/collection';
import { continuedLines } from '../../layouts/siblings/continued';
import { listsOf, type WordList } from './lists';
import { scanDockerfile, type Dockerfile, type Instruction } from './scan';

function valueOf(word: string, { noun }: WordList): Value {
  const pair = noun === 'package' ? null : /^["']?([^="']+)["']?=?([^]*)$/.exec(word);
  if (!pair) return textValue(word);
  const [, name, value] = pair;
  return { ...textValue(word), name, attributes: [named('name', textValue(name)), named('value', textValue(value))] };
}

export class DockerFinder implements ListFinder {
  private readonly text: string;
  private readonly file: Dockerfile;
  /** Each list by the offset of its first word. */
  private readonly known = new Map<number, Collection>();

  constructor(private readonly document: Document) {
    this.text = document.text;
    checkParsedParts(this.text.length, MAX_DOCKERFILE_CHARACTERS, 'a Dockerfile', 'characters');
    this.file = scanDockerfile(this.text);
  }

  private collectionOf(list: WordList): Collection {
    const { text, file } = this;
    const { words, noun, title } = list;
    const { start, end } = rangeOfAll(words);
    const rest = text.slice(end, lineEnd(text, end)).trimEnd();
    const collection =
      this.known.get(start) ??
      new Siblings(text, {
        bodies: words,
        extent: { start, end: rest.trim() === file.escape ? end + rest.length : end },
        comments: file.comments,
        description: dockerfile.name,
        noun,
        title,
        fileType: fileTypeOf(dockerfile),
        hasRepeatableNames: true,
        valueOf: (row) => valueOf(text.slice(words[row].start, words[row].end), list),
        reread(changed, range, count) {
          const { instructions } = scanDockerfile(changed);
          if (count === 0 || instructions.length !== file.instructions.length) return undefined;
          const found = overlapping(instructions, range).flatMap((instruction) => listsOf(changed, instruction));
          return found.flatMap((one) => overlapping(one.words, range));
        },
      });
    this.known.set(start, collection);
    return collection;
  }

  atCursor(offset: number): Target {
    const line = wholeLines(this.text, { start: offset, end: offset });
    const lists = overlapping(this.file.instructions, line).flatMap((instruction) => listsOf(this.text, instruction));
    const longestFirst = lists.toSorted((a, b) => b.words.length - a.words.length);
    const list =
      lists.find(({ words }) => words[0].start <= offset && offset <= words[words.length - 1].end) ??
      longestFirst.find(({ owner }) => owner.start <= offset && offset <= owner.end) ??
      longestFirst.find(({ owner }) => overlapping([owner], line).length > 0);
    if (!list) throw noListAtCursorError();
    return { collection: this.collectionOf(list) };
  }

  inSelection(selection: Range): Target | undefined {
    const { text } = this;
    const range = trimRange(text, selection);
    const covered = wholeLines(text, range);
    const touched = overlapping(this.file.instructions, range);
    if (touched.length === 0) return undefined;
    if (touched.length > 1) return this.wholeInstructions(touched, covered);
    const lists = listsOf(text, touched[0]).filter(({ words }) => overlapping(words, range).length > 0);
    const several = lists.filter(({ words }) => overlapping(words, range).length > 1);
    const targets = (several.length > 0 ? several : lists).map((list) => touchedBy(this.collectionOf(list), range));
    if (targets.length > 0) return { ...targets[0], further: targets.length > 1 ? targets.slice(1) : undefined };
    if (!hasBreak(text.slice(range.start, range.end))) return undefined;
    const lines = this.areArguments(touched[0], covered) ? continuedLines(this.document, covered) : undefined;
    if (lines) return lines;
    throw noListError('No list in the selection', 'Select packages, pairs or whole instructions');
  }

  /** Whether lines hold only whole arguments of one command, and not the command itself. */
  private areArguments({ words }: Instruction, lines: Range): boolean {
    const selected = overlapping(words, lines);
    const before = words.findLast(({ end }) => end <= lines.start);
    const isPlain = selected.every(({ isOperator, text }) => !isOperator && !hasBreak(text));
    return before !== undefined && !before.isOperator && isPlain;
  }

  private wholeInstructions(bodies: readonly Instruction[], lines: Range): Target {
    const { text, file } = this;
    if (bodies[0].start < lines.start || bodies[bodies.length - 1].end > lines.end)
      throw noListError('No list in the selection, which cuts through an instruction', 'Select whole instructions');
    const collection = new Siblings(text, {
      bodies,
      comments: file.comments,
      commentsFrom: bodies[0] === file.instructions[0] ? lines.start : undefined,
      description: dockerfile.name,
      noun: 'instruction',
      fileType: fileTypeOf(dockerfile),
      canBecomeLines: true,
      valueOf: (row) => textValue(text.slice(bodies[row].start, bodies[row].end)),
      reread: (changed, range) => overlapping(scanDockerfile(changed).instructions, range),
    });
    return { collection };
  }
}
