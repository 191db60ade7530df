// Rewrites a WebAssembly module so that none of its loops can run for ever.
//
// A grammar's scanner is hand-written C, and some wait for a character that never comes. Such a loop calls nothing in
// JavaScript, so no timer and no callback can end it. Here each function gets a counter of its loops' rounds, and traps
// when that reaches a limit, which the caller sees as an exception. The encodings are those of the WebAssembly
// specification's chapter "Binary Format".

const HEADER_BYTES = 8;
const SECTION = { type: 1, function: 3, code: 10 };
const I32 = 0x7f;
const LOOP = 0x03;

/** A number in LEB128. The sign bit of the last byte stays clear, so it is right as a signed number too. */
function encoded(/** @type {number} */ value) {
  const bytes = [];
  let rest = value;
  for (; rest >= 0x40; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
  return Buffer.from([...bytes, rest]);
}

/** @param {Buffer[]} parts */
function withSize(parts) {
  const content = Buffer.concat(parts);
  return Buffer.concat([encoded(content.length), content]);
}

class Reader {
  at = 0;

  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  get isDone() {
    return this.at >= this.bytes.length;
  }

  byte() {
    return this.bytes.readUInt8(this.at++);
  }

  /** Reads a number in LEB128. A signed one is passed over rightly, though its value is wrong. */
  number() {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte >= 0x80; scale *= 0x80) {
      byte = this.byte();
      value += (byte & 0x7f) * scale;
    }
    return value;
  }

  /** Reads a size, and then as many bytes. */
  sized() {
    const size = this.number();
    return this.bytes.subarray(this.at, (this.at += size));
  }

  /**
   * Reads a count, and then as many elements.
   * @template T
   * @param {(reader: Reader) => T} element
   */
  vector(element) {
    return Array.from({ length: this.number() }, () => element(this));
  }
}

/** How many numbers follow an opcode, as `[first opcode, last opcode, numbers]`. */
const OPERANDS = [
  [0x00, 0x01, 0], // unreachable, nop
  [0x02, 0x04, 1], // block, loop, if
  [0x05, 0x05, 0], // else
  [0x0b, 0x0b, 0], // end
  [0x0c, 0x0d, 1], // br, br_if
  [0x0f, 0x0f, 0], // return
  [0x10, 0x10, 1], // call
  [0x11, 0x11, 2], // call_indirect
  [0x1a, 0x1b, 0], // drop, select
  [0x20, 0x24, 1], // locals and globals
  [0x28, 0x3e, 2], // loads and stores
  [0x3f, 0x42, 1], // memory.size, memory.grow, integer constants
  [0x45, 0xc4, 0], // arithmetic
  [0xfc0a, 0xfc0a, 2], // memory.copy
  [0xfc0b, 0xfc0b, 1], // memory.fill
];

/**
 * Passes over one instruction and gives its opcode. One that no grammar has used so far fails the build.
 * @param {Reader} reader
 */
function readInstruction(reader) {
  const first = reader.byte();
  const opcode = first === 0xfc ? 0xfc00 + reader.number() : first;
  const isBranchTable = opcode === 0x0e;
  const operands = isBranchTable
    ? reader.number() + 1
    : OPERANDS.find(([from, to]) => from <= opcode && opcode <= to)?.[2];
  if (operands === undefined) throw new Error(`The WebAssembly opcode 0x${opcode.toString(16)} is not in OPERANDS.`);
  for (let count = 0; count < operands; count++) reader.number();
  return opcode;
}

/**
 * The instructions for `if (++counter >= limit) trap()`.
 * @param {number} counter The index of a local variable.
 * @param {number} limit
 */
function countRound(counter, limit) {
  return Buffer.from(
    [
      [0x20, ...encoded(counter)], // local.get
      [0x41, 1], // i32.const
      [0x6a], // i32.add
      [0x22, ...encoded(counter)], // local.tee
      [0x41, ...encoded(limit)], // i32.const
      [0x4f], // i32.ge_u
      [0x04, 0x40, 0x00, 0x0b], // if, unreachable, end
    ].flat(),
  );
}

/**
 * @param {Buffer} body
 * @param {number} parameters How many the function has. Its local variables are numbered after them.
 * @param {number} limit
 */
function limitFunction(body, parameters, limit) {
  const reader = new Reader(body);
  const locals = reader.vector(() => ({ count: reader.number(), type: reader.byte() }));
  const counter = locals.reduce((sum, { count }) => sum + count, parameters);
  const declared = [...locals, { count: 1, type: I32 }];
  /** @type {Buffer[]} */
  const parts = [encoded(declared.length), ...declared.map(({ count, type }) => Buffer.of(...encoded(count), type))];
  let copied = reader.at;
  while (!reader.isDone) {
    if (readInstruction(reader) !== LOOP) continue;
    parts.push(body.subarray(copied, reader.at), countRound(counter, limit));
    copied = reader.at;
  }
  return withSize([...parts, body.subarray(copied)]);
}

/**
 * @param {Buffer} module
 * @param {number} limit How many rounds the loops of a function may make together in one call.
 */
export function limitLoops(module, limit) {
  const reader = new Reader(module.subarray(HEADER_BYTES));
  /** @type {{ id: number, content: Buffer }[]} */
  const sections = [];
  while (!reader.isDone) sections.push({ id: reader.byte(), content: reader.sized() });
  /** @param {number} wanted */
  const section = (wanted) => new Reader(sections.find(({ id }) => id === wanted)?.content ?? Buffer.of(0));

  // A function's type is a tag, a byte for each parameter, and a byte for each result.
  const types = section(SECTION.type).vector((one) => ({ tag: one.byte(), takes: one.sized(), gives: one.sized() }));
  const parameters = section(SECTION.function).vector((one) => types[one.number()].takes.length);
  const bodies = section(SECTION.code)
    .vector((one) => one.sized())
    .map((body, index) => limitFunction(body, parameters[index], limit));
  const code = [encoded(bodies.length), ...bodies];
  return Buffer.concat([
    module.subarray(0, HEADER_BYTES),
    ...sections.flatMap(({ id, content }) => [Buffer.of(id), withSize(id === SECTION.code ? code : [content])]),
  ]);
}
