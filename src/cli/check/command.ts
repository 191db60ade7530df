import { InvalidArgumentError, type Command } from 'commander';
import { CatalogueCommand } from '../catalogueCommand';
import { CHECK_OPERATION } from '../stepCommands';
import type { CheckFlags } from './checkFile';
import { checkPaths } from './checkPaths';

/** In seconds. */
const TIME_LIMIT = { usual: 5, most: 86_400 };

function readSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= TIME_LIMIT.most) return seconds;
  throw new InvalidArgumentError(`It must be a number of seconds above 0, and at most ${TIME_LIMIT.most}.`);
}

export function checkCommand(setStatus: (status: number) => void): Command {
  return new CatalogueCommand('check')
    .summary('Check that marked lists are in order')
    .description(
      'Checks the lists that have a "collate" or a "keep-sorted" marker, and prints "file:line: message" for each problem. ' +
        `The operation check, which tests the items of a list, is "collate ${CHECK_OPERATION}".`,
    )
    .argument(
      '[path...]',
      'Files and folders. The working folder if left out. In folders, what git ignores is skipped.',
    )
    .option('--fix', 'Put the lists in order.')
    .option('--encoding <name>', 'The encoding of files that show none, such as windows1252. UTF-8 if left out.')
    .option('--time-limit <seconds>', 'How long the markers of one file may take.', readSeconds, TIME_LIMIT.usual)
    .action(async (paths: string[], flags: CheckFlags) =>
      setStatus(await checkPaths(paths.length > 0 ? paths : ['.'], flags)),
    );
}
