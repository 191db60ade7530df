// The entry of `dist/shared-core.js`, which the build gives to the editor's and the worker's bundles as their core.
export * from './core';
export * from './core/catalogue';
