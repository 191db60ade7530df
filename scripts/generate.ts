// Rewrites what derives from the operations' definitions.
import { writeFileSync } from 'node:fs';
import { generatedFiles } from './generate/files';

void generatedFiles().then((files) => {
  for (const [path, text] of files) writeFileSync(path, text);
});
