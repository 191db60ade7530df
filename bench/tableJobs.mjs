// Everyday jobs on a table of 300,000 rows. Each runs on bare cells, and on cells whose texts are all in quotes.
import { makeSales } from './data.mjs';

/** @import { Job } from './jobs.mjs' */

/**
 * How a script reads and writes one shape of CSV.
 * @typedef {object} Shape
 * @property {string} name
 * @property {(line: string) => string[]} split Gives the cells with their quotes.
 * @property {(cell: string) => string} unquote
 * @property {(text: string) => string} quote
 */

const SIZE = 300_000;

/** @type {Shape[]} */
const SHAPES = [
  { name: 'bare', split: (line) => line.split(','), unquote: (cell) => cell, quote: (text) => text },
  {
    name: 'quoted',
    split: (line) => line.match(/"[^"]*(?:""[^"]*)*"|[^,]+/g) ?? [],
    unquote: (cell) => (cell[0] === '"' ? cell.slice(1, -1).replaceAll('""', '"') : cell),
    quote: (text) => `"${text}"`,
  },
];

/**
 * @param {Shape} shape
 * @returns {Job[]}
 */
function jobsFor({ name: shapeName, split, unquote, quote }) {
  /** @param {object[]} records */
  const toCsv = (records) =>
    [
      Object.keys(records[0]),
      ...records.map((record) => Object.values(record).map((cell) => (typeof cell === 'string' ? quote(cell) : cell))),
    ].join('\n');
  /** @param {number} size */
  const sales = (size) => makeSales(size, { hasCommas: shapeName === 'quoted' });
  /** @param {string} text */
  const read = (text) => {
    const [header, ...lines] = text.split('\n');
    return { header, lines };
  };
  /** @param {string} line */
  const toRecord = (line) => {
    const [id, name, city, qty, price, date] = split(line).map(unquote);
    return { id: Number(id), name, city, qty: Number(qty), price: Number(price), date };
  };
  /** @type {(text: string, keyOf: (cells: string[]) => number) => string} */
  const sortedBy = (text, keyOf) => {
    const { header, lines } = read(text);
    const keyed = lines.map((line) => ({ line, key: keyOf(split(line)) })).sort((a, b) => a.key - b.key);
    return `${header}\n${keyed.map(({ line }) => line).join('\n')}`;
  };
  /** @type {(name: string, step: { op: string } & Record<string, unknown>, parts: Pick<Job, 'script'> & Partial<Job>) => Job} */
  const job = (name, step, parts) => ({
    name: `CSV ${name}, ${shapeName}`,
    isEveryday: true,
    memoryGoal: 8,
    size: SIZE,
    make: (size) => [toCsv(sales(size))],
    request: (text, other) => ({
      text,
      fileName: 'a.csv',
      steps: [other === undefined ? step : { ...step, with: { text: other, fileName: 'b.csv' } }],
    }),
    ...parts,
  });
  /** @type {(...verb: string[]) => Job['tool']} */
  const miller =
    (...verb) =>
    (file) => ['mlr', '--csv', ...verb, file];

  return [
    job(
      'set',
      { op: 'set', field: 'total', expr: 'qty * 2 + 1' },
      {
        script(text) {
          const { header, lines } = read(text);
          return `${header},total\n${lines.map((line) => `${line},${Number(split(line)[3]) * 2 + 1}`).join('\n')}`;
        },
        tool: miller('put', '$total = $qty * 2 + 1'),
        query: (table) => `SELECT *, qty * 2 + 1 AS total FROM ${table}`,
      },
    ),
    job(
      'summarize',
      { op: 'summarize', by: 'city', field: 'price', stats: 'sum' },
      {
        script(text) {
          const cents = new Map();
          for (const line of read(text).lines) {
            const cells = split(line);
            cents.set(cells[2], (cents.get(cells[2]) ?? 0) + Math.round(Number(cells[4]) * 100));
          }
          return ['city,sum', ...Array.from(cents, ([city, sum]) => `${city},${sum / 100}`)].join('\n');
        },
        tool: miller('stats1', '-a', 'sum', '-f', 'price', '-g', 'city'),
        query: (table) => `SELECT city, sum(price) FROM ${table} GROUP BY city`,
      },
    ),
    job(
      'compare',
      { op: 'compare', by: 'id' },
      {
        make(size) {
          const all = sales(Math.round(size * 1.01));
          const later = all.slice(-size).map((sale) => (sale.id % 50 === 0 ? { ...sale, qty: sale.qty + 1 } : sale));
          return [toCsv(all.slice(0, size)), toCsv(later)];
        },
        script(text, other) {
          const theirs = new Map(
            read(other)
              .lines.map(toRecord)
              .map((record) => [record.id, record]),
          );
          const [onlyFirst, both, changed] = /** @type {object[][]} */ ([[], [], []]);
          for (const own of read(text).lines.map(toRecord)) {
            const their = theirs.get(own.id);
            (their ? both : onlyFirst).push(own);
            theirs.delete(own.id);
            const names = /** @type {(keyof typeof own)[]} */ (Object.keys(own));
            const fields = their ? names.filter((name) => own[name] !== their[name]) : [];
            if (fields.length > 0)
              changed.push({
                key: own.id,
                fields: fields.map((field) => ({ field, first: own[field], second: their?.[field] })),
              });
          }
          const verdict = { equal: false, overlaps: true, subset: false, superset: false };
          return JSON.stringify({ ...verdict, onlyFirst, onlySecond: [...theirs.values()], both, changed });
        },
        meaning: JSON.parse,
      },
    ),
    job(
      'to JSON',
      { op: 'convert', to: 'json' },
      {
        script: (text) => JSON.stringify(read(text).lines.map(toRecord), null, 2),
        meaning: JSON.parse,
        tool: (file) => ['mlr', '--icsv', '--ojson', 'cat', file],
      },
    ),
    job(
      'join',
      { op: 'join', by: 'id' },
      {
        make(size) {
          const notes = sales(Math.round(size / 3)).map(({ id, name, date }) => ({
            id: id * 3,
            agent: name,
            paid: date,
          }));
          return [toCsv(sales(size)), toCsv(notes.reverse())];
        },
        script(text, other) {
          const theirs = new Map(
            read(other)
              .lines.map(split)
              .map(([id, ...rest]) => [id, rest.join(',')]),
          );
          const { header, lines } = read(text);
          const joined = [`${header},agent,paid`];
          for (const line of lines) {
            const added = theirs.get(split(line)[0]);
            if (added !== undefined) joined.push(`${line},${added}`);
          }
          return joined.join('\n');
        },
        tool: (file, other) => ['mlr', '--csv', 'join', '-j', 'id', '-f', other, file],
        query: (table, other) => `SELECT * FROM ${table} AS own JOIN ${other} AS other USING (id)`,
      },
    ),
    job(
      'filter',
      { op: 'filter', where: 'price > 500 && qty < 80' },
      {
        script(text) {
          const { header, lines } = read(text);
          const kept = lines.filter((line) => {
            const cells = split(line);
            return Number(cells[4]) > 500 && Number(cells[3]) < 80;
          });
          return `${header}\n${kept.join('\n')}`;
        },
        tool: miller('filter', '$price > 500 && $qty < 80'),
        query: (table) => `SELECT * FROM ${table} WHERE price > 500 AND qty < 80`,
      },
    ),
    job(
      'pluck',
      { op: 'pluck', fields: ['price', 'name'] },
      {
        script: (text) =>
          text
            .split('\n')
            .map((line) => {
              const cells = split(line);
              return `${cells[4]},${cells[1]}`;
            })
            .join('\n'),
        tool: miller('cut', '-o', '-f', 'price,name'),
        query: (table) => `SELECT price, name FROM ${table}`,
      },
    ),
    job(
      'sort by number',
      { op: 'sort', by: 'price' },
      {
        script: (text) => sortedBy(text, (cells) => Number(cells[4])),
        tool: miller('sort', '-nf', 'price'),
        query: (table) => `SELECT * FROM ${table} ORDER BY price`,
      },
    ),
    job(
      'sort by date',
      { op: 'sort', by: 'date' },
      {
        script: (text) => sortedBy(text, (cells) => Date.parse(unquote(cells[5]))),
        tool: miller('sort', '-f', 'date'),
        query: (table) => `SELECT * FROM ${table} ORDER BY date`,
      },
    ),
    job(
      'count',
      { op: 'count', by: 'city' },
      {
        script(text) {
          const counts = new Map();
          for (const line of read(text).lines) {
            const city = split(line)[2];
            counts.set(city, (counts.get(city) ?? 0) + 1);
          }
          return ['value,count', ...[...counts].sort((a, b) => b[1] - a[1])].join('\n');
        },
        tool: miller('count', '-g', 'city'),
        query: (table) => `SELECT city, count(*) FROM ${table} GROUP BY city`,
      },
    ),
    job(
      'pivot',
      { op: 'pivot', by: 'city', across: 'qty', field: 'price', stat: 'sum' },
      {
        script(text) {
          const [rows, columns] = [new Map(), new Set()];
          for (const line of read(text).lines) {
            const [, , city, qty, price] = split(line);
            if (!rows.has(city)) rows.set(city, new Map());
            columns.add(qty);
            rows.get(city).set(qty, (rows.get(city).get(qty) ?? 0) + Math.round(Number(price) * 100));
          }
          const body = Array.from(rows, ([city, cents]) => [
            city,
            ...Array.from(columns, (qty) => (cents.has(qty) ? cents.get(qty) / 100 : '')),
          ]);
          return [['city', ...columns], ...body].join('\n');
        },
        query: (table) => `PIVOT ${table} ON qty USING sum(price) GROUP BY city`,
      },
    ),
    job(
      'describe',
      { op: 'describe' },
      {
        script(text) {
          const { header, lines } = read(text);
          const rows = lines.map((line) => split(line).map(unquote));
          const described = header.split(',').map((name, at) => {
            const cells = rows.map((row) => row[at]).filter((cell) => cell !== '');
            const counts = new Map();
            for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
            const [top] = [...counts].reduce((best, one) => (one[1] > best[1] ? one : best));
            const numbers = cells.map(Number);
            const isNumber = !numbers.some(Number.isNaN);
            const isDate = !isNumber && cells.every((cell) => /^\d{4}-\d\d-\d\d$/.test(cell));
            const ordered = /** @type {(string | number)[]} */ (isNumber ? numbers : cells);
            const least = () => ordered.reduce((a, b) => (b < a ? b : a));
            const greatest = () => ordered.reduce((a, b) => (b > a ? b : a));
            const mean = () => numbers.reduce((sum, one) => sum + Math.round(one * 100), 0) / (100 * numbers.length);
            const type = isDate ? 'date' : 'text';
            return [name, isNumber ? 'number' : type, rows.length - cells.length, counts.size]
              .concat(isNumber || isDate ? [least(), greatest()] : ['', ''], isNumber ? mean() : '', top)
              .join(',');
          });
          return ['field,type,missing,distinct,min,max,mean,top', ...described].join('\n');
        },
        // Collate keeps the quotes of the cells that it copies, and gives a mean that ends with all of its digits.
        meaning: (text) => text.replaceAll('"', '').replace(/(\.\d{8})\d+/g, '$1'),
        tool: miller('summary'),
        query: (table) => `SUMMARIZE SELECT * FROM ${table}`,
      },
    ),
  ];
}

export const tableJobs = SHAPES.flatMap(jobsFor);
