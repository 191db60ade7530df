// The entry of `dist/cli.js`.
import { CommanderError } from 'commander';
import { ExitStatus } from './exitStatus';
import { runProgram } from './program';
import { reportProblem } from './terminal';

function statusAfter(problem: unknown): number {
  // The parser has printed its message, or the help that was asked for.
  if (problem instanceof CommanderError) return problem.exitCode === 0 ? ExitStatus.done : ExitStatus.error;
  reportProblem(problem);
  return ExitStatus.error;
}

// Each write handles its own failure. Without a listener, a closed pipe would also end the process with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

void runProgram(process.argv.slice(2))
  .catch(statusAfter)
  // `process.exit` would cut off output that a slow reader has not taken yet.
  .then((status) => (process.exitCode = status));
