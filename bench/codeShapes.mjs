// TypeScript files of 5,000 lines. § marks the cursor.

/**
 * @param {number} count
 * @param {(name: string) => string} write Is given different names, out of order.
 */
const repeated = (count, write) =>
  Array.from({ length: count }, (_, at) => write(`item${(at * 7919) % 10007}`)).join('');

const USER = 'interface User {\n  §name: string;\n  id: number;\n  email?: string;\n}\n';

/** @param {string} name */
const functionNamed = (name) =>
  `/** Sums up ${name}. */\nexport function ${name}(rows: Row[], limit = 10): number {\n` +
  '  return rows.filter((row) => row.size < limit).reduce((sum, row) => sum + row.size, 0);\n}\n\n';

/** @param {string} name */
const methodNamed = (name) =>
  `  /** Finds ${name}. */\n  ${name}(key: string): number {\n    return this.sizes.get(key) ?? 0;\n  }\n\n`;

/** @type {Record<string, () => string>} */
export const codeShapes = {
  'A small interface among 999 functions': () => USER + repeated(999, functionNamed),
  'A small interface after 4,995 statements': () =>
    repeated(4995, (name) => `export const ${name} = load('${name}', 1);\n`) + USER,
  'An interface of 4,998 members': () => `interface Big {§\n${repeated(4998, (name) => `  ${name}?: string;\n`)}}\n`,
  'A class of 1,000 methods': () => `class Big {§\n${repeated(1000, methodNamed).trimEnd()}\n}\n`,
  'A class of 4,998 fields': () => `class Big {§\n${repeated(4998, (name) => `  private ${name} = 0;\n`)}}\n`,
};
