import { launchWorkbench, until, workbench } from './workbench.mjs';

const LINUX = 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/138.0.0.0 Safari/537.36';
const MAC = LINUX.replace('X11; Linux x86_64', 'Macintosh; Intel Mac OS X 10_15_7');

/** Binds the key as Rewrap does, to a command that shows in the text. */
const standIn = (id, more) => ({
  publisher: id.split('.')[0],
  name: id.split('.')[1],
  contributes: {
    keybindings: [{ command: 'type', args: { text: '!' }, key: 'alt+q', when: 'editorTextFocus' }],
    ...more,
  },
});
const SETTING = {
  configuration: { properties: { 'rewrap.autoWrap.notification': { type: 'string', default: 'icon' } } },
};

async function within(options, use) {
  const window = await launchWorkbench({ userAgent: LINUX, ...options });
  await window.open('list.txt', 'a\na\n');
  await use(window);
}

describe('the chords', () => {
  it('leave Alt+Q to any fork of Rewrap from the start, and stay on macOS', () =>
    within({ extensions: [standIn('some.fork', SETTING)] }, async (window) => {
      await window.press('alt+q');
      await window.expectText('!a\na\n');
      const mac = await window.openWindow({ userAgent: MAC });
      await mac.open('mac.txt', 'a\na\n');
      await mac.press('ctrl+alt+q u');
      await mac.expectText('a\n');
    }));

  it('leave Alt+Q to an old Rewrap, which lacks the setting that tells', () =>
    within({ extensions: [standIn('stkb.rewrap')] }, async (window) => {
      await window.command('collate.reverse', {});
      await window.goTo(1);
      await window.press('alt+q');
      await window.expectText('!a\na\n');
    }));

  it('work as the first thing in a window, also with settings of Rewrap left over', () =>
    within({ settings: { 'rewrap.wrappingColumn': 100, 'rewrap.autoWrap.enabled': true } }, async (window) => {
      await window.press('alt+q u');
      await window.expectText('a\n');
    }));

  it('are turned off by collate.chords', async () => {
    await workbench.open('list.txt', 'a\na\n');
    await workbench.configure('collate.chords', false);
    try {
      await workbench.press(`${process.platform === 'darwin' ? 'ctrl+' : ''}alt+q u`);
      await until('the letter to be typed', async () => (await workbench.text()).endsWith('ua\na\n'));
    } finally {
      await workbench.configure('collate.chords', undefined);
    }
  });
});
