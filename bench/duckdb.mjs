// DuckDB is a large native package, so the project does not depend on it: `npm install --no-save @duckdb/node-api`.
import { createRequire } from 'node:module';
import { race } from './timing.mjs';

function load() {
  try {
    return createRequire(import.meta.url)('@duckdb/node-api');
  } catch (problem) {
    if (/** @type {NodeJS.ErrnoException} */ (problem).code === 'MODULE_NOT_FOUND') return undefined;
    throw problem;
  }
}

/** @param {string} file */
const quoted = (file) => `'${file.replaceAll("'", "''")}'`;

/**
 * The milliseconds in which DuckDB reads the CSV files and writes the result of a query, or nothing if it is not installed.
 * @param {(...tables: string[]) => string} query
 * @param {string[]} files
 * @param {string} output
 */
export async function timeDuckDb(query, files, output) {
  const library = load();
  if (!library) return undefined;
  const connection = await (await library.DuckDBInstance.create()).connect();
  const select = query(...files.map((file) => `read_csv(${quoted(file)})`));
  const [time] = await race([() => connection.run(`COPY (SELECT * FROM (${select})) TO ${quoted(output)}`)], 3);
  connection.closeSync();
  return time;
}
