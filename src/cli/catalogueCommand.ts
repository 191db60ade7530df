import { existsSync } from 'node:fs';
import { Command, Option as Flag, type ParseOptionsResult } from 'commander';
import type { Option, Options, RawOptions } from '../core/catalogue';
import { isSwitch, isValueOfSwitch, mayRepeat, placeholderOf, readOption } from './optionValues';

/** `ignoreCase` gives `ignore-case`. */
export function hyphenated(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function helpFor(option: Option<unknown>): string {
  const { input, isRequired, fallback } = option;
  // The definition's own help says where the editor finds other lists.
  if (input.kind === 'lists') return `${option.summary} A file, or - for standard input. May be repeated.`;
  const namesValues = input.kind === 'choice' ? option.schema.type !== 'boolean' : placeholderOf(option) === 'a,b';
  return [
    option.help,
    namesValues && `Takes ${option.accepts}.`,
    mayRepeat(option) && 'May be repeated.',
    isRequired && 'Required.',
    fallback !== undefined && fallback !== false && `Default: ${JSON.stringify(fallback)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A command that takes options of the catalogue beside any of its own. */
export class CatalogueCommand extends Command {
  /** By the long flag, such as `--ignore-case`. */
  private readonly defined = new Map<string, { name: string; option: Option<unknown>; texts: string[] }>();

  addCatalogueOptions(options: Options, heading: string): this {
    for (const [name, option] of Object.entries(options)) {
      const long = `--${hyphenated(name)}`;
      const names = name.length === 1 ? `-${name}, ${long}` : long;
      const flag = new Flag(`${names} <${placeholderOf(option)}>`, helpFor(option)).helpGroup(heading);
      // `parseOptions` gives every switch a value, but a user need not, so the help shows none.
      if (isSwitch(option)) flag.flags = names;
      const texts: string[] = [];
      this.defined.set(long, { name, option, texts });
      this.addOption(flag).on(`option:${flag.name()}`, (text: string) => texts.push(text));
    }
    return this;
  }

  /** The options of the catalogue that were given, by their names there. */
  givenOptions(): RawOptions {
    const given = [...this.defined].filter(([, { texts }]) => texts.length > 0);
    return Object.fromEntries(
      given.map(([flag, { name, option, texts }]) => [name, readOption(name, option, texts, flag)]),
    );
  }

  /**
   * Brings the arguments into one spelling for the parser, whose own optional values would take a file's name:
   * `--ignoreCase --no-header a.csv` becomes `--ignore-case=true --header=false a.csv`.
   */
  override parseOptions(args: string[]): ParseOptionsResult {
    const rest = [...args];
    const normalized: string[] = [];
    for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
      if (word === '--') normalized.push(word, ...rest.splice(0));
      else normalized.push(...this.normalizeWord(word, rest));
    }
    return super.parseOptions(normalized);
  }

  /** Takes the option's value from the start of `rest`, if that is where it is. */
  private normalizeWord(word: string, rest: string[]): string[] {
    const written = /^--[^=]+/.exec(word)?.[0];
    if (written === undefined) return [word];
    const flag = hyphenated(written);
    if (written !== word) return [flag + word.slice(written.length)];
    const positive = flag.replace(/^--no-/, '--');
    const option = this.defined.get(positive)?.option;
    if (option && isSwitch(option)) {
      if (positive !== flag) return [`${positive}=false`];
      const hasValue = rest.length > 0 && isValueOfSwitch(rest[0], option) && !existsSync(rest[0]);
      return [`${flag}=${hasValue ? rest.splice(0, 1)[0] : 'true'}`];
    }
    const takesValue = this.options.some(({ long, required }) => long === flag && required);
    return takesValue ? [flag, ...rest.splice(0, 1)] : [flag];
  }
}
