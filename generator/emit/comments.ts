const WIDTH = 104;

function wrap(paragraph: string): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A ts-morph doc comment in which each paragraph starts a line. Prettier does not wrap comments. */
export const docComment = (paragraphs: readonly string[]): string[] => [
  paragraphs
    .flatMap((text) => text.split('\n'))
    .flatMap(wrap)
    .join('\n'),
];
