import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../project.mjs';
import { temporaryFolder } from './cleanup.mjs';

/** @typedef {ReturnType<typeof createProfile>} Profile */

/** Nothing saves, pops up or goes online unasked. */
const quietSettings = {
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.enableExperiments': false,
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.editor.empty.hint': 'hidden',
  'chat.commandCenter.enabled': false,
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.enabled': false,
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  'update.mode': 'none',
};

/** Makes an editor's own data and extensions folders and a copy of samples/, so that the user's are left alone. */
export function createProfile({ folder = temporaryFolder(), settings = {} } = {}) {
  const data = path.join(folder, 'data');
  const user = path.join(data, 'User');
  const extensions = path.join(folder, 'extensions');
  const workspace = path.join(folder, 'samples');
  for (const each of [user, extensions, workspace]) mkdirSync(each, { recursive: true });
  writeFileSync(path.join(user, 'settings.json'), JSON.stringify({ ...quietSettings, ...settings }, null, 2));
  writeFileSync(path.join(user, 'keybindings.json'), '[]\n');
  const samples = path.join(root, 'samples');
  if (existsSync(samples)) cpSync(samples, workspace, { recursive: true });
  return { folder, data, user, extensions, workspace };
}

/**
 * The arguments that point a desktop VS Code at a profile.
 * @param {Profile} profile
 */
export function desktopArguments(profile) {
  return [`--user-data-dir=${profile.data}`, `--extensions-dir=${profile.extensions}`];
}
