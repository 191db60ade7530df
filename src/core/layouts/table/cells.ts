import type { Conversion } from '../../model/collection';
import { stringValue } from '../../model/construct';
import type { Notes } from '../../model/notes';
import type { FieldSpan } from '../../model/records';
import { Kind, spelling, type Value } from '../../model/value';
import { ZERO } from '../../text/characters';
import { plural } from '../../text/phrases';
import type { Dialect } from './dialect';

const [EQUALS, AT] = [61, 64];
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const SIGNED_NUMBER = /^[-+]?[\d.,]*(?:e[-+]?\d+)?%?$/i;

function isFormula({ kind, text }: Value): boolean {
  return kind >= Kind.String && FORMULA.test(text) && !SIGNED_NUMBER.test(text);
}

/** Writes every cell that goes into a table, so that no text from outside a table can become a formula there. */
export class CellSerializer {
  private readonly escapesFormulas: boolean;
  private escaped = 0;

  constructor(
    readonly dialect: Dialect,
    { escapeFormulas = true }: Pick<Conversion, 'escapeFormulas'> = {},
  ) {
    this.escapesFormulas = escapeFormulas && dialect.isForSpreadsheets === true;
  }

  serialize(value: Value): string {
    const { dialect } = this;
    const { span } = value;
    if (span?.syntax === dialect.cellSyntax) return spelling(span);
    if (!this.escapesFormulas || span?.syntax.holdsCells || !isFormula(value)) return dialect.serialize(value);
    this.escaped++;
    return dialect.serialize(stringValue(`'${value.text}`));
  }

  /** Whether a field from another notation can be a cell as it stands, without its quotes. Most words and numbers can. */
  isCopied({ value, kind, source, start, end, quotes }: FieldSpan): boolean {
    if (value || kind < Kind.Number || start + quotes === end - quotes) return false;
    // A formula starts with a sign or with white space.
    const first = source.charCodeAt(start + quotes);
    const mayBeFormula = first < ZERO || first === EQUALS || first === AT;
    return !mayBeFormula && this.dialect.isBare?.(kind, source, start + quotes, end - quotes) === true;
  }

  /** Says how many cells were changed, once all are written. */
  report({ note }: Notes): void {
    if (this.escaped === 0) return;
    const change = `Put ' before ${plural(this.escaped, 'cell')} that a spreadsheet would run as a formula`;
    note(
      `${change}; to turn that off, use convert with escapeFormulas set to false`,
      `${change}; All Options in the prompt of Convert can turn that off`,
    );
  }
}
