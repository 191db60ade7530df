// The commands that run steps: one for each operation, `run` and `recipe`.
import type { Command } from 'commander';
import { FAMILIES, readingOptions, type Options } from '../core/catalogue';
import { operationCommands, type OperationCommand } from '../host/commands';
import { invocationOf, pipelineOf } from '../host/invocation';
import { pipelineOfRecipe } from '../host/recipes';
import { CatalogueCommand, hyphenated } from './catalogueCommand';
import { encodingFlag, timeLimitFlag } from './commonFlags';
import { STANDARD_INPUT } from './input';
import { parseJsonArgument } from './optionValues';
import { recipeAround } from './settings';
import { transform, type TransformFlags } from './transform';

/** The command `check` checks marked lists, so the operation of that name has another here. */
export const CHECK_OPERATION = 'checkItems';

/** Adds what all these commands share. `options` are the command's own. */
function withCommonParts(command: CatalogueCommand, options: Options = {}): CatalogueCommand {
  return command
    .argument('[file]', 'The file to read. Standard input if left out or -.')
    .addCatalogueOptions(options, 'Options:')
    .addCatalogueOptions(readingOptions, 'Reading:')
    .optionsGroup('Reading:')
    .option('--cursor <line[:column]>', 'Work on the list that a cursor at this place would mean in the editor.')
    .addOption(encodingFlag())
    .option('--stdin-name <name>', 'Read standard input as a file of this name would be read.')
    .addOption(timeLimitFlag('How long a pattern may be stuck on single items. A large input adds to it.'))
    .optionsGroup('Writing:')
    .option('-w, --write', 'Replace the file with the result instead of printing it.')
    .option('--force', 'Let --write replace a list with an answer about it, such as its counts or its duplicates.')
    .option('--verbose', 'Say on standard error what was read and what was done.');
}

function exampleOf({ operation: { example } }: OperationCommand): string {
  const options = example.options ? ` with ${JSON.stringify(example.options)}` : '';
  const indented = (text: string): string => text.replace(/^/gm, '    ');
  return `\nExample${options}:\n${indented(example.text)}\n  gives\n${indented(example.result)}`;
}

function commandFor(definition: OperationCommand): Command {
  const { id, title, operation, preset, isVariant } = definition;
  const name = id === 'check' ? CHECK_OPERATION : id;
  const presetNote = isVariant ? `This is ${operation.id} with ${JSON.stringify(preset)}. ` : '';
  const command = withCommonParts(new CatalogueCommand(name), operation.options)
    .helpGroup(`${FAMILIES[operation.family]}:`)
    .summary(title.replace(/…$/, ''))
    .description(presetNote + operation.help);
  if (!isVariant) command.addHelpText('after', exampleOf(definition));
  if (hyphenated(name) !== name) command.alias(hyphenated(name));
  return command.action((file: string | undefined, flags: TransformFlags) =>
    transform({ ...flags, file, invocation: invocationOf(operation.id, { ...preset, ...command.givenOptions() }) }),
  );
}

function runCommand(): Command {
  const command = new CatalogueCommand('run')
    .description('Run several steps, one after the other')
    .requiredOption('--steps <json>', 'The steps, such as \'[{"op": "unique"}, {"op": "sort", "by": "name"}]\'.');
  return withCommonParts(command).action((file: string | undefined, flags: TransformFlags & { steps: string }) => {
    const steps = parseJsonArgument(flags.steps, '--steps');
    return transform({ ...flags, file, invocation: pipelineOf({ ...command.givenOptions(), steps }, 'run') });
  });
}

function recipeCommand(): Command {
  const command = new CatalogueCommand('recipe')
    .description('Run a recipe from .vscode/settings.json')
    .argument('<name>', 'Its name in the setting collate.recipes.');
  return withCommonParts(command).action((name: string, file: string | undefined, flags: TransformFlags) => {
    const recipe = recipeAround(file === STANDARD_INPUT ? undefined : file, name);
    return transform({ ...flags, file, recipe, invocation: pipelineOfRecipe(recipe, command.givenOptions()) });
  });
}

export function stepCommands(): Command[] {
  // A variant that only changes what the editor asks for would be the same as its operation here.
  const definitions = operationCommands.filter(({ isVariant, preset }) => !isVariant || preset);
  return [runCommand(), recipeCommand(), ...definitions.map(commandFor)];
}
