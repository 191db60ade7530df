// JSON schemas that give completion and checking in keybindings.json and settings.json.
import { operations, readingOptions, schemaOf, type JsonSchema, type Options } from '../../src/core/catalogue';
import { operationCommands } from '../../src/host/commands';
import { commonOptions } from '../../src/host/invocation';

const LONGEST_INLINE = 150;
const reference = (name: string): JsonSchema => ({ $ref: `#/definitions/${name}` });

function objectWith(options: Options, extra: Record<string, JsonSchema>, required: string[] = []): JsonSchema {
  const schema = schemaOf(options);
  return {
    ...schema,
    properties: { ...extra, ...(schema.properties as object) },
    required: [...required, ...((schema.required as string[]) ?? [])],
  };
}

function when(name: string, values: readonly string[], then: JsonSchema): JsonSchema {
  return { if: { properties: { [name]: { enum: values } }, required: [name] }, then };
}

const op = {
  description: 'The operation.',
  enum: operations.map(({ id }) => id),
  enumDescriptions: operations.map(({ help }) => help),
};
const steps = { description: 'The steps, in order.', type: 'array', items: reference('step') };
const path = (description: string): JsonSchema => ({ description, type: 'string' });
const name = { description: 'The name of the recipe.', type: 'string' };

const step = {
  type: 'object',
  properties: { op },
  required: ['op'],
  allOf: operations.map(({ id, options }) =>
    when('op', [id], objectWith({ ...options, ...readingOptions }, { op: {} })),
  ),
};

/** Moves each large part that occurs more than once into `definitions`. Keys alone would otherwise fill a megabyte. */
function withDefinitions(schema: JsonSchema): JsonSchema {
  const definitions: Record<string, unknown> = {};
  const names = new Map<string, string>();
  const shared = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(shared);
    if (typeof value !== 'object' || value === null) return value;
    const result = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, shared(part)]));
    const text = JSON.stringify(result);
    if (
      text.length < LONGEST_INLINE ||
      !(typeof result.type === 'string' || Array.isArray(result.anyOf) || Array.isArray(result.enum))
    )
      return result;
    const id = names.get(text) ?? `part${names.size}`;
    names.set(text, id);
    definitions[id] = result;
    return reference(id);
  };
  const root = { allOf: [shared(schema)] };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...root,
    definitions: { step: shared(step), ...definitions },
  };
}

function keybindings(): JsonSchema {
  const takes = (ids: readonly string[], args: JsonSchema): JsonSchema =>
    when(
      'command',
      ids.map((id) => `collate.${id}`),
      { properties: { args } },
    );
  const allOf = [
    ...operations.map((operation) =>
      takes(
        operationCommands.filter((command) => command.operation === operation).map(({ id }) => id),
        schemaOf({ ...operation.options, ...commonOptions }),
      ),
    ),
    takes(['run', 'pickOperation', 'buildPipeline'], objectWith(commonOptions, { steps }, ['steps'])),
    takes(['showTable'], objectWith(readingOptions, { steps })),
    takes(['runRecipe'], objectWith(commonOptions, { name }, ['name'])),
    takes(
      ['runOnFile'],
      objectWith(
        readingOptions,
        { steps, file: path('The file to read. The active one if left out.'), saveAs: path('The new file.') },
        ['steps'],
      ),
    ),
    takes(['repeatLast'], schemaOf(commonOptions)),
  ];
  return { items: { allOf } };
}

function settings(): JsonSchema {
  const properties = { 'collate.recipes': { items: objectWith(commonOptions, { name, steps }, ['name', 'steps']) } };
  // A workspace file keeps its settings one level down.
  return { properties: { ...properties, settings: { properties } } };
}

/** By file name. */
export function schemas(): Record<string, JsonSchema> {
  return {
    'keybindings.schema.json': withDefinitions(keybindings()),
    'settings.schema.json': withDefinitions(settings()),
  };
}
