// Builds the expression of a filter from a field and its values, or a range of them.
import { CollateError, type ColumnChoices, type FilterChoice } from '../../core';
import { excerpt, plural, type FieldDescription } from '../../core/catalogue';
import { withoutIcons, withoutLinks } from '../escape';
import { asRefusal } from '../messages';
import { withSubPrompts, type FollowUp, type Frame } from './dialogue';
import { problemWith, type Question } from './question';
import { actionRow, fieldName, fieldRow, separator, type PickRow } from './rows';

/** Up to this many different values, ticking them is offered before a range. */
const FEW_VALUES = 12;
const LABEL_LENGTH = 80;

const MISSING = Symbol('the missing values');
const UNLISTED = Symbol('the values that have no row of their own');

type Tickable = string | typeof MISSING | typeof UNLISTED;
type RangeChoice = Exclude<FilterChoice, { values: unknown }>;

/** In quotes if it has white space that would not show, since `Oslo` and `Oslo ` are two values. */
function valueLabel(text: string): string {
  const shown = /^\s|\s$|\s\s|[^\S ]/.test(text) ? JSON.stringify(text) : text;
  return withoutIcons(excerpt(shown, LABEL_LENGTH));
}

function tickedChoice(ticked: readonly Tickable[]): FilterChoice {
  return {
    values: ticked.filter((value) => typeof value === 'string'),
    keepsMissing: ticked.includes(MISSING),
    keepsUnlisted: ticked.includes(UNLISTED),
  };
}

/** The prompts about one field. */
class FieldPrompts {
  private readonly frame: Frame;
  private readonly name: string;
  /** Stops the latest preview, so that a condition that arrives late is not shown over a newer one. */
  private previewing?: AbortController;

  constructor(
    private readonly question: Question,
    private readonly field: FieldDescription['key'],
    private readonly choices: ColumnChoices,
    private readonly noun: string,
  ) {
    this.frame = { ...question.frame, canGoBack: true };
    this.name = fieldName(field);
  }

  async ask(): Promise<unknown> {
    const { values, unlisted, range } = this.choices;
    try {
      return await (range ? this.askHow(range, values.length + unlisted) : this.askValues());
    } finally {
      this.previewing?.abort();
    }
  }

  private askHow({ from, to }: Required<RangeChoice>, count: number): Promise<unknown> {
    const extent = withoutIcons(`from ${excerpt(from)} to ${excerpt(to)}`);
    const ways = [
      actionRow<FollowUp>('A range…', 'arrow-both', extent, () => this.askRange({ from, to })),
      actionRow<FollowUp>('Values to tick…', 'checklist', plural(count, 'different value'), () => this.askValues()),
    ];
    const rows = count > FEW_VALUES ? ways : ways.toReversed();
    return withSubPrompts(() => {
      this.preview(undefined);
      return this.question.dialogue.pick({ ...this.frame, placeholder: `How to choose by ${this.name}`, rows });
    });
  }

  private async askValues(): Promise<unknown> {
    const { values, unlisted, missing } = this.choices;
    const rowOf = (label: string, count: number, value: Tickable): PickRow<Tickable> => ({
      label,
      description: plural(count, this.noun),
      value,
    });
    const others: PickRow<Tickable> = {
      label: '(other values, not listed)',
      description: plural(unlisted, 'different value'),
      value: UNLISTED,
    };
    const rows = [
      ...(unlisted > 0 ? [others] : []),
      ...values.map(({ label, count }) => rowOf(valueLabel(label), count, label)),
      ...(missing > 0 ? [rowOf('(missing)', missing, MISSING)] : []),
    ];
    let placeholder = `Tick the values of ${this.name} that match`;
    let ticked = new Set<Tickable>();
    while (true) {
      const answer = await this.question.dialogue.tick({
        ...this.frame,
        placeholder,
        rows,
        ticked: rows.filter(({ value }) => ticked.has(value)),
        onChange: (texts) => this.preview(texts.length > 0 ? tickedChoice(texts) : undefined),
      });
      const condition = await this.conditionFor(tickedChoice(answer));
      if (!(condition instanceof CollateError)) return condition;
      [placeholder, ticked] = [condition.message, new Set(answer)];
    }
  }

