// Builds the npm package. npm runs this before it packs the checkout, or a clone that it installs from a git URL.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { manifest, npm, root, runProgram } from './project.mjs';

/**
 * For `npm install --global <git URL>`, npm means to install the clone's dependencies, but hands `--global` down and so
 * links the clone into the package's place. It then unpacks through that link and deletes the clone, which leaves a dead
 * command. This puts back the empty folder that the link took the place of.
 */
function undoLinkToClone() {
  const isInClone = process.env._PACOTE_NO_PREPARE_ !== undefined;
  if (!isInClone || process.env.npm_config_global !== 'true') return;
  const place = path.join(npm(['root', '--global'], root, { stdio: 'pipe' }).trim(), manifest.name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync(root)) return;
  unlinkSync(place);
  mkdirSync(place);
}

undoLinkToClone();
// Each has a process of its own, since the later ones import what the first installs.
for (const script of ['install', 'build', 'declarations'])
  runProgram(process.execPath, [path.join(root, 'scripts', `${script}.mjs`)]);
