import { computeChanges } from '../core/engine/changes';
import { inspect } from '../core/engine/inspect';
import { computeDocument } from '../core/engine/newDocument';
import { computePreview } from '../core/engine/preview';

/** What the editor asks of the core, on its own thread or in a worker. Each takes a request and one more value. */
export const tasks = { changes: computeChanges, document: computeDocument, preview: computePreview, inspect };

export type Tasks = typeof tasks;
