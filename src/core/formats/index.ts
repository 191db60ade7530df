import type { FormatId } from '../model/collection';
import type { Format } from './format';
import { json } from './json/format';
import { lines } from './lines/format';

export const formats: Readonly<Record<FormatId, Format>> = { lines, json };
