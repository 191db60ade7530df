// The worker's side of marked lists. These tasks never read a file, whatever their steps and recipes name.
import {
  checkMarkers,
  isSameList,
  markList,
  fixMarkers,
  type EarlierRun,
  type MarkedFile,
  type MarkRequest,
  type Range,
} from '../core';
import type { Call } from './protocol';

/** What a task needs beside its request. */
export type MarkerOrder = Pick<MarkRequest, 'recipes' | 'recipe'> & EarlierRun;

const markerTasks = { checkMarkers, fixMarkers, markList, isSameList };

export type MarkerTask = keyof typeof markerTasks;

export function isMarkerTask(task: string): task is MarkerTask {
  return Object.hasOwn(markerTasks, task);
}

/** `onMarker` is first called with no marker, which starts the editor's clock. */
export function performMarkerTask(
  task: MarkerTask,
  { request, argument }: Call,
  onMarker: (marker?: Range) => void,
): unknown {
  onMarker();
  const file: MarkRequest & MarkedFile = {
    ...request,
    ...(argument as MarkerOrder),
    onMarker: ({ start, end }) => onMarker({ start, end }),
  };
  return markerTasks[task](file);
}
