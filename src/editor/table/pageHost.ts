import * as vscode from 'vscode';
import type { ToPage, View } from '../../panel/messages';
import { TABLE_VIEW } from '../contributedNames';
import { pageHtml } from './html';

/** A view that has not appeared by then is not waited for. */
const APPEARING_MILLISECONDS = 3000;

/**
 * The Collate view, and the messages to and from its page. VS Code may restore the view at start-up, so this is part
 * of activation and knows nothing of tables.
 */
export class PageHost implements vscode.WebviewViewProvider, vscode.Disposable {
  private container?: vscode.WebviewView;
  private view?: View;
  private readonly received = new vscode.EventEmitter<unknown>();
  private readonly visibilityChanged = new vscode.EventEmitter<void>();
  readonly onDidReceive = this.received.event;
  readonly onDidChangeVisibility = this.visibilityChanged.event;
  // Loading the page anew would delay the first preview of every prompt. It holds only the rows that were in view.
  private readonly registration = vscode.window.registerWebviewViewProvider(TABLE_VIEW, this, {
    webviewOptions: { retainContextWhenHidden: true },
  });

  constructor(private readonly extensionUri: vscode.Uri) {}

  get isVisible(): boolean {
    return this.container?.visible ?? false;
  }

  resolveWebviewView(container: vscode.WebviewView): void {
    const { webview } = container;
    const folder = vscode.Uri.joinPath(this.extensionUri, 'dist');
    this.container = container;
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
    webview.onDidReceiveMessage((message: { kind?: unknown } | null | undefined) => {
      if (message?.kind === 'ready') this.show(this.view);
      else this.received.fire(message);
    });
    webview.html = pageHtml(webview, folder);
    container.onDidChangeVisibility(() => this.visibilityChanged.fire());
    container.onDidDispose(() => {
      if (this.container === container) this.container = undefined;
      this.visibilityChanged.fire();
    });
    this.visibilityChanged.fire();
  }

  /** The view is kept for a page that has yet to load. */
  show(view: View | undefined): void {
    this.view = view;
    this.send({ kind: 'view', view });
  }

  send(message: ToPage): void {
    void this.container?.webview.postMessage(message);
  }

  /** Brings the view to the front, and leaves the focus where it is. Only its command can open a view the first time. */
  async reveal(): Promise<void> {
    await vscode.commands.executeCommand(`${TABLE_VIEW}.focus`, { preserveFocus: true });
    // The command does not wait for the view.
    if (this.isVisible) return;
    await new Promise<void>((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        listener.dispose();
        resolve();
      };
      const timer = setTimeout(finish, APPEARING_MILLISECONDS);
      const listener = this.onDidChangeVisibility(finish);
    });
  }

  focus(): void {
    this.container?.show();
  }

  dispose(): void {
    vscode.Disposable.from(this.registration, this.received, this.visibilityChanged).dispose();
  }
}
