// The table panel's page. It draws what the editor's side sends, and sends back what the user does.
import { render } from 'preact';
import { send } from './channel';
import type { ToPage } from './messages';
import { Page } from './page';
import { PageState } from './pageState';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no element with the id "root".');

const state = new PageState(send);
addEventListener('message', (event: MessageEvent<ToPage>) => {
  state.receive(event.data);
  render(<Page state={state} />, root);
});
send({ kind: 'ready' });
