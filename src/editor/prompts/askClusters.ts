import type { OfferedCluster } from '../../core';
import { plural, type Respelling } from '../../core/catalogue';
import { withoutIcons } from '../escape';
import type { Question } from './question';
import type { PickRow } from './rows';

/** About how many characters a row shows before the editor cuts it short. */
const ROW_WIDTH = 70;

/** In quotes, so that spaces at the ends and line breaks show. */
function shown(text: string): string {
  return JSON.stringify(text);
}

/** A cluster with many variants takes several rows, so that ticking a row changes only what it shows. */
function rowsOf({ value, variants, count }: OfferedCluster): PickRow<Respelling>[] {
  const parts: string[][] = [];
  for (const variant of variants) {
    const last = parts.at(-1);
    if (last && [...last, variant].map(shown).join(', ').length <= ROW_WIDTH) last.push(variant);
    else parts.push([variant]);
  }
  return parts.map((part, at) => ({
    label: withoutIcons(shown(value)),
    description: plural(count, 'item') + (parts.length > 1 ? `, part ${at + 1} of ${parts.length}` : ''),
    detail: withoutIcons(`replaces ${part.map(shown).join(', ')}`),
    value: { value, variants: part },
  }));
}

/** Lists the clusters to tick. The answer names each replacement, so a repeat changes only what the user has seen. */
export async function askClusters(question: Question): Promise<Respelling[]> {
  const rows = (await question.clusters()).flatMap(rowsOf);
  const earlier = new Set((question.current as Respelling[] | undefined)?.map((one) => JSON.stringify(one)));
  return question.dialogue.tick({
    ...question.frame,
    placeholder: rows.length > 0 ? 'Tick the spellings to replace' : 'No near-duplicates were found',
    rows,
    ticked: rows.filter(({ value }) => earlier.has(JSON.stringify(value))),
    onChange: question.preview,
  });
}
