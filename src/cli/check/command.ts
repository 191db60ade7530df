import type { Command } from 'commander';
import { CatalogueCommand } from '../catalogueCommand';
import { encodingFlag, timeLimitFlag } from '../commonFlags';
import { CHECK_OPERATION } from '../stepCommands';
import type { CheckFlags } from './checkFile';
import { checkPaths } from './checkPaths';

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
    .addOption(encodingFlag())
    .addOption(timeLimitFlag('How long the markers of one file may take.'))
    .action(async (paths: string[], flags: CheckFlags) =>
      setStatus(await checkPaths(paths.length > 0 ? paths : ['.'], flags)),
    );
}
