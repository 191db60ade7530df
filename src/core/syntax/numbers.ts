import { JSON_NUMBER } from '../text/characters';

/** A number of source code as JSON writes it. Nothing for `010`, which is eight in some languages and ten in others. */
export function numberText(rawText: string): string | undefined {
  const plain = rawText.replaceAll('_', '');
  const radix = /^(-?)(0x[\da-f]+|0b[01]+|0o[0-7]+)(?:[nlu]+|[iu]\d+)?$/i.exec(plain);
  if (radix) return radix[1] + BigInt(radix[2]).toString();
  const decimal = plain
    .replace(/(?:[iuf]\d+|[iu]size|[nlufdm]{1,2})$/i, '')
    .replace(/^(-?)\./, '$10.')
    .replace(/\.(?!\d)/, '.0');
  return JSON_NUMBER.test(decimal) ? decimal : undefined;
}
