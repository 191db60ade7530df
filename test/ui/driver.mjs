// Works one editor window as a user would. Lines, columns and editor groups count from 1.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { until } from '../../scripts/editor/wait.mjs';
import { PanelDriver } from './panelDriver.mjs';

const keyNames = { ctrl: 'Control', cmd: 'Meta', mod: 'ControlOrMeta' };
for (const arrow of ['Up', 'Down', 'Left', 'Right']) keyNames[arrow.toLowerCase()] = `Arrow${arrow}`;
for (const page of ['Up', 'Down']) keyNames[`page${page.toLowerCase()}`] = `Page${page}`;

function playwrightKey(name) {
  if (/^[a-z]$/i.test(name)) return `Key${name.toUpperCase()}`;
  return keyNames[name.toLowerCase()] ?? name[0].toUpperCase() + name.slice(1);
}

const contains = (text, wanted) => (wanted instanceof RegExp ? wanted.test(text) : text.includes(wanted));

export class Driver {
  #call;
  #profile;
  #hasKeybindings = false;

  constructor({ page, call, profile, openWindow, stop }) {
    this.#call = call;
    this.#profile = profile;
    this.page = page;
    /** The Collate view in the bottom panel. */
    this.panel = new PanelDriver(page);
    this.workspace = profile.workspace;
    /**
     * Opens another window, and resolves to its driver. The options are `workspaceFile` and `openFile`, which are paths
     * to start with, and those of a Playwright context.
     */
    this.openWindow = openWindow;
    /** Closes this window; for the first window, the whole editor. */
    this.stop = stop;
  }

  // Setting the scene

  /** Opens a file of the workspace, with the cursor at its start, first writing `text` to it if given. */
  async open(fileName, text, group) {
    const file = path.join(this.workspace, fileName);
    if (text !== undefined) await this.#call('write', file, text);
    await this.#call('open', file, group);
    // The editor may still hold the text and the cursor of an earlier test's file of this name.
    if (text !== undefined) await this.command('workbench.action.files.revert');
    await this.goTo(1);
    await this.page.locator('.editor-group-container.active .monaco-editor.focused').waitFor();
  }

  /** Opens a file of the workspace that is above 50 MB, which no extension can do. */
  async openLarge(fileName) {
    await this.configure('workbench.editorLargeFileConfirmation', 1024);
    await this.press('mod+p');
    await this.type(path.join(this.workspace, fileName));
    await this.pick(fileName);
    await this.page.locator('.tab.active', { hasText: fileName }).waitFor();
    await this.page
      .locator('.monaco-editor.focused .view-line', { hasText: /.{80}/ })
      .first()
      .waitFor({ timeout: 60_000 });
  }

