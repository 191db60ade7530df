// Runs test/editor in the newest VS Code that code-server offers. That needs a newer Node than the project does.
import path from 'node:path';
import { cachedPackage } from './editor/cache.mjs';
import { npm, root, runProgram } from './project.mjs';

const NODE_MAJOR = 24;
/** @type {(name: string) => string} */
const newest = (name) => [JSON.parse(npm(['view', name, 'version', '--json'], root, { stdio: 'pipe' }))].flat().at(-1);

async function findNode() {
  if (parseInt(process.versions.node) === NODE_MAJOR) return process.execPath;
  const { platform, arch } = process;
  /** @type {Record<string, string>} */
  const systems = { win32: 'win', darwin: arch === 'arm64' ? 'bin-darwin' : 'darwin' };
  const name = `node-${systems[platform] ?? platform}-${arch}`;
  return path.join(
    await cachedPackage(name, newest(`${name}@${NODE_MAJOR}`)),
    'bin',
    platform === 'win32' ? 'node.exe' : 'node',
  );
}

const version = newest('code-server');
console.log(`code-server ${version}`);
runProgram(await findNode(), [path.join(root, 'scripts', 'test-editor.mjs'), ...process.argv.slice(2)], {
  env: { ...process.env, COLLATE_EDITOR_VERSION: version },
});
