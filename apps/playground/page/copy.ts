import type { Copies } from '../messages.js';
import { button, byId, element } from './dom.js';

/** For hosts without HTTPS, where browsers have no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const done = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return done;
}

const TOAST_MS = 2000;
let timer: number | undefined;

async function copy(label: string, source: () => string | Promise<string>): Promise<void> {
  let done = false;
  try {
    const text = await source();
    done =
      (await navigator.clipboard?.writeText(text).then(
        () => true,
        () => false,
      )) || copyByCommand(text);
  } finally {
    const toast = byId('toast');
    toast.textContent = done ? `Copied as ${label}.` : 'Nothing was copied.';
    clearTimeout(timer);
    timer = setTimeout(() => toast.replaceChildren(), TOAST_MS);
  }
}

/** A button for each of the ways to copy `subject`. */
export function copyButtons(
  subject: string,
  sources: Readonly<Record<string, () => string | Promise<string>>>,
  caption = 'Copy',
): HTMLElement {
  const buttons = Object.entries(sources).map(([label, source]) => {
    const made = button(label, () => void copy(label, source).catch(() => {}));
    made.ariaLabel = `Copy ${subject} as ${label}`;
    return made;
  });
  return element('div', 'copy', element('span', '', caption), ...buttons);
}

/** The buttons for one result, or for several as one text. */
export const resultButtons = (subject: string, all: readonly Copies[], caption?: string): HTMLElement =>
  copyButtons(
    subject,
    {
      LaTeX: () => `${all.map(({ latex }) => latex).join('\n\n')}\n`,
      // The results share the lines that set up their ring.
      GP: () => `${[...new Set(all.flatMap(({ gp }) => gp.split('\n')))].join('\n')}\n`,
      JSON: () => `${JSON.stringify(Object.assign({}, ...all.map(({ json }) => json)))}\n`,
    },
    caption,
  );
