import { CollateError } from '../../errors';
import type { Collection } from '../../model/collection';
import { altered } from '../../model/construct';
import { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import { childrenOf, Kind, originsOf, type Value } from '../../model/value';
import type { Step } from '../../operations/definition';
import type { OtherDocument } from '../../operations/options/lists';
import { asOneList, listsAtPath } from '../paths/lists';
import { expectationsOfOthers } from './expectations';
import { locateFor, type Intent } from './intent';

/** A decoded element takes hundreds of bytes, so longer arrays than this are decoded an element at a time. */
const MAX_DECODED_CHARACTERS = 1_000_000;

/** Whether a step works on several lists but names none, so that they must be found in the document. */
export function takesListsFromDocument({ operation, options }: Step): boolean {
  return 'with' in operation.options && options.with === undefined && (operation.needsLists?.(options) ?? true);
}

export function readOther(document: OtherDocument, intent?: Intent): Collection {
  try {
    if (document.path !== undefined) return asOneList(listsAtPath(document, document.path));
    return locateFor({ takesEveryLine: intent?.takesEveryLine, leavesSource: true, wantsOneList: true }, document)()
      .collection;
  } catch (problem) {
    if (!(problem instanceof CollateError)) throw problem;
    const { place } = problem.details;
    throw new CollateError(`In ${document.fileName ?? 'the other list'}: ${problem.message}`, {
      place: place && document.uri !== undefined ? { ...place, uri: document.uri } : undefined,
    });
  }
}

/** The lists that a step's option `with` holds. What was assumed in reading them goes to `notes`. */
export function listsGivenTo(step: Step, intent: Intent, { note }: Notes): { collection: Collection; uri?: string }[] {
  return ((step.options.with ?? []) as readonly OtherDocument[]).map((document) => {
    const collection = readOther({ ...document, expects: expectationsOfOthers(step) }, intent);
    // The prompted wording would lead to the options of the first list, so the plain one is always used.
    for (const [text] of collection.notes ?? []) note(`In ${document.fileName ?? 'the other list'}: ${text}`);
    return { collection, uri: document.uri };
  });
}

export function isList(value: Value): boolean {
  return value.kind === Kind.Array && !value.isRow;
}

/** The elements of an array of arrays, each as a list. */
export function listsWithin(list: List): List[] {
  const arrays = list.values();
  if (!arrays.every(isList)) {
    throw new CollateError(
      'This operation needs several lists: name the others in the option with, make several selections, or use an array of arrays.',
      {
        prompted:
          'This operation needs several lists: choose another, make several selections, or use an array of arrays.',
      },
    );
  }
  if (arrays.length === 0) return [List.of([])];
  const characters = arrays.reduce((sum, { span }) => sum + (span ? span.end - span.start : 0), 0);
  return arrays.map((array) => {
    const traced = { from: () => originsOf(array) };
    const { span, children, items } = array;
    const elements = characters > MAX_DECODED_CHARACTERS && !children && !items && span?.syntax.elements?.(span);
    return elements
      ? List.build(elements.length, (position) => altered(elements.valueAt(position), traced))
      : List.of(childrenOf(array).map((child) => altered(child, traced)));
  });
}
