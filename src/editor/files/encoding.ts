import * as vscode from 'vscode';
import { isShown } from '../tabs';
import { baseName, knownDocument } from '../uris';

interface Manifest {
  readonly contributes?: { readonly languages?: readonly { readonly id: string; readonly extensions?: string[] }[] };
}

/** No API tells the language of a file that is not open. */
function languageByExtension(uri: vscode.Uri): string {
  const name = baseName(uri).toLowerCase();
  const languages = vscode.extensions.all.flatMap(
    ({ packageJSON }) => (packageJSON as Manifest).contributes?.languages ?? [],
  );
  return languages.find(({ extensions }) => extensions?.some((ending) => name.endsWith(ending)))?.id ?? 'plaintext';
}

/** The encoding that the editor has the file open in, or would open it in. The setting may differ by language. */
export function encodingOf(uri: vscode.Uri): string {
  const document = knownDocument(uri);
  if (document && isShown(document)) return document.encoding;
  const scope = { uri, languageId: document?.languageId ?? languageByExtension(uri) };
  return vscode.workspace.getConfiguration('files', scope).get('encoding', 'utf8');
}
