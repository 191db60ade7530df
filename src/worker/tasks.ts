import { computeChanges, type Changes } from '../core/engine/changes';
import { inspect } from '../core/engine/inspect';
import { computeDocument, type NewDocument } from '../core/engine/newDocument';
import { computePreview } from '../core/engine/preview';
import type { Request } from '../core/engine/request';
import { MAX_DOCUMENT_LENGTH } from './budget';
import type { Oversized } from './protocol';

/** `maxLength` is for the whole text once the changes are made. */
function changes(request: Request, maxLength: number): Changes | Oversized {
  const result = computeChanges(request);
  const length = result.edits.reduce(
    (sum, { start, end, text }) => sum + text.length - (end - start),
    request.text.length,
  );
  return result.edits.length > 0 && length > maxLength ? { oversizedLength: length } : result;
}

function document(request: Request, isForReading: boolean): NewDocument | Oversized {
  const result = computeDocument(request, isForReading);
  return result.text.length > MAX_DOCUMENT_LENGTH ? { oversizedLength: result.text.length } : result;
}

/** What the editor asks of the core, on its own thread or in a worker. Each takes a request and one more value. */
export const tasks = { changes, document, preview: computePreview, inspect };

export type Tasks = typeof tasks;
