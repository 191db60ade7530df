import type { Message, Reply, SpawnThread } from './protocol';

/** The part of the browser's `Worker` that is used. The project is typed without the DOM. */
declare class Worker {
  onmessage: (event: { data: Reply }) => void;
  onerror: (event: { message?: string }) => void;
  constructor(url: string);
  postMessage(message: Message): void;
  terminate(): void;
}

/** Starts web workers from the script's text, because the editor refuses to start one from a remote address. */
export function webThreads(readScript: () => PromiseLike<Uint8Array>): SpawnThread {
  let address: Promise<string> | undefined;
  return (listener) => {
    address ??= Promise.resolve(readScript()).then((script) =>
      URL.createObjectURL(new Blob([script], { type: 'text/javascript' })),
    );
    const started = address
      .then((url) => {
        const worker = new Worker(url);
        worker.onmessage = ({ data }) => listener.onReply(data);
        worker.onerror = ({ message = 'its worker failed' }) => listener.onDeath(message);
        return worker;
      })
      .catch((problem: unknown) => {
        address = undefined;
        listener.onDeath(`its worker could not start (${String(problem)})`);
        return undefined;
      });
    return {
      send: (message) => void started.then((worker) => worker?.postMessage(message)),
      stop: () => started.then((worker) => worker?.terminate()),
    };
  };
}
