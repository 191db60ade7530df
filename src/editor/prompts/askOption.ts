import type { OptionInput } from '../../core/catalogue';
import { withoutIcons, withoutLinks } from '../escape';
import { askClusters } from './askClusters';
import { askCondition } from './askCondition';
import { askKey } from './askKey';
import { askLists } from './askLists';
import { askLookups } from './askLookups';
import { askRenames } from './askRenames';
import { withSubPrompts, type TextPrompt } from './dialogue';
import { expressionPrompt } from './expressionPrompt';
import { labelOf, problemWith, type Question } from './question';

type ChoiceInput = Extract<OptionInput, { kind: 'choice' }>;

async function askTyped(
  question: Question,
  { prompt, example, read }: NonNullable<ChoiceInput['typed']>,
): Promise<unknown> {
  const text = await question.dialogue.text({
    title: question.frame.title,
    canGoBack: true,
    prompt,
    example,
    validate: (typed) => problemWith(question, read(typed)),
    onValid: (typed) => question.preview(read(typed)),
  });
  return read(text);
}

function askChoice(question: Question, { choices, typed }: ChoiceInput): Promise<unknown> {
  const { dialogue, frame, option, current } = question;
  const rows = choices.map(({ label, value }) => ({ label, value, onActive: () => question.preview(value) }));
  const active = rows.find(({ value }) => value === current);
  const prompt = { ...frame, placeholder: labelOf(option), rows, active };
  if (!typed) return dialogue.pick<unknown>(prompt);
  return withSubPrompts(async () => {
    const picked = await dialogue.pick<unknown>({ ...prompt, rows: [...rows, { label: typed.label, value: typed }] });
    return () => (picked === typed ? askTyped(question, typed) : picked);
  });
}

async function askText(
  question: Question,
  { read, example, listsFields }: Extract<OptionInput, { kind: 'text' }>,
): Promise<unknown> {
  const { dialogue, frame, option, current } = question;
  // An empty answer leaves the option out.
  const answerOf = (text: string): unknown => (text === '' ? undefined : read(text));
  const prompt: TextPrompt = {
    ...frame,
    prompt: withoutLinks(withoutIcons(option.help.replaceAll('`', ''))),
    example,
    value: typeof current === 'string' || current === undefined ? current : JSON.stringify(current),
    validate: (typed) => problemWith(question, answerOf(typed)),
    onValid: (typed) => question.preview(answerOf(typed)),
  };
  if (!listsFields) return answerOf(await dialogue.text(prompt));
  return answerOf(await dialogue.suggest(expressionPrompt(prompt, await question.inspection())));
}

/** Asks for one option in the way that its type calls for. The answer is as the user would write it in `args`. */
export function askOption(question: Question): Promise<unknown> {
  const { input } = question.option;
  switch (input.kind) {
    case 'choice':
      return askChoice(question, input);
    case 'text':
      if (question.isGuided && question.option.offersValues)
        return askCondition(question, (own) => askText(own, input));
      return askText(question, input);
    case 'key':
      return askKey(question, input);
    case 'clusters':
      return askClusters(question);
    case 'lists':
      return askLists(question);
    case 'renames':
      return askRenames(question);
    case 'lookups':
      return askLookups(question);
  }
}
