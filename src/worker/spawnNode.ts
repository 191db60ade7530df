import { Worker } from 'node:worker_threads';
import { WORKER_MARK, type Reply, type SpawnThread } from './protocol';

/** In Electron all threads share 4 GB, and running out of that would end the extension host rather than the worker. */
const MAX_HEAP_MEGABYTES = process.versions.electron === undefined ? 4096 : 2560;

export function nodeThreads(script: string, heapMegabytes = MAX_HEAP_MEGABYTES): SpawnThread {
  return (listener) => {
    const worker = new Worker(script, {
      workerData: WORKER_MARK,
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes },
    });
    worker.on('message', (reply: Reply) => listener.onReply(reply));
    worker.on('error', (problem: NodeJS.ErrnoException) => {
      const isFull = problem.code === 'ERR_WORKER_OUT_OF_MEMORY';
      listener.onDeath(isFull ? `it needed more memory than the limit of ${heapMegabytes} MB` : problem.message);
    });
    worker.on('exit', (code) => listener.onDeath(`its worker ended with code ${code}`));
    return {
      send: (message) => worker.postMessage(message),
      async stop() {
        await worker.terminate();
      },
    };
  };
}
