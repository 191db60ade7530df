// Where a document's comments are, and how to write one, whatever its format.
import { languageOf } from '../languages';
import { entryRulesOf } from '../languages/entries';
import { javascript } from '../languages/javascript';
import type { Language } from '../syntax/language';
import { Lexer } from '../syntax/lexer';
import { trimRange, wholeLines, type Range } from '../text/lines';
import { rangeAt } from '../text/spans';
import { ParsedCode } from './code/tree/parsed';
import type { Document } from '../formats/format';
import { hintedFormat } from '../formats/hints';
import { allowsComments, json } from '../formats/json/format';
import { fencesOf, frontMatterOf } from '../formats/markdown/blocks';
import { markdown } from '../formats/markdown/format';
import { yaml } from '../formats/yaml/format';
import { yamlComments } from '../formats/yaml/library';

/** Gives the comment that holds the character at an offset. */
export type CommentAt = (offset: number) => Range | undefined;

/** A text without a syntax of its own may have comment lines of any usual kind. */
const USUAL_COMMENT = /^\s*(?:#|\/[/*]|;|%|--|<!--)/;

function among(comments: readonly Range[]): CommentAt {
  return (offset) => rangeAt(comments, offset);
}

function inLines(text: string, pattern: RegExp): CommentAt {
  return (offset) => {
    const line = wholeLines(text, { start: offset, end: offset });
    return pattern.test(text.slice(line.start, line.end)) ? trimRange(text, line) : undefined;
  };
}

function lexed(text: string, language: Language): CommentAt {
  const lexer = new Lexer(text, language);
  lexer.read(0);
  return among(lexer.comments);
}

/** Only comments that start a line count, since one within a line is most often quoted as code. */
function inMarkdown(text: string): CommentAt {
  const fenceAt = among(fencesOf(text));
  const comments = [...text.matchAll(/^[\ufeff \t]*(<!--(?:(?!<!--)[^])*?-->)/gm)].map(({ index, 0: all, 1: own }) => ({
    start: index + all.length - own.length,
    end: index + all.length,
  }));
  return among(comments.filter(({ start }) => !fenceAt(start)));
}

export function commentsOf(document: Document): CommentAt {
  const { text } = document;
  const format = hintedFormat(document);
  if (format === yaml) return among(yamlComments(text));
  if (format === json) return lexed(text, javascript);
  if (format === markdown) return inMarkdown(text);
  const rules = format ? undefined : entryRulesOf(document);
  const language = format || rules ? undefined : languageOf(document);
  if (!language) return inLines(text, rules?.comment ?? USUAL_COMMENT);
  const parsed = ParsedCode.of(text, language);
  return parsed ? (offset) => parsed.commentAt(offset) : lexed(text, language);
}

/** Whether a region of a document is a fence of Markdown, whose code is only shown. */
export function isExample(whole: Document, { start }: Pick<Range, 'start'>): boolean {
  return hintedFormat(whole) === markdown && frontMatterOf(whole.text)?.start !== start;
}

/** Whether the document's reader passes over comments. That of a table or of plain text takes them as items. */
export function readsPastComments(document: Document): boolean {
  const format = hintedFormat(document);
  if (format) return [yaml, json, markdown].some((one) => one === format);
  return (entryRulesOf(document) ?? languageOf(document)) !== undefined;
}

/** What starts and ends a new comment. It is nothing where a comment would break the file for other programs. */
export function commentMarksOf(document: Document): readonly [open: string, close?: string] | undefined {
  const format = hintedFormat(document);
  if (format === json) return allowsComments(document) ? ['//'] : undefined;
  if (format === markdown) return ['<!--', '-->'];
  if (format) return format === yaml ? ['#'] : undefined;
  const marks = entryRulesOf(document) ? undefined : languageOf(document)?.comments;
  if (!marks) return ['#'];
  return marks.line.length > 0 ? [marks.line[0]] : marks.block;
}
