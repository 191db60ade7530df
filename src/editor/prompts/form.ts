import { CollateError } from '../../core';
import { readingOptions, type Inspection, type Operation, type Options, type RawOptions } from '../../core/catalogue';
import { asRefusal } from '../messages';
import { readLists } from '../otherLists';
import { commonOptions, outputOf, readingOf, withStep, type Invocation } from '../../host/invocation';
import { configuredDefaults } from '../../host/request';
import { requestFor } from '../request';
import { setting } from '../settings';
import { askOption } from './askOption';
import type { Frame } from './dialogue';
import type { Session } from './session';

/** The options of one operation on one source, and the means to ask for any of them. */
export class Form {
  readonly options: Options;
  /** The option that the latest prompt asked for. */
  lastAsked?: string;
  /** What has been typed into the latest prompt, though perhaps not accepted. */
  typed: RawOptions = {};
  private readonly inspections = new Map<string, Promise<Inspection>>();

  /** `before` is given in the pipeline builder, and holds the earlier steps and the reading options. The form then has no option `output`. */
  constructor(
    readonly session: Session,
    readonly operation: Operation,
    private readonly before?: Invocation,
  ) {
    this.options = {
      ...operation.options,
      ...(before !== undefined || session.isOnFile ? readingOptions : commonOptions),
    };
  }

  invocation(answers: RawOptions): Invocation {
    return withStep(this.before ?? { steps: [] }, this.operation.id, answers);
  }

  /** The steps before this operation, with the text read as the answers say. */
  private invocationBefore(answers: RawOptions): Invocation {
    const whole = this.invocation(answers);
    return { ...whole, steps: this.before?.steps ?? [], output: outputOf(whole) };
  }

  /** What the list looks like before this operation, read as the answers say. */
  inspection(answers: RawOptions): Promise<Inspection> {
    const { source, runner } = this.session;
    const invocation = this.invocationBefore(answers);
    const isSearch = this.operation.isSearch?.(answers) ?? false;
    const { selections, format } = source.request;
    const key = JSON.stringify([invocation, answers.with, isSearch, selections, format]);
    const look = async (): Promise<Inspection> =>
      runner.run('inspect', await requestFor(source, invocation), {
        isSearch,
        takesLists: 'with' in this.options,
        with: await readLists(answers.with, source),
      });
    const inspection = this.inspections.get(key) ?? look();
    this.inspections.set(key, inspection);
    return inspection;
  }

  /**
   * Highlights the list for a prompt that is about to open, and returns the prompt's title: the operation and what was
   * detected. If the text cannot be read, the prompt must still open, because the user may be about to choose another format.
   */
  async introduce(answers: RawOptions): Promise<string> {
    const name = this.operation.shortTitle;
    const inspection = await this.inspection(answers).catch(asRefusal);
    this.session.highlight(inspection instanceof CollateError ? [] : inspection.ranges);
    return inspection instanceof CollateError ? name : `${name} — ${inspection.description}`;
  }

  /** The answer for an option, or its default. */
  current(name: string, answers: RawOptions): unknown {
    if (name === 'output') return outputOf(this.invocation(answers));
    const reading: RawOptions = this.before ? readingOf(this.before) : {};
    return (
      answers[name] ??
      reading[name] ??
      configuredDefaults(this.operation.id, setting('indexBase', this.session.source.settingsScope))[name] ??
      this.options[name].fallback
    );
  }

  /** Like `invocation`, but it throws while a required option has no answer. */
  completeInvocation(answers: RawOptions): Invocation {
    const isComplete = Object.entries(this.options).every(
      ([name, { isRequired }]) => !isRequired || answers[name] !== undefined,
    );
    if (!isComplete) throw new CollateError('The result needs more answers.');
    return this.invocation(answers);
  }

  preview(answers: RawOptions): void {
    this.session.preview(() => this.completeInvocation(answers));
  }

  /** Asks for one option, and returns the answers with that one added. */
  async ask(name: string, answers: RawOptions, frame: Partial<Frame>, { isGuided = false } = {}): Promise<RawOptions> {
    const { dialogue, source, runner } = this.session;
    this.lastAsked = name;
    this.typed = {};
    const answer = await askOption({
      dialogue,
      source,
      name,
      answers,
      frame: { title: await this.introduce(answers), ...frame },
      option: this.options[name],
      current: this.current(name, answers),
      inspection: () => this.inspection(name === 'with' ? { ...answers, with: undefined } : answers),
      clusters: async () => runner.run('clusters', await requestFor(source, this.invocation(answers)), undefined),
      choices: async (field) => runner.run('choices', await requestFor(source, this.invocationBefore(answers)), field),
      filterStep: async (field, choice, signal) =>
        runner.run(
          'filterStep',
          await requestFor(source, this.invocationBefore(answers)),
          { field, choice },
          { signal },
        ),
      isGuided,
      hasPreview: !this.session.isOnFile,
      previewUnchanged: () => {
        this.typed = {};
        this.session.preview(() => this.invocationBefore(answers));
      },
      preview: (candidate, assumed) => {
        if (this.options[name].input.kind === 'text') this.typed = { [name]: candidate };
        this.preview({ ...assumed, ...answers, [name]: candidate });
      },
    });
    return { ...answers, [name]: answer };
  }

  /** Calls `proceed`. If its error names an option that would resolve it, asks for that option and tries again. */
  async askingIfAmbiguous<T>(answers: RawOptions, proceed: (answers: RawOptions) => Promise<T>): Promise<T> {
    try {
      return await proceed(answers);
    } catch (problem) {
      if (!(problem instanceof CollateError)) throw problem;
      const { option, headline: title = problem.message } = problem.details;
      if (option === undefined || !(option in this.options) || answers[option] !== undefined) throw problem;
      return this.askingIfAmbiguous(await this.ask(option, answers, { title }), proceed);
    }
  }
}
