import type { FormatId } from '../model/collection';
import { csv } from './csv/format';
import type { Format, PrintableFormat } from './format';
import { json } from './json/format';
import { jsonl } from './jsonl/format';
import { lines } from './lines/format';
import { list } from './list/format';
import { markdown } from './markdown/format';
import { printReport } from './markdown/report';
import { yaml } from './yaml/format';

/** Every format, in the order in which prompts offer them. */
export const formats: readonly Format[] = [lines, json, jsonl, csv, markdown, yaml, list];

/** The formats that `convert` can write. */
export const printableFormats = formats.filter((format): format is PrintableFormat => format.print !== undefined);

/** Writes any result that has no form in the format of its source. */
export const fallbackFormat = json;

/** The type of a new document that holds results in different formats. */
export const mixedFileType = lines.fileType;

/** Writes reports, which are for people to read. */
export const reportFormat = { fileType: markdown.fileType, print: printReport };

/** Options are checked against the list, so an unknown id is a fault of the program. */
export function formatById(id: FormatId): Format {
  const format = formats.find((one) => one.id === id);
  if (!format) throw new Error(`No format has the id ${id}.`);
  return format;
}

/** The label of each format by its id, for an option that chooses among them. */
export function labelsOf(choices: readonly Format[]): Record<FormatId, string> {
  return Object.fromEntries(choices.map(({ id, label }) => [id, label]));
}
