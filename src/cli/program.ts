import { Command } from 'commander';
import { version } from '../../package.json';
import { checkCommand } from './check/command';
import { ExitStatus } from './exitStatus';
import { stopWorker } from './runCore';
import { stepCommands } from './stepCommands';
import { printHelp, safeText } from './terminal';

const EPILOGUE = `
"collate <command> --help" lists a command's options.
Exit status: 0 done or in order, 1 out of order, 2 an error.`;

/** Carries out the arguments, and gives the exit status. */
export async function runProgram(args: readonly string[]): Promise<number> {
  let status: number = ExitStatus.done;
  let help = '';
  const program = new Command('collate')
    .description('Sorts, dedupes and reshapes lists, and changes no byte that it was not asked to.')
    .version(version, '--version')
    .helpCommand(true)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: (text) => (help += text), outputError: (message, write) => write(safeText(message)) })
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText('after', EPILOGUE);
  const check = checkCommand((outcome) => (status = outcome));
  for (const command of [check, ...stepCommands()]) program.addCommand(command.copyInheritedSettings(program));
  // The parser cannot wait for a write, and so would not notice that its help or its version has not arrived.
  await program
    .parseAsync(args, { from: 'user' })
    .finally(stopWorker)
    .finally(() => (help === '' ? undefined : printHelp(help)));
  return status;
}
