import { lineAndColumn, type Range } from './text/lines';

/** A place in a text. Lines and columns count from 1, as the editor shows them. */
export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
  /** Set when the place is in a list given by `with` rather than in the document itself. */
  readonly uri?: string;
}

export interface ErrorDetails {
  readonly place?: LineAndColumn;
  /** The option that settles an ambiguity, so that the editor can ask for it and try again. */
  readonly option?: string;
  /**
   * `noList` says that no list was found, so that the editor can offer to work on lines instead. `tooLarge` says that the
   * text is past a limit of its reader, which is no sign that it has another format. `objectMembers` says that the
   * steps may be for a list within the object at the cursor, so that the editor can ask which. `unknownField` says
   * that no item has a field, which another list of the document may still have.
   */
  readonly code?: 'noList' | 'tooLarge' | 'objectMembers' | 'unknownField';
  /** The message without its advice, for a prompt that offers the choices itself. */
  readonly headline?: string;
  /** If the message names options: the message for a user who answered prompts, and so has not seen those names. */
  readonly prompted?: string;
}

/** A problem with the input or the options. Its message is written for the user. */
export class CollateError extends Error {
  override readonly name = 'CollateError';

  constructor(
    message: string,
    readonly details: ErrorDetails = {},
    /** The message without the line and column that start it, for reporting the same problem at another place. */
    readonly reason = message,
  ) {
    super(message);
  }
}

export function errorAt(text: string, offset: number, reason: string): CollateError {
  const place = lineAndColumn(text, offset);
  return new CollateError(`Line ${place.line}, column ${place.column}: ${reason}`, { place }, reason);
}

/** Gives an error that has a place its `prompted` wording, which starts with the same line and column. */
export function withPromptedReason(error: CollateError, reason: string): CollateError {
  const prompted = error.message.slice(0, -error.reason.length) + reason;
  return new CollateError(error.message, { ...error.details, prompted }, error.reason);
}

/**
 * Names the option that resolves an error. A script gets the cause followed by `advice`. The editor shows the cause
 * alone, above a prompt for that option.
 */
export function resolvableBy(option: string, cause: CollateError, advice: string): CollateError {
  return new CollateError(`${cause.message} ${advice}`, {
    ...cause.details,
    option,
    headline: cause.message,
    prompted: cause.message,
  });
}

/** Refuses to guess at a list. `headline` and `advice` are sentences without a full stop. */
export function noListError(headline: string, advice: string, place?: LineAndColumn): CollateError {
  const message = `${headline}. ${advice}, or set format to lines to work on plain lines.`;
  return new CollateError(message, { code: 'noList', headline, place, prompted: `${headline}. ${advice}.` });
}

export function noListAtCursorError(): CollateError {
  return noListError('No list at the cursor', 'Put the cursor in a list, select the items');
}

export function isNoListError(problem: unknown): problem is CollateError {
  return problem instanceof CollateError && problem.details.code === 'noList';
}

export function mergeConflictError(text: string, conflict: Range): CollateError {
  return errorAt(text, conflict.start, 'a merge conflict starts here. Resolve it first.');
}

export function misfitError(): CollateError {
  return new CollateError(
    'The result does not fit in the place of the items, because it has another shape or format. Send it to a new document instead.',
  );
}

/** The result of a reading that is only being tried, or nothing if the text does not allow it. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (problem) {
    if (problem instanceof CollateError) return undefined;
    throw problem;
  }
}

/**
 * Runs work, and turns a stack overflow or a failed allocation into a `CollateError`, in case the checks in `limits.ts`
 * missed it. The runtime gives these errors no code, so only their messages tell them apart.
 */
export function withinLimits<T>(work: () => T): T {
  try {
    return work();
  } catch (problem) {
    if (!(problem instanceof RangeError)) throw problem;
    if (problem.message.includes('call stack'))
      throw new CollateError('The text is nested deeper than the limit of what Collate can read.');
    if (/length|alloc|size/i.test(problem.message))
      throw new CollateError('The result is larger than the limit of what fits in memory.');
    throw problem;
  }
}

export function misreadError(hint: string): CollateError {
  return new CollateError(
    `Nothing was changed, because the items would have a different meaning in their new order. ${hint}`,
  );
}
