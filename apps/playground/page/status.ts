import type { Progress } from '../../../entries/index.js';
import { button, element } from './dom.js';

/** A view's line of progress, with its Cancel button. It is there for as long as any work is watched. */
export class Status {
  readonly #box: HTMLElement;
  readonly #message = element('span');
  readonly #bar = element('progress');
  #watched = 0;

  /** `home` takes the focus when the Cancel button, which is about to vanish, has it. */
  constructor(box: HTMLElement, home: HTMLElement, onCancel: () => void) {
    this.#box = box;
    this.#bar.ariaLabel = 'Progress';
    box.append(
      this.#bar,
      this.#message,
      button('Cancel', () => (home.focus(), onCancel())),
    );
    box.hidden = true;
    addEventListener('keydown', ({ key }) => {
      if (key === 'Escape' && box.checkVisibility()) onCancel();
    });
  }

  readonly show: Progress = (message, fraction) => {
    this.#message.textContent = `${message.replace(/^[a-z]/, (letter) => letter.toUpperCase())}…`;
    if (fraction === undefined) this.#bar.removeAttribute('value');
    else this.#bar.value = fraction;
  };

  async watch<T>(work: Promise<T>): Promise<T> {
    if (this.#watched++ === 0) this.show('Working');
    this.#box.hidden = false;
    try {
      return await work;
    } finally {
      this.#box.hidden = --this.#watched === 0;
    }
  }
}
