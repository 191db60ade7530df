// Grammars are loaded into the bundle, because other tests need the core of the source to have none.
import { requestFor } from './helpers';
import { core, prepared } from './markerHelpers';

export const { run, checkMarkers, computeDocument } = core;

export async function loadGrammars(...fileNames) {
  for (const fileName of fileNames) await prepared({ fileName, text: '' });
}

export function apply(fileName, marked, ...steps) {
  return run(requestFor(fileName, marked, ...steps)).text;
}
