import type { Language } from '../syntax/language';
import type { StringForm } from '../syntax/tokens';
import { code } from './others';

function withStrings(escape: StringForm['escape']): Language {
  const strings: StringForm[] = [
    { open: /[Ee](')/y, escape: 'backslash', isMultiline: true },
    { open: /(?:[NnXxBb]|_\w+)?(')/y, escape, isMultiline: true },
    { open: /(["`])/y, escape: 'doubling', isMultiline: true },
    // After AS or DO, dollar signs hold the code of a function, which has lists of its own.
    { open: /(?=\$)(?<=[(,=]\s*)(\$\w*\$)/y, escape: 'none', isMultiline: true },
  ];
  return code('SQL', 'sql postgres mysql', 'sql pgsql psql', { line: ['--'], block: ['/*', '*/'] }, { strings });
}

export const sql = withStrings('doubling');

/** MySQL writes a quote within a string as `\'`, where other databases take that for the end of the string. */
export const sqlWithBackslashes = withStrings('backslash');
