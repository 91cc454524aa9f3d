/** A line's text, or null for a line that was too long to keep. */
export type Line = string | null;

const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;
/** Without these, a text is split in half the time. */
const OTHER_LINE_ENDS = [...'\r\u0085\u2028\u2029'];

/** The lines of a text, as many at a time as have arrived. At most `limit` characters wait for a line's end. */
export async function* splitLines(pieces: AsyncIterable<string>, limit: number): AsyncGenerator<Line[]> {
  const extend = (start: Line, more: string): Line =>
    start === null || start.length + more.length > limit ? null : start + more;
  let unfinished: Line = '';
  let afterReturn = false;
  for await (const piece of pieces) {
    if (piece === '') continue;
    // A CRLF may be cut in two.
    const text: string = afterReturn && piece[0] === '\n' ? piece.slice(1) : piece;
    const parts = text.split(OTHER_LINE_ENDS.some((end) => text.includes(end)) ? LINE_END : '\n');
    afterReturn = piece.endsWith('\r');
    const lines: Line[] = parts.map((part, i) => extend(i === 0 ? unfinished : '', part));
    unfinished = lines.pop() as Line;
    if (lines.length > 0) yield lines;
  }
  if (unfinished !== '') yield [unfinished];
}
