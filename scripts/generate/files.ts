import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { contributions } from './manifest';
import { reference } from './reference';

/** The text that each generated file should have, by its path from the project's root. */
export async function generatedFiles(): Promise<Map<string, string>> {
  const manifest = { ...JSON.parse(readFileSync('package.json', 'utf8')), contributes: contributions() };
  const files = new Map([
    ['package.json', JSON.stringify(manifest)],
    ['docs/operations.md', reference()],
  ]);
  for (const [filepath, text] of files) {
    files.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  return files;
}
