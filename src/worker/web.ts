// The entry of a web worker.
import type { Message, Reply } from './protocol';
import { serve } from './serve';

interface WorkerScope {
  onmessage: (event: { data: Message }) => void;
  postMessage(reply: Reply): void;
}

const scope = globalThis as unknown as WorkerScope;
scope.onmessage = ({ data }) => void serve(data, (reply) => scope.postMessage(reply));
