import { isAscii } from 'node:buffer';
import { GenusOneError } from '../../../algebra/errors.js';

/** Enough to tell the encodings and the signatures below apart. */
const OPENING_BYTES = 4;
const SAMPLE_BYTES = 256;

/** Files that people mistake for text, by their first bytes in hexadecimal. */
const FOREIGN_SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^(fffe0000|0000feff|..000000|000000..)/, 'is in UTF-32; save it as UTF-8'],
  [/^1f8b/, 'is compressed with gzip; unpack it first'],
  [/^(504b0304|d0cf11e0)/, 'is a workbook or an archive; save it as CSV or plain text'],
  [/^25504446/, 'is a PDF, not plain text'],
];

/** A byte-order mark settles it. Without one, UTF-16 shows in the zero half of each ASCII character. */
function encodingOf(opening: Buffer, name: string): string {
  const signature = opening.toString('hex', 0, OPENING_BYTES);
  const foreign = FOREIGN_SIGNATURES.find(([pattern]) => pattern.test(signature));
  if (foreign) throw new GenusOneError('INVALID_ARGUMENT', `${name} ${foreign[1]}`);
  if (signature.startsWith('fffe')) return 'utf-16le';
  if (signature.startsWith('feff')) return 'utf-16be';
  const sample = opening.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map(
    (parity) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length,
  );
  if (8 * Math.max(even, odd) <= sample.length) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The text of a stream of bytes, piece by piece, without its byte-order mark. Bad bytes become U+FFFD. */
export async function* decode(bytes: AsyncIterable<Buffer>, name: string): AsyncGenerator<string> {
  let opening = Buffer.alloc(0);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  // Whether the decoder holds no part of a character, so that ASCII can go round it, which is much quicker.
  let isIdle = false;
  for await (const chunk of bytes) {
    if (decoder) {
      const isPlain = decoder.encoding === 'utf-8' && chunk.length > 0 && isAscii(chunk);
      yield isIdle && isPlain ? chunk.toString('latin1') : decoder.decode(chunk, { stream: true });
      isIdle = isPlain;
    } else {
      opening = Buffer.concat([opening, chunk]);
      if (opening.length < OPENING_BYTES) continue;
      decoder = new TextDecoder(encodingOf(opening, name));
      yield decoder.decode(opening, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : new TextDecoder(encodingOf(opening, name)).decode(opening);
}
