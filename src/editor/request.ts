import * as vscode from 'vscode';
import type { WorkerRequest } from '../worker/protocol';
import { resolveLists } from './otherLists';
import type { Invocation } from '../host/invocation';
import { buildRequest } from '../host/request';
import { referencesIn } from '../host/steps';
import { setting } from './settings';
import type { Subject } from './subject';

/** Reads the other lists of an invocation, and makes its request. */
export async function requestFor(source: Subject, invocation: Invocation): Promise<WorkerRequest> {
  const lists = await resolveLists(referencesIn(invocation.steps), source);
  return buildRequest(source.request, invocation, lists, setting('indexBase', source.settingsScope));
}

/** Whether the user gave a command arguments. The address that a menu passes does not count. */
export function hasArguments(args: unknown): boolean {
  return args !== undefined && args !== null && !(args instanceof vscode.Uri);
}
