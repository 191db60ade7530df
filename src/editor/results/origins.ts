import * as vscode from 'vscode';
import { originsAt } from '../../core';
import { formatCount, plural } from '../../core/catalogue';
import { baseName, knownDocument, spanIn } from '../documents';
import type { ResultRegistry, SourceText } from './registry';

/** The editor's list of definitions grows slow beyond this. */
const MAX_LOCATIONS = 10_000;
const MAX_HOVER_LINES = 8;

interface ItemOrigins {
  readonly range: vscode.Range;
  readonly count: number;
  /** Empty if a source has changed. */
  readonly origins: readonly { location: vscode.Location; index: number }[];
}

export async function openIfUnchanged({ uri, snapshot }: SourceText): Promise<vscode.TextDocument | undefined> {
  const open = knownDocument(uri);
  // Opening an untitled document that was closed would create an empty one.
  if (!open && uri.scheme === 'untitled') return undefined;
  const document = open ?? (await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined));
  return document && snapshot.matches(document) ? document : undefined;
}

/** Leads from an item of a result back to where it came from: Go to Definition, and a hover. */
class OriginProvider implements vscode.DefinitionProvider, vscode.HoverProvider {
  constructor(private readonly results: ResultRegistry) {}

  async provideDefinition(
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.LocationLink[] | undefined> {
    const found = await this.find(document, position, MAX_LOCATIONS);
    return found?.origins.map(({ location }) => ({
      originSelectionRange: found.range,
      targetUri: location.uri,
      targetRange: location.range,
    }));
  }

  async provideHover(document: vscode.TextDocument, position: vscode.Position): Promise<vscode.Hover | undefined> {
    const found = await this.find(document, position, MAX_HOVER_LINES);
    if (!found) return undefined;
    const { count, origins, range } = found;
    const lines = origins.map(
      ({ location, index }) =>
        `Original index ${index}, line ${location.range.start.line + 1} of ${baseName(location.uri)}`,
    );
    if (origins.length === 0) lines.push('The source has changed or closed since this result was made.');
    else if (count > 1) lines.unshift(`From ${plural(count, 'item')}:`);
    if (origins.length > 0 && count > origins.length) lines.push(`… and ${formatCount(count - origins.length)} more`);
    const text = new vscode.MarkdownString();
    for (const line of lines) text.appendText(line).appendMarkdown('  \n');
    return new vscode.Hover(text, range);
  }

  private async find(
    document: vscode.TextDocument,
    position: vscode.Position,
    limit: number,
  ): Promise<ItemOrigins | undefined> {
    const record = this.results.of(document);
    const trace = record?.trace;
    const found = trace && originsAt(trace, document.offsetAt(position));
    if (!record || !trace || !found) return undefined;
    const range = spanIn(document, { start: trace.starts[found.range], end: trace.ends[found.range] });
    const sources = await Promise.all(record.sources.map(openIfUnchanged));
    const origins = [];
    for (let at = found.first; at < found.first + Math.min(found.count, limit); at++) {
      const source = sources[trace.documents[at]];
      if (!source) return { range, count: found.count, origins: [] };
      const place = spanIn(source, { start: trace.originStarts[at], end: trace.originEnds[at] });
      origins.push({ location: new vscode.Location(source.uri, place), index: trace.indexes[at] + record.indexBase });
    }
    return { range, count: found.count, origins };
  }
}

export function registerOrigins(results: ResultRegistry): vscode.Disposable {
  const provider = new OriginProvider(results);
  const selector = { scheme: 'untitled' };
  return vscode.Disposable.from(
    vscode.languages.registerDefinitionProvider(selector, provider),
    vscode.languages.registerHoverProvider(selector, provider),
  );
}
