// The entry for describing operations and their options, and for wording messages about them.
// Code outside the core imports only this and `index.ts`.
export { FUNCTION_GLOSSARY } from './keys/expression/glossary';
export { findName } from './model/field';
export { conditionOptions } from './operations/condition';
export { FAMILIES, type Example, type Operation, type Variant } from './operations/definition';
export { findOperation, operations } from './operations';
export type { FieldDescription, Inspection, ItemChoice, ListDescription } from './operations/inspection';
export { oneOf } from './operations/options/basic';
export type { Respelling } from './operations/options/clusters';
export { equalityOptions, sortOptions } from './operations/options/comparison';
export type { OptionInput } from './operations/options/input';
export { listSources, type OtherDocument } from './operations/options/lists';
export {
  invalidOption,
  isRecord,
  parseOptions,
  schemaOf,
  type JsonSchema,
  type Option,
  type Options,
  type Parsed,
  type RawOptions,
} from './operations/options/option';
export { isReadingOption, readingOptions } from './operations/options/reading';
export { findRecipe } from './operations/recipes';
export { excerpt, formatCount, listed, plural, quoted } from './text/phrases';
