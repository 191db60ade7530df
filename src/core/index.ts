// The entry for running steps: the tasks, what they take and give, and the errors that they throw.
// Code outside the core imports only this and `catalogue.ts`.
export { inspect } from './engine/inspect/inspect';
export type { Report } from './engine/run/evaluate';
export { KeptTargets } from './engine/run/keptTargets';
export { mapSteps, type RawStep, type Request } from './engine/run/request';
export { computeChanges, type Changes } from './engine/tasks/changes';
export { computeDocument, type Bar, type NewDocument } from './engine/tasks/newDocument';
export * from './engine/tasks/prompts';
export { computeText, run, type ResultText, type RunResult } from './engine/tasks/run';
export type { ResultDestination } from './engine/tasks/finish';
export { applyEdits, trimEdit, type Edit } from './engine/write/edits';
export { originsAt, type Trace } from './engine/write/trace';
export { CollateError, isNoListError, type ErrorDetails, type LineAndColumn } from './errors';
export { isSource, isUnformatted, mayBeTable } from './formats/detect';
export { MAX_CHARACTERS } from './limits';
export type { FileType } from './model/collection';
export {
  afterBreak,
  contentStart,
  hasBreak,
  lineAndColumn,
  lineEnd,
  lineEndingOf,
  lineStart,
  wholeLines,
  type Range,
} from './text/lines';
export { watchPatterns } from './text/patterns';
export { scanLines } from './text/spans';
export { grammarFilesFor, performTask, prepare } from './engine/run/prepare';
export type * from './engine/table/types';
export { editedSteps } from './engine/table/gestures';
export { openTable, type ResultTable } from './engine/table/resultTable';
export { checkMarkers, markersNeedGrammars, fixMarkers, type Fixes } from './markers/check';
export type { Finding, MarkedFile } from './markers/finding';
export { markList, type Marking, type MarkRequest } from './markers/markList';
export { isSameList, type EarlierRun } from './markers/sameList';
