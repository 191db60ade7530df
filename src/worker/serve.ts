import type { Request } from '../core/engine/request';
import { CollateError, withinLimits } from '../core/errors';
import type { Call, Reply } from './protocol';

export type Task = (request: Request, argument: never) => unknown;

/** Answers one call. Whatever goes wrong becomes a reply, so that the thread can take the next. */
export function serve(task: Task, { request, argument }: Call, reply: (reply: Reply) => void): void {
  try {
    const onStage = (stage: string): void => reply({ kind: 'progress', stage });
    reply({ kind: 'result', result: withinLimits(() => task({ ...request, onStage }, argument as never)) });
  } catch (problem) {
    const message = problem instanceof Error ? problem.message : String(problem);
    reply({ kind: 'error', message, details: problem instanceof CollateError ? problem.details : undefined });
  }
}
