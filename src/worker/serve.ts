import type { Request } from '../core/engine/request';
import { CollateError, withinLimits } from '../core/errors';
import type { Call, Reply } from './protocol';
import { tasks, type Tasks } from './tasks';

/** Runs one of the tasks that need nothing but the call. */
export function perform({ task, request, argument }: Call): unknown {
  const run = tasks[task as keyof Tasks] as (request: Request, argument: unknown) => unknown;
  return withinLimits(() => run(request, argument));
}

/** Answers one call. Whatever goes wrong becomes a reply, so that the thread can take the next. */
export async function serve(
  call: Call,
  reply: (reply: Reply) => void,
  work: (call: Call) => unknown = perform,
): Promise<void> {
  try {
    const onStage = (stage: string): void => reply({ kind: 'progress', stage });
    reply({ kind: 'result', result: await work({ ...call, request: { ...call.request, onStage } }) });
  } catch (problem) {
    const message = problem instanceof Error ? problem.message : String(problem);
    reply({ kind: 'error', message, details: problem instanceof CollateError ? problem.details : undefined });
  }
}
