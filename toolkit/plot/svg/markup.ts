/** SVG elements. Text reaches the document only through `escaped`. */

type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Control characters and lone surrogates cannot be written in XML at all. */
export const escaped = (text: string): string =>
  text.replace(/[&<>"]|[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (character) => ENTITIES[character] ?? ' ');

export const pixels = (x: number): string => `${Math.round(10 * x) / 10}`;

/** `children` are markup already. */
export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${typeof value === 'number' ? pixels(value) : escaped(value)}"`],
  );
  const body = children.length > 1 ? `\n${children.join('\n')}\n` : children[0];
  return `<${name}${pairs.join('')}${body === undefined ? '/>' : `>${body}</${name}>`}`;
}

export const text = (x: number, y: number, content: string, attributes: Attributes = {}): string =>
  element('text', { x, y, ...attributes }, [escaped(content)]);

export const tooltip = (content: string): string => element('title', {}, [escaped(content)]);

/** Mathematics as it is printed: x² − 3y for x^2 - 3*y. */
export const typeset = (formula: string): string =>
  formula
    .replace(/\^(-?\d+)(?![\d.])/g, (_, power: string) =>
      [...power].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻').join(''),
    )
    .replace(/(?<![\w*])(\d+)\*(?=[a-z(])/gi, '$1')
    .replace(/(?<!\*)\*(?!\*)/g, '·')
    .replaceAll('-', '−');

/** With the middle left out, if it is too long. */
export function abridged(content: string, length: number): string {
  const characters = [...content];
  if (characters.length <= length) return content;
  const tail = Math.floor(length / 3);
  return `${characters.slice(0, length - tail - 1).join('')}…${characters.slice(-tail).join('')}`;
}

/** Lines of at most this many characters. They are not broken inside brackets. */
export function wrapped(sentence: string, length: number): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(/ (?![^(]*\))/).map((long) => abridged(long, length))) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < length)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
