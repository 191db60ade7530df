// Writes dist/core.d.ts, the types of src/library.ts in one file. That takes seconds, so it is skipped if nothing changed.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './project.mjs';

const ENTRY = 'src/library.ts';
const CONFIG = 'tsconfig.declarations.json';
const outfile = path.join(root, 'dist', 'core.d.ts');

/** A hash of every file that can change the declarations. */
function hashOfSources() {
  const core = readdirSync(path.join(root, 'src', 'core'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => path.join('src', 'core', file));
  const hash = createHash('sha256');
  for (const file of [
    ENTRY,
    'scripts/declarations.mjs',
    CONFIG,
    'tsconfig.json',
    'package-lock.json',
    ...core.sort(),
  ]) {
    hash.update(file).update(readFileSync(path.join(root, file)));
  }
  return hash.digest('hex');
}

const heading = `// Generated from ${ENTRY}. The hash of its sources is ${hashOfSources()}.\n`;
if (!existsSync(outfile) || !readFileSync(outfile, 'utf8').startsWith(heading)) {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const [declarations] = generateDtsBundle(
    [{ filePath: path.join(root, ENTRY), output: { noBanner: true, exportReferencedTypes: false } }],
    { preferredConfigPath: path.join(root, CONFIG) },
  );
  mkdirSync(path.dirname(outfile), { recursive: true });
  writeFileSync(outfile, heading + declarations);
}
