import * as vscode from 'vscode';
import type { RawStep } from '../core';
import { findOperation, type RawOptions } from '../core/catalogue';
import type { WorkerRequest } from '../worker/protocol';
import { resolveLists } from './otherLists';
import type { Invocation } from '../host/invocation';
import { asArray } from '../host/listReferences';
import { referencesIn } from '../host/steps';
import { setting } from './settings';
import type { Subject } from './subject';

/** The defaults that the user's settings give to options. */
export function configuredDefaults(op: string, source: Subject): RawOptions {
  const base = setting('indexBase', source.settingsScope);
  return 'base' in findOperation(op).options ? { base } : {};
}

export function withDefaults(step: RawStep, source: Subject): RawStep {
  const defaults = Object.entries(configuredDefaults(step.op, source)).filter(([name]) => step[name] === undefined);
  return { ...step, ...Object.fromEntries(defaults) };
}

/** What the core needs to carry out an invocation. */
export async function requestFor(source: Subject, invocation: Invocation): Promise<WorkerRequest> {
  const lists = await resolveLists(referencesIn(invocation.steps), source);
  const steps = invocation.steps.map((step) => ({
    ...withDefaults(step, source),
    with: step.with && lists.splice(0, asArray(step.with).length),
  }));
  return { ...source.request, ...invocation, format: invocation.format ?? source.request.format, steps };
}

/** Whether the user gave a command arguments. The address that a menu passes does not count. */
export function hasArguments(args: unknown): boolean {
  return args !== undefined && args !== null && !(args instanceof vscode.Uri);
}
