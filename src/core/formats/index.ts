import type { FormatId } from '../model/collection';
import { csv } from './csv/format';
import type { Format } from './format';
import { json } from './json/format';
import { jsonl } from './jsonl/format';
import { lines } from './lines/format';
import { list } from './list/format';
import { markdown } from './markdown/format';
import { yaml } from './yaml/format';

export const formats: Readonly<Record<FormatId, Format>> = { lines, json, jsonl, csv, markdown, yaml, list };
