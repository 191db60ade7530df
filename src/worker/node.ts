// The entry of a worker thread. The extension also loads it on its own thread, for light work.
import { parentPort, workerData } from 'node:worker_threads';
import { runOnFile, withLists, withTexts } from './files/tasks';
import { WORKER_MARK, type Call } from './protocol';
import { perform, serve } from './serve';

async function performWithFiles({ task, request, argument }: Call): Promise<unknown> {
  const { disk } = request;
  if (disk) request.onStage?.('Reading');
  if (task === 'file' && disk) return runOnFile({ ...request, disk }, String(argument));
  return perform({ task, request: await withTexts(request), argument: await withLists(argument) });
}

if (workerData === WORKER_MARK) {
  parentPort?.on(
    'message',
    (call: Call) => void serve(call, (reply) => parentPort?.postMessage(reply), performWithFiles),
  );
}

export { serve };