  /** Dismisses menus, prompts and notifications, closes every editor unsaved and the panel, and drops user keybindings. */
  async closeAll() {
    const overlays = this.page
      .locator('.monaco-menu, .quick-input-widget, .monaco-dialog-box')
      .filter({ visible: true });
    await until('menus and prompts to close', async () => {
      if ((await overlays.count()) === 0) return true;
      await this.press('escape');
      await this.command('workbench.action.closeQuickOpen');
    });
    await until('the editors to close', async () => {
      if ((await this.tabs()).length === 0) return true;
      await this.command('workbench.action.revertAndCloseActiveEditor');
      if ((await this.#call('document')) === undefined) await this.command('workbench.action.focusNextGroup');
    });
    await this.command('workbench.action.closeAllGroups');
    await this.command('workbench.action.closePanel');
    await this.command('notifications.clearAll');
    if (this.#hasKeybindings) await this.setKeybindings([]);
  }

  /** Runs a command by its id, and waits for it to end. */
  command(id, ...args) {
    return this.#call('command', id, ...args);
  }

  closeTab(label) {
    return this.#call('closeTab', label);
  }

  goTo(line, column = 1) {
    return this.select([line, column, line, column]);
  }

  /** Each range is `[line, column, endLine, endColumn]`. */
  select(...ranges) {
    return this.#call('select', ranges);
  }

  /** Replaces the user's keybindings, and waits until they are in force. */
  async setKeybindings(bindings) {
    // Nothing announces the reload, so a marker binding goes in with them and is pressed until it answers.
    const marker = { key: 'ctrl+shift+alt+f9', command: 'probe.mark', args: randomUUID() };
    await this.#call('saveKeybindings', JSON.stringify([...bindings, marker]));
    await until('the keybindings to load', async () => {
      await this.press(marker.key);
      return (await this.#call('mark')) === marker.args;
    });
    this.#hasKeybindings = bindings.length > 0;
  }

  /** Changes a user setting; `undefined` resets it. */
  configure(name, value) {
    return this.#call('configure', name, value);
  }

  /** Takes a theme's id in settings, such as 'Default Light Modern'. */
  async setTheme(name) {
    const settings = JSON.parse(readFileSync(path.join(this.#profile.user, 'settings.json'), 'utf8'));
    if (settings['workbench.colorTheme'] === name) return;
    const theme = async () => /\S*-themes-\S*/.exec(await this.page.locator('.monaco-workbench').getAttribute('class'));
    const before = String(await theme());
    await this.configure('workbench.colorTheme', name);
    await until(`the theme ${name}`, async () => String(await theme()) !== before);
  }

  // Keys and clicks

  /** Takes keys as keybindings write them: 'ctrl+k ctrl+s', 'enter'. `mod` is Cmd on macOS and Ctrl elsewhere. */
  async press(keys) {
    for (const stroke of keys.split(' '))
      await this.page.keyboard.press(stroke.split('+').map(playwrightKey).join('+'));
  }

  /** Runs the command with exactly this label, such as 'Collate: Sort', from the palette. */
  async palette(title) {
    await this.press('f1');
    await until('the palette', async () => (await this.#input.inputValue()).startsWith('>'));
    await this.type(`>${title}`);
    await this.pick(title);
  }

  /** Right-clicks in the selection, or at the cursor, and follows the labels through the menu and its submenus. */
  async contextMenu(...labels) {
    await this.clickMenuItem(await this.showContextMenu(...labels));
  }

  async clickMenuItem(item) {
    await item.hover();
    // A menu ignores clicks for a moment after it opens.
    await until('the menu to respond', async () => {
      await item.click({ timeout: 2000 }).catch(() => {});
      return !(await item.isVisible());
    });
  }

  /** As `contextMenu`, but only hovers over the last label, and resolves to its locator. */
  async showContextMenu(...labels) {
    const editor = this.page.locator('.editor-group-container.active .monaco-editor.focused');
    const selected = (await this.selectedText()).some(Boolean);
    const spot = editor.locator(selected ? '.selected-text' : '.cursor').first();
    await this.#nextFrame();
    const box = await until('the cursor to show', () => spot.boundingBox());
    await this.page.mouse.click(box.x + (selected ? 3 : 1), box.y + box.height / 2, { button: 'right' });
    let item;
    for (const label of labels) {
      const exact = this.page.getByText(label, { exact: true });
      item = (item ? this.page.locator('.monaco-submenu') : this.page).locator('.action-menu-item', { has: exact });
      await item.hover();
    }
    return item;
  }

  /** Replaces the text in the open quick pick or input box. It does not press Enter. */
  async type(text) {
    await this.#input.fill(text);
  }

  /** Waits for the quick pick's row with this label (exact text, or a RegExp), and clicks it. */
  async pick(label) {
    const exact = typeof label === 'string' && new RegExp(`^\\s*${label.replace(/[^\w\s]/g, '\\$&')}\\s*$`);
    const labels = this.#rows.locator('.quick-input-list-row:first-child .label-name');
    const row = labels.filter({ hasText: exact || label }).first();
    await until(
      async () => `the row ${label} among ${JSON.stringify(await labels.allTextContents())}`,
      () => row.isVisible(),
    );
    const widget = this.page.locator('.quick-input-widget');
    const shown = async () => (await widget.isVisible()) && (await widget.innerText());
    const before = await shown();
    await row.click();
    // A prompt stays up until the next one shows, and may have a row of the same name. Some rows bring it back as it was.
    for (const end = Date.now() + 2000; Date.now() < end && (await shown()) === before;) await this.#nextFrame();
  }

  /** Clicks a button in a prompt's title, such as the gear, by its label (text or a RegExp). */
  clickTitleButton(label) {
    return this.page.locator('.quick-input-titlebar').getByLabel(label).click();
  }

  // Reading the window

  /** Waits until the live preview is in front and has this text, as `panel.text` writes it. */
  async previewShows(text) {
    await this.panel.expectFront('Collate');
    await until(
      async () => `${text} in the preview, which shows: ${await this.panel.text()}`,
      async () => {
        const { isPreview, isBusy } = await this.panel.read();
        return isPreview && !isBusy && (await this.panel.text()).includes(text);
      },
    );
  }

  /** Waits for a quick pick or input box whose title, placeholder or message has this text or matches this RegExp. */
  async prompt(wanted = '') {
    const widget = this.page.locator('.quick-input-widget');
    const read = async () => `${await this.#input.getAttribute('placeholder')}\n${await widget.innerText()}`;
    await until(`the prompt ${wanted}`, async () => (await widget.isVisible()) && contains(await read(), wanted));
  }

  /** Waits for a quick pick, and resolves to the `{ label, description, detail }` of its rows in view. */
  async quickPickRows() {
    await this.#rows.first().waitFor();
    return this.#rows.evaluateAll((rows) =>
      rows
        .sort((a, b) => a.dataset.index - b.dataset.index)
        .map((row) => {
          // Rows are reused, and a hidden part still holds the text of an earlier prompt.
          const read = (selector) => row.querySelector(selector)?.innerText.trim() ?? '';
          const detail = read('.quick-input-list-label-meta');
          return { label: read('.label-name'), description: read('.label-description'), detail };
        }),
    );
  }

  /** The whole, exact text of the editor in front in the active or given group; of a diff, its right side. */
  async text(group) {
    return (await this.#call('document', group))?.text;
  }

  async expectText(expected, group) {
    let text;
    await until('the text', async () => (text = await this.text(group)) === expected).catch(() => {});
    assert.equal(text, expected);
  }

  async languageId(group) {
    return (await this.#call('document', group))?.languageId;
  }

  /** The text of each selection in the active editor. */
  selectedText() {
    return this.#call('selectedText');
  }

  /** The labels of the tabs, in all groups or the given one. */
  tabs(group) {
    return this.#call('tabs', group);
  }

  /** The files of Collate's `dist` that the Node extension host has loaded on its own thread. */
  loadedBundles() {
    return this.#call('loadedBundles');
  }

  /** Waits for a notification that has this text or matches this RegExp. */
  async notification(wanted = '') {
    const message = this.page.locator('.notification-list-item-message', { hasText: wanted });
    const toast = this.page.locator('.notification-toast', { has: message }).first();
    await toast.waitFor();
    return {
      message: await toast.locator('.notification-list-item-message').textContent(),
      buttons: await toast.locator('.monaco-button').allTextContents(),
      click: (label) => toast.getByRole('button', { name: label, exact: true }).click(),
    };
  }

  /** The status bar's text, once it has this text or matches this RegExp. */
  async statusBar(wanted = '') {
    let text;
    await until(
      () => `${wanted} in the status bar, which shows: ${text}`,
      async () =>
        contains((text = (await this.page.locator('.part.statusbar').innerText()).replace(/\s+/g, ' ')), wanted),
    );
    return text;
  }

  /** `options` are Playwright's, such as `clip`. */
  async screenshot(file, options) {
    await this.page.screenshot({ path: file, animations: 'disabled', ...options });
  }

  get #input() {
    return this.page.locator('.quick-input-box input');
  }

  get #rows() {
    return this.page.locator('.quick-input-list .monaco-list-row').filter({ visible: true });
  }

  #nextFrame() {
    return this.page.evaluate(() => new Promise((resolve) => globalThis.requestAnimationFrame(resolve)));
  }
}