  private askRange(extent: Required<RangeChoice>): Promise<unknown> {
    let from: string | undefined;
    return withSubPrompts(async () => {
      const { range } = await this.askEnd('from', { from }, extent);
      from = range.from;
      return async () => (await this.askEnd('to', range, extent)).condition;
    });
  }

  /** Only the core can tell whether a text is of the column's type, so a fault shows once the text is accepted. */
  private async askEnd(
    end: keyof RangeChoice,
    known: RangeChoice,
    extent: Required<RangeChoice>,
  ): Promise<{ range: RangeChoice; condition: unknown }> {
    const which = end === 'from' ? 'lowest' : 'highest';
    let prompt = `The ${which} value of ${this.name} that matches. Leave it empty for no limit.`;
    let range = known;
    while (true) {
      const text = await this.question.dialogue.text({
        ...this.frame,
        prompt: withoutLinks(withoutIcons(prompt)),
        example: excerpt(extent[end]),
        value: range[end],
        validate: () => undefined,
        onValid: (typed) => this.preview({ ...known, [end]: typed }),
      });
      range = { ...known, [end]: text };
      const condition = await this.conditionFor(range);
      if (!(condition instanceof CollateError)) return { range, condition };
      prompt = condition.message;
    }
  }

  /** The expression for a choice, or why there is none. */
  private conditionFor(choice: FilterChoice, signal?: AbortSignal): Promise<unknown> {
    return this.question.filterStep(this.field, choice, signal).then(({ where }) => where, asRefusal);
  }

  /** Without a choice, or with one that is still half typed, the preview shows the items as they are. */
  private preview(choice: FilterChoice | undefined): void {
    const { question } = this;
    this.previewing?.abort();
    const { signal } = (this.previewing = new AbortController());
    if (!question.hasPreview) return;
    const show = (condition?: unknown): void => {
      if (signal.aborted) return;
      if (typeof condition === 'string') question.preview(condition);
      else question.previewUnchanged();
    };
    // Whatever goes wrong here is shown when the choice is accepted.
    if (choice) this.conditionFor(choice, signal).then(show, () => show());
    else show();
  }
}

/**
 * Offers the fields that hold plain values. `askExpression` is the way out for any other condition. A list without such
 * fields goes straight there.
 */
export async function askCondition(
  question: Question,
  askExpression: (question: Question) => Promise<unknown>,
): Promise<unknown> {
  const { fields, hasRecords, noun } = await question.inspection();
  const plain = hasRecords ? fields.filter(({ type }) => type !== 'array' && type !== 'object') : [];
  if (plain.length === 0) return askExpression(question);
  const frame = { ...question.frame, canGoBack: true };
  const onActive = question.previewUnchanged;
  const askField = async (key: FieldDescription['key']): Promise<unknown> =>
    new FieldPrompts(question, key, await question.choices(key), noun).ask();
  const expressionRow = (label: string, description: string, current?: string): PickRow<FollowUp> =>
    actionRow(label, 'symbol-operator', description, () => askExpression({ ...question, frame, current }));
  const rowFor = (text: string): PickRow<FollowUp> => {
    const label = withoutIcons(text);
    if (problemWith(question, text) !== undefined) return expressionRow(label, 'go on as an expression', text);
    return {
      ...actionRow(label, 'symbol-operator', 'as an expression', () => text),
      onActive: () => question.preview(text),
    };
  };
  const rows = [
    ...plain.map((field) => ({ ...fieldRow<FollowUp>(field, () => askField(field.key)), onActive })),
    separator('other conditions'),
    { ...expressionRow('Expression…', 'such as price > 10'), onActive },
  ];
  const placeholder = 'The field to filter by, or type an expression';
  return withSubPrompts(() => question.dialogue.pick<FollowUp>({ ...question.frame, placeholder, rows, rowFor }));
}
