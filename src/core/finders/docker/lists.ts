import { runsOf } from '../../algorithms/indexes';
import { INSTALLERS, LISTING_INSTRUCTIONS, PLAIN_OPTION, type Installer } from '../../languages/dockerfile';
import { hasBreak, rangeOfAll, type Range } from '../../text/lines';
import type { Instruction, ShellWord } from './scan';

/** Words that follow each other and can stand in any order. */
export interface WordList {
  readonly words: readonly Range[];
  /** The command or the instruction that they are the arguments of. */
  readonly owner: Range;
  readonly noun: string;
  readonly title?: string;
}

function packagesOf(text: string, command: readonly ShellWord[], { program, verb, takesValue }: Installer): WordList[] {
  const programAt = command.findIndex((word) => program.test(word.text.replace(/^.*\//, '')));
  const verbAt = verb ? command.findIndex((word, at) => at > programAt && verb.test(word.text)) : programAt;
  if (programAt < 0 || verbAt < 0 || /^(?:echo|printf)$/.test(command[0].text)) return [];
  const isValue = (option: ShellWord, word: ShellWord): boolean =>
    takesValue.test(option.text) ||
    (/^--./.test(option.text) && !PLAIN_OPTION.test(option.text) && !hasBreak(text.slice(option.end, word.start)));
  const commentAt = command.findIndex((word) => word.text.startsWith('#'));
  const isPackage = (word: ShellWord, at: number): boolean =>
    at > verbAt && (commentAt < 0 || at < commentAt) && !word.text.startsWith('-') && !isValue(command[at - 1], word);
  const owner = rangeOfAll(command);
  const title = verb ? `${command[programAt].text} ${command[verbAt].text}` : command[programAt].text;
  return runsOf(command, isPackage).map((words) => ({ words, owner, noun: 'package', title }));
}

export function listsOf(text: string, instruction: Instruction): WordList[] {
  const { keyword, words } = instruction;
  const listing = LISTING_INSTRUCTIONS[keyword];
  if (listing && words.length > 0 && words.every((word) => listing.word.test(word.text)))
    return [{ words, owner: instruction, noun: listing.noun, title: keyword }];
  if (keyword !== 'RUN' || /^\[\s*"/.test(text.slice(words.at(0)?.start, instruction.end))) return [];
  return runsOf(words, ({ isOperator }) => !isOperator).flatMap(
    (command) =>
      INSTALLERS.map((installer) => packagesOf(text, command, installer)).find((lists) => lists.length > 0) ?? [],
  );
}
