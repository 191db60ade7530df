import type { RawStep } from '../core/engine/request';
import { findOperation } from '../core/operations';
import type { RawOptions } from '../core/operations/options/option';
import type { WorkerRequest } from '../worker/protocol';
import { readLists } from './otherLists';
import type { Invocation } from './plain/invocation';
import { setting } from './settings';
import type { Subject } from './source';

/** The defaults that the user's settings give to options. */
export function configuredDefaults(op: string, source: Subject): RawOptions {
  const base = setting('indexBase', source.scope);
  return 'base' in findOperation(op).options ? { base } : {};
}

async function completeStep(step: RawStep, source: Subject): Promise<RawStep> {
  const defaults = Object.entries(configuredDefaults(step.op, source)).filter(([name]) => step[name] === undefined);
  return { ...step, ...Object.fromEntries(defaults), with: await readLists(step.with, source) };
}

/** What the core needs to carry out an invocation. */
export async function requestFor(source: Subject, invocation: Invocation): Promise<WorkerRequest> {
  const steps = await Promise.all(invocation.steps.map((step) => completeStep(step, source)));
  return { ...source.request, ...invocation, steps };
}
