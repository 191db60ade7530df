import * as vscode from 'vscode';
import { CollateError, type Range } from '../../core';
import { baseName } from '../documents';
import type { ListReference } from '../../host/steps';
import { asRefusal } from '../messages';
import { movedSelection, movedStart, type Selection, type TextChange } from '../movedOffsets';
import { EditorSubject, type Subject } from '../subject';

type RangesOf = (request: Subject['request']) => Promise<readonly Range[]>;

/** A place in a document that keeps pointing at one list while the document is edited. It holds no copy of the text. */
export class FollowedSource {
  readonly document: vscode.TextDocument;
  private readonly editor: vscode.TextEditor;
  private readonly format: Subject['request']['format'];
  private selections: readonly Selection[];
  /** Where the list's first item starts. */
  private listStart?: number;
  private isEdited = false;
  /** The clipboard is read once, since the table's own Copy button changes it. */
  private clipboard?: string;

  constructor({ editor, document, request }: EditorSubject) {
    this.editor = editor;
    this.document = document;
    this.format = request.format;
    this.selections = request.selections ?? [];
  }

  get name(): string {
    return baseName(this.document.uri);
  }

  noteList(ranges: readonly Range[]): void {
    this.listStart = ranges.at(0)?.start;
    this.isEdited = false;
  }

  moveAlong(changes: readonly TextChange[]): void {
    this.selections = this.selections.map((selection) => changes.reduce(movedSelection, selection));
    if (this.listStart !== undefined) this.listStart = changes.reduce(movedStart, this.listStart);
    this.isEdited = true;
  }

  /** The document as it is now, with the selections where they have moved to. */
  async capture(references: readonly ListReference[], rangesOf: RangesOf): Promise<EditorSubject> {
    if (references.some((list) => 'clipboard' in list)) this.clipboard ??= await vscode.env.clipboard.readText();
    const subject = new EditorSubject(this.editor);
    subject.clipboard = this.clipboard;
    subject.request = { ...subject.request, format: this.format, selections: this.selections };
    const cursor = await this.cursorInList(subject.request, rangesOf);
    if (cursor !== undefined && !subject.isChanged) {
      this.selections = [[cursor, cursor]];
      subject.request = { ...subject.request, selections: this.selections };
    }
    return subject;
  }

  /**
   * An edit that rewrites the text around a cursor, as a sort does, can leave it in a list within an item. This finds a
   * place for the cursor that still means the list that it meant before.
   */
  private async cursorInList(request: Subject['request'], rangesOf: RangesOf): Promise<number | undefined> {
    const { listStart, selections } = this;
    if (!this.isEdited || listStart === undefined || selections.length !== 1) return undefined;
    const [[start, end]] = selections;
    if (start !== end) return undefined;
    for (const cursor of new Set([start, listStart, Math.max(0, listStart - 1)])) {
      const ranges = await rangesOf({ ...request, selections: [[cursor, cursor]] }).catch(asRefusal);
      // If there is no list at any of the places, the table will say so.
      if (!(ranges instanceof CollateError) && ranges.at(0)?.start === listStart) return cursor;
    }
    return undefined;
  }
}
