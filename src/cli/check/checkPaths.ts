import { ExitStatus } from '../exitStatus';
import { withProgress } from '../progress';
import { printLines, reportProblem, tell } from '../terminal';
import { checkFile, type CheckFlags } from './checkFile';
import { markedFiles } from './markedFiles';

const STATUS_OF_KIND = { disorder: ExitStatus.outOfOrder, error: ExitStatus.error };

/** Checks the marked lists of files and folders, and gives the exit status. A bad file does not stop it. */
export function checkPaths(paths: readonly string[], flags: CheckFlags): Promise<number> {
  return withProgress(async ({ show, clear }) => {
    let status: number = ExitStatus.done;
    for (const found of markedFiles(paths, (folder) => show(`Searching ${folder}`))) {
      try {
        if (typeof found !== 'string') throw found;
        show(`Checking ${found}`);
        const { problems, isFixed } = await checkFile(found, flags);
        clear();
        if (isFixed) tell(`Fixed ${found}`);
        for (const { kind } of problems) status = Math.max(status, STATUS_OF_KIND[kind]);
        await printLines(problems.map(({ line, message }) => `${found}:${line}: ${message}`));
      } catch (problem) {
        clear();
        reportProblem(problem);
        status = ExitStatus.error;
      }
    }
    return status;
  });
}
