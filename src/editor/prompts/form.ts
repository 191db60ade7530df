import { inspect } from '../../core/engine/inspect';
import { CollateError } from '../../core/errors';
import type { Operation } from '../../core/operations/definition';
import type { Facts } from '../../core/operations/facts';
import type { Options, RawOptions } from '../../core/operations/options/option';
import { readLists } from '../otherLists';
import { commonOptions, invocationOf, outputOf } from '../plain/invocation';
import { configuredDefaults, requestFor } from '../request';
import type { Source } from '../source';
import { askOption } from './askOption';
import type { Dialogue, Frame } from './dialogue';

/** The options of one operation on one source, and the means to ask for any of them. */
export class Form {
  readonly options: Options;
  private readonly inspections = new Map<string, Promise<Facts>>();

  constructor(
    readonly dialogue: Dialogue,
    private readonly source: Source,
    readonly operation: Operation,
  ) {
    this.options = { ...operation.options, ...commonOptions };
  }

  /** What the list looks like, read as the answers say. */
  facts(answers: RawOptions): Promise<Facts> {
    const invocation = { ...invocationOf(this.operation.id, answers), steps: [], output: undefined };
    const key = JSON.stringify([invocation, answers.with]);
    const look = async (): Promise<Facts> =>
      inspect(await requestFor(this.source, invocation), {
        takesLists: 'with' in this.options,
        with: await readLists(answers.with, this.source),
      });
    const facts = this.inspections.get(key) ?? look();
    this.inspections.set(key, facts);
    return facts;
  }

  /** Names the operation and what was detected. A text that cannot be read may still get another format. */
  async title(answers: RawOptions): Promise<string> {
    const name = this.operation.title.replace(/…$/, '');
    try {
      return `${name} — ${(await this.facts(answers)).description}`;
    } catch (problem) {
      if (problem instanceof CollateError) return name;
      throw problem;
    }
  }

  /** An option's answer, or what holds without one. */
  current(name: string, answers: RawOptions): unknown {
    if (name === 'output') return outputOf(invocationOf(this.operation.id, answers));
    return answers[name] ?? configuredDefaults(this.operation.id, this.source)[name] ?? this.options[name].fallback;
  }

  /** Returns the answers with one more. */
  async ask(name: string, answers: RawOptions, frame: Partial<Frame>): Promise<RawOptions> {
    const { dialogue, source } = this;
    const answer = await askOption({
      dialogue,
      source,
      name,
      answers,
      frame: { title: await this.title(answers), ...frame },
      option: this.options[name],
      current: this.current(name, answers),
      facts: () => this.facts(name === 'with' ? { ...answers, with: undefined } : answers),
    });
    return { ...answers, [name]: answer };
  }
}
