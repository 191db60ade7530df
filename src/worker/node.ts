// The entry of a worker thread. The extension also loads it on its own thread, for light work.
import { parentPort, workerData } from 'node:worker_threads';
import { readFiles, writeResult } from './fileTasks';
import { WORKER_MARK, type Call, type FileOrder, type Message } from './protocol';
import { perform, serve } from './serve';

async function performWithFiles(unread: Call): Promise<unknown> {
  if (unread.request.disk) unread.request.onStage?.('Reading');
  const { call, codec } = await readFiles(unread);
  return call.task === 'file' ? writeResult(call.request, call.argument as FileOrder, codec) : perform(call);
}

if (workerData === WORKER_MARK) {
  parentPort?.on(
    'message',
    (message: Message) => void serve(message, (reply) => parentPort?.postMessage(reply), performWithFiles),
  );
}

export { serve };
