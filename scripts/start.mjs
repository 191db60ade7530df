// Opens an editor on a copy of samples/ with Collate installed.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createProfile, desktopArguments } from './editor/profile.mjs';
import { startServer } from './editor/server.mjs';
import { packageExtension } from './package.mjs';
import { findOnPath, runProgram } from './project.mjs';

/**
 * @param {string} code
 * @param {string} vsix
 */
function startDesktop(code, vsix) {
  // The window outlives this script, so its folder is left for the system to clear.
  const profile = createProfile({ folder: mkdtempSync(path.join(tmpdir(), 'collate-')) });
  runProgram(code, [...desktopArguments(profile), '--install-extension', vsix]);
  runProgram(code, [...desktopArguments(profile), '--new-window', profile.workspace]);
  console.log(`\nOpened VS Code with Collate on ${profile.workspace}`);
}

/** @param {string} vsix */
async function startEmbedded(vsix) {
  const server = await startServer(createProfile(), { vsix });
  console.log(`\nVS Code with Collate is running. Open this address in a browser:\n\n  ${server.address()}\n`);
  console.log('Press Ctrl+C to stop. The copy of samples/ is then deleted.');
}

const vsix = await packageExtension();
const code = findOnPath('code');
// In a remote terminal and in WSL, `code` only forwards to the user's own window and ignores the profile's folders.
if (code && !code.includes('remote-cli') && !process.env.WSL_DISTRO_NAME) startDesktop(code, vsix);
else await startEmbedded(vsix);
