import * as vscode from 'vscode';
import { CollateError, grammarFilesFor, type Request } from '../core';
import type { Call } from '../worker/protocol';
import { messageOf } from './messages';

/** Reads the compiled grammars, each once. `workspace.fs` reaches the extension's folder in every kind of host. */
export class GrammarFiles {
  private readonly known = new Map<string, Uint8Array>();

  constructor(private readonly extensionUri: vscode.Uri) {}

  /** The names of the files that have been read. */
  get names(): string[] {
    return [...this.known.keys()];
  }

  /** Nothing for a request without a cursor or a selection, since only those are looked up in a syntax tree. */
  async neededBy(request: Request): Promise<Call['grammarFiles']> {
    return request.selections?.length ? this.of(request) : undefined;
  }

  /** The files for the request's language, whether or not it has a cursor. */
  async of(request: Request): Promise<Call['grammarFiles']> {
    return new Map(
      await Promise.all(grammarFilesFor(request).map(async (name) => [name, await this.read(name)] as const)),
    );
  }

  private async read(name: string): Promise<Uint8Array> {
    try {
      const uri = vscode.Uri.joinPath(this.extensionUri, 'dist', 'grammars', name);
      const bytes = this.known.get(name) ?? (await vscode.workspace.fs.readFile(uri));
      this.known.set(name, bytes);
      return bytes;
    } catch (problem) {
      throw new CollateError(`Collate cannot read its grammar ${name}, so nothing was changed. ${messageOf(problem)}`);
    }
  }
}
