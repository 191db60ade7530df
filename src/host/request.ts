import type { RawStep } from '../core';
import { findOperation, type RawOptions } from '../core/catalogue';
import type { WorkerList, WorkerRequest } from '../worker/protocol';
import type { Invocation } from './invocation';
import { asArray } from './steps';

/** The defaults that the setting `collate.indexBase` gives to an operation's options. */
export function configuredDefaults(op: string, indexBase: unknown): RawOptions {
  return 'base' in findOperation(op).options ? { base: indexBase } : {};
}

export function withDefaults(step: RawStep, indexBase: unknown): RawStep {
  return step.base === undefined ? { ...step, ...configuredDefaults(step.op, indexBase) } : step;
}

/** What the core needs to carry out an invocation. `lists` are those that `referencesIn` names, once they are read. */
export function buildRequest(
  source: Omit<WorkerRequest, 'steps'>,
  invocation: Invocation,
  lists: readonly WorkerList[],
  indexBase: unknown,
): WorkerRequest {
  const unused = [...lists];
  const steps = invocation.steps.map((step) => ({
    ...withDefaults(step, indexBase),
    with: step.with && unused.splice(0, asArray(step.with).length),
  }));
  return { ...source, ...invocation, format: invocation.format ?? source.format, steps };
}
