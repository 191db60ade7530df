// The entry of a worker thread.
import { parentPort } from 'node:worker_threads';
import type { Call } from './protocol';
import { serve } from './serve';
import { tasks, type Tasks } from './tasks';

parentPort?.on('message', (call: Call) =>
  serve(tasks[call.task as keyof Tasks], call, (reply) => parentPort?.postMessage(reply)),
);
