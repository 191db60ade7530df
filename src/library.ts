// What scripts get from `dist/core.js`. Everything here must keep working in every later release.
export { CollateError, run, type Request, type RunResult } from './core';
