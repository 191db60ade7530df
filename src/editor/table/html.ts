import * as vscode from 'vscode';

/** The page may load its own script and style sheet from `folder`, and nothing else from anywhere. */
export function pageHtml(webview: vscode.Webview, folder: vscode.Uri): string {
  const addressOf = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const nonce = crypto.randomUUID();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Collate</title>
    <link rel="stylesheet" nonce="${nonce}" href="${addressOf('panel.css')}">
  </head>
  <body>
    <div id="root"></div>
    <script nonce="${nonce}" src="${addressOf('panel.js')}"></script>
  </body>
</html>`;
}
