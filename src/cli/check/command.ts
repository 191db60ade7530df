import type { Command } from 'commander';
import { CatalogueCommand } from '../catalogueCommand';
import { encodingFlag, timeLimitFlag } from '../commonFlags';
import { ExitStatus } from '../exitStatus';
import { withProgress } from '../progress';
import { tryHere } from '../runCore';
import { CHECK_OPERATION } from '../stepCommands';
import { printLines, reportProblem, tell } from '../terminal';
import { checkFile, loadFile, type CheckedFile, type CheckFlags, type LoadedFile } from './checkFile';
import { markedFiles } from './markedFiles';

const STATUS_OF_KIND = { disorder: ExitStatus.outOfOrder, error: ExitStatus.error };

/** Starting a timer takes as long as checking a small file, so files share one until they have this many characters. */
const BATCH_CHARACTERS = 30_000;

/** Checks the marked lists of files and folders, and gives the exit status. A bad file does not stop it. */
function checkPaths(paths: readonly string[], flags: CheckFlags): Promise<number> {
  return withProgress(async ({ show, clear }) => {
    let status: number = ExitStatus.done;
    const fail = (problem: unknown): void => {
      clear();
      reportProblem(problem);
      status = ExitStatus.error;
    };
    const report = async (path: string, { problems, isFixed, warnings = [] }: CheckedFile): Promise<void> => {
      clear();
      if (isFixed) tell(`Fixed ${path}`);
      for (const warning of warnings) tell(`warning: ${path}: ${warning}.`);
      for (const { kind } of problems) status = Math.max(status, STATUS_OF_KIND[kind]);
      await printLines(problems.map(({ line, message }) => `${path}:${line}: ${message}`));
    };
    const check = async (batch: readonly LoadedFile[]): Promise<void> => {
      const tried = tryHere(
        batch.map(({ call }) => call),
        flags.timeLimit,
      );
      for (const [at, file] of batch.entries()) {
        show(`Checking ${file.path}`);
        await checkFile(file, flags, tried.at(at))
          .then((checked) => report(file.path, checked))
          .catch(fail);
      }
    };
    const waiting: LoadedFile[] = [];
    for (const found of markedFiles(paths, (folder) => show(`Searching ${folder}`))) {
      try {
        if (typeof found !== 'string') throw found;
        waiting.push(await loadFile(found, flags));
      } catch (problem) {
        fail(problem);
      }
      if (waiting.reduce((sum, { source }) => sum + source.text.length, 0) > BATCH_CHARACTERS)
        await check(waiting.splice(0));
    }
    await check(waiting);
    return status;
  });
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
    .addOption(encodingFlag())
    .addOption(timeLimitFlag('How long the markers of one file may take.'))
    .action(async (paths: string[], flags: CheckFlags) =>
      setStatus(await checkPaths(paths.length > 0 ? paths : ['.'], flags)),
    );
}
