// The entry of `dist/cli.js`.
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { checkCommand } from './check/command';
import { ExitStatus } from './exitStatus';
import { stopWorker } from './runCore';
import { stepCommands } from './stepCommands';
import { reportProblem, safeText, writeOutput } from './terminal';

const EPILOGUE = `
"collate <command> --help" lists a command's options.
Exit status: 0 done or in order, 1 out of order, 2 an error.`;

/** Carries out the arguments, and gives the exit status. */
async function runProgram(args: readonly string[]): Promise<number> {
  let status: number = ExitStatus.done;
  const help: string[] = [];
  const program = new Command('collate')
    .description('Sorts, dedupes and reshapes lists, and changes no byte that it was not asked to.')
    .version(version, '--version')
    .helpCommand(true)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: (text) => help.push(text), outputError: (message, write) => write(safeText(message)) })
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText('after', EPILOGUE);
  const check = checkCommand((outcome) => (status = outcome));
  for (const command of [check, ...stepCommands()]) program.addCommand(command.copyInheritedSettings(program));
  // The parser cannot wait for a write, and so would not notice that its help or its version has not arrived.
  await program
    .parseAsync(args, { from: 'user' })
    .finally(stopWorker)
    .finally(() => writeOutput(help));
  return status;
}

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
