// The worker's side of a `ReservedThread`.
import { KeptTargets } from '../core';
import type { Call } from './protocol';

let source: { readonly text: string; readonly keptTargets: KeptTargets } | undefined;

export function forgetSource(): void {
  source = undefined;
}

/** The call with the text and the targets that this thread keeps, if it asks for them. */
export function withKeptSource(call: Call): Call {
  if (call.keeping === undefined) return call;
  if (call.keeping === 'start') source = { text: call.request.text, keptTargets: new KeptTargets() };
  if (!source) throw new Error('The call came without its text, and the worker has none.');
  return { ...call, request: { ...call.request, ...source } };
}
