import { isUtf8 } from 'node:buffer';
import type * as Iconv from 'iconv-lite';
import { CollateError } from '../core';
import { quoted } from '../core/catalogue';

/** Converts between bytes and text. A byte-order mark stays in the text, as its first character. */
export interface Codec {
  readonly name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const LONE_SURROGATE = /\p{Surrogate}/gu;
const SNIFFED_BYTES = 4096;
const CHUNK = 1 << 22;

const UTF8: Codec = {
  name: 'UTF-8',
  decode: (bytes) => bytes.toString('utf8'),
  encode: (text) => Buffer.from(text, 'utf8'),
};

function utf16({ isBigEndian }: { isBigEndian: boolean }): Codec {
  const ordered = (bytes: Buffer): Buffer =>
    isBigEndian ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16() : bytes;
  return {
    name: 'UTF-16',
    decode: (bytes) => ordered(bytes).toString('utf16le').replace(LONE_SURROGATE, '\ufffd'),
    encode: (text) => ordered(Buffer.from(text, 'utf16le')),
  };
}

/** The tables of the legacy encodings are large, so they are loaded only for a file that needs them. */
async function legacy(name: string): Promise<Codec> {
  const { default: iconv } = (await import('iconv-lite')) as { default: typeof Iconv };
  if (!iconv.encodingExists(name)) throw new CollateError(`The encoding ${quoted(name)} is not known.`);
  return {
    name,
    decode: (bytes) => iconv.decode(bytes, name, { stripBOM: false }),
    encode: (text) => iconv.encode(text, name),
  };
}

/** Detects UTF-16 by its byte-order mark, or by the zero byte that it has in each ASCII character. One zero is a stray. */
function sniffUtf16(bytes: Buffer): Codec | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return utf16({ isBigEndian: false });
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return utf16({ isBigEndian: true });
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length);
  return Math.max(even, odd) > 4 * Math.min(even, odd) && even + odd > Math.max(1, sample.length / 50)
    ? utf16({ isBigEndian: even > odd })
    : undefined;
}

function isUtf32(bytes: Buffer): boolean {
  return ['fffe0000', '0000feff'].includes(bytes.toString('hex', 0, 4));
}

/** Whether the start of a file has a zero byte that its encoding does not explain. */
export function isBinary(start: Buffer): boolean {
  return start.subarray(0, 2 * SNIFFED_BYTES).includes(0) && !isUtf32(start) && !sniffUtf16(start);
}

/** Many readers of JSON refuse the byte-order mark that a spreadsheet's CSV starts with, and RFC 8259 lets them. */
export function dropsMark(codec: Codec, sourceName = '', resultExtension = ''): boolean {
  return codec.name === 'UTF-8' && resultExtension.startsWith('json') && !/\.json\w?$/i.test(sourceName);
}

/** The encoding that the bytes show, or else the one that the setting `files.encoding` names. */
export async function codecFor(bytes: Buffer, configured: string): Promise<Codec> {
  if (isUtf32(bytes)) throw new CollateError('The file is in UTF-32, which Collate does not read.');
  if (bytes.toString('hex', 0, 3) === 'efbbbf') return UTF8;
  const wide =
    sniffUtf16(bytes) ??
    (configured.startsWith('utf16') ? utf16({ isBigEndian: configured === 'utf16be' }) : undefined);
  return wide ?? (configured.startsWith('utf8') ? UTF8 : legacy(configured));
}

/** Decodes bytes that will encode back to themselves, and refuses any others. `setting` is where a user names the encoding. */
export function decodeExactly(bytes: Buffer, codec: Codec, setting = 'files.encoding'): string {
  const text = codec.decode(bytes);
  if (codec === UTF8 && isUtf8(bytes)) return text;
  const again = codec.encode(text);
  const replaced = codec === UTF8 || codec.name === 'UTF-16' ? -1 : text.indexOf('\ufffd');
  if (again.equals(bytes) && replaced < 0) return text;

  let fault = 0;
  while (fault < bytes.length && again[fault] === bytes[fault]) fault++;
  const before = fault < bytes.length ? codec.decode(bytes.subarray(0, fault)) : text.slice(0, replaced);
  let line = 1;
  for (let at = before.indexOf('\n'); at >= 0; at = before.indexOf('\n', at + 1)) line++;
  throw new CollateError(
    `Line ${line} has bytes that are not valid ${codec.name}. Set ${setting} to the file's encoding.`,
  );
}

function encodeExactly(text: string, codec: Codec): Buffer {
  const bytes = codec.encode(text);
  const decoded = codec.decode(bytes);
  if (decoded === text) return bytes;
  let fault = 0;
  while (decoded[fault] === text[fault]) fault++;
  throw new CollateError(
    `The result has the character ${quoted(String.fromCodePoint(text.codePointAt(fault) ?? 0))}, which ${codec.name} cannot hold.`,
  );
}

/** Encodes a long text a piece at a time, so that its bytes are never all in memory. */
export function* encodeInChunks(text: string, codec: Codec): Generator<Buffer> {
  for (let start = 0, end; start < text.length; start = end) {
    end = Math.min(text.length, start + CHUNK);
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    yield encodeExactly(text.slice(start, end), codec);
  }
}
