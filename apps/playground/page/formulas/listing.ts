/** Long mathematics and long code, as they are shown to an auditor. */
import { button, element } from '../dom.js';
import { typesetRows } from '../typeset.js';
import type { EmittedFunction } from './emitted-code.js';

/** A box that scrolls, also by keyboard. */
function scroller(label: string, ...children: Node[]): HTMLElement {
  return Object.assign(element('div', 'scroller', ...children), {
    tabIndex: 0,
    role: 'group',
    ariaLabel: label,
  });
}

/** Blocks of aligned rows. A stage can have thousands, so each block is typeset when it is asked for. */
export function pagedRows(label: string, blocks: readonly string[]): Node[] {
  const box = scroller(label);
  const more = button('', () => {
    showNext();
    box.lastElementChild!.scrollIntoView({ block: 'nearest' });
    if (more.hidden) box.focus();
  });
  const showNext = (): void => {
    box.append(typesetRows(blocks[box.childElementCount]));
    more.textContent = `Show more (${box.childElementCount} of ${blocks.length} parts shown)`;
    more.hidden = box.childElementCount === blocks.length;
  };
  showNext();
  return [box, more];
}

/** Functions with the numbers that their lines have in the file. */
export const codeListing = (label: string, functions: readonly EmittedFunction[]): HTMLElement =>
  scroller(
    label,
    ...functions.map(({ line, text }) => {
      const numbers = element(
        'pre',
        'numbers',
        text
          .split('\n')
          .map((_, i) => line + i)
          .join('\n'),
      );
      numbers.ariaHidden = 'true';
      const pieces = text
        .split(/(\/\*\*[^]*?\*\/|\/\/.*)/)
        .map((piece, i) => (i % 2 === 1 ? element('span', 'comment', piece) : piece));
      return element('div', 'code', numbers, element('pre', '', ...pieces));
    }),
  );
