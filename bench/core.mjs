// The benchmarks measure the built core. Its types come from the source, so that they can be checked before a build.
import { createRequire } from 'node:module';

/** @type {typeof import('../src/library')} */
export const { prepare, run } = createRequire(import.meta.url)('../dist/core.js');
