import type { FromPage } from './messages';

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const editor = acquireVsCodeApi();

export function send(message: FromPage): void {
  editor.postMessage(message);
}
