/** The page is built from elements and text nodes alone, so no text is ever read as markup. */

export const byId = <Type extends HTMLElement = HTMLElement>(id: string): Type =>
  document.getElementById(id) as Type;

/** A string among the children becomes a text node. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  const made = element('button', '', label);
  made.type = 'button';
  made.addEventListener('click', onClick);
  return made;
}

export const paragraphs = (className: string, texts: readonly string[] = []): HTMLElement[] =>
  texts.map((text) => element('p', className, text));

export const list = (tag: 'ol' | 'ul', className: string, items: readonly string[]): HTMLElement =>
  element(tag, className, ...items.map((item) => element('li', '', item)));

/** The library's messages start in lower case, and have no full stop. */
export const sentence = (message: string): string =>
  message
    .replace(/^[a-z](?=[a-z]+\b|(?<=a) [a-z]{3})/, (letter) => letter.toUpperCase())
    .replace(/(?<![.?])$/, '.');
