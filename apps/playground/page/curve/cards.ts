/** The cards in which results are shown. */
import type { Copies, Result, Verdict } from '../../messages.js';
import { resultButtons } from '../copy.js';
import { byId, element, list, paragraphs, sentence } from '../dom.js';
import { polished, typesetLine } from '../typeset.js';

const VERDICTS: Readonly<Record<Verdict['verdict'], string>> = {
  none: 'None',
  finite: 'Finitely many',
  infinite: 'Infinitely many',
  undecided: 'Undecided',
};

/** More than this would hold up the page. */
const MAX_POINTS = 200;

export const resultBody = ({ lines, notes, warnings }: Result): Node[] => [
  element('div', 'lines', ...lines.map(typesetLine)),
  ...paragraphs('note', notes.length > 0 ? [polished(notes.join(' '))] : []),
  ...paragraphs('warning', warnings),
];

export const verdictBody = ({ verdict, summary, lists, proof, missing }: Verdict): Node[] => [
  element('p', 'verdict', element('strong', verdict, VERDICTS[verdict]), ' ', summary),
  ...lists.flatMap(({ title, points }) => [
    element('h3', '', title),
    list('ul', 'points', points.slice(0, MAX_POINTS)),
    ...(points.length > MAX_POINTS
      ? paragraphs('note', [`These are the first ${MAX_POINTS}. The copy buttons give all ${points.length}.`])
      : []),
  ]),
  element('h3', '', verdict === 'undecided' ? 'What is known' : 'Proof'),
  list('ol', 'proof', proof.map(polished)),
  ...(missing.length > 0
    ? [
        element('h3', '', 'What is missing'),
        ...paragraphs('warning', [...missing, 'A larger --work, under Options, makes it try harder.']),
      ]
    : []),
];

export const failureBody = (error: unknown): Node[] =>
  paragraphs('note', [sentence(error instanceof Error ? error.message : String(error))]);

/** A section of the page with a header, which takes the copy buttons, and a body. */
export class Card {
  readonly #section: HTMLElement;

  constructor(
    id: string,
    readonly subject: string,
  ) {
    this.#section = byId(id);
  }

  show(body: readonly Node[], copies?: Copies): void {
    this.#section.ariaBusy = 'false';
    this.#section.querySelector('.body')!.replaceChildren(...body);
    this.#section.querySelector('.copy')?.remove();
    if (copies) this.#section.querySelector('header')!.append(resultButtons(this.subject, [copies]));
  }

  /** An old result never stands beside a new question. */
  wait(): void {
    this.show(paragraphs('note', ['Working…']));
    this.#section.ariaBusy = 'true';
  }
}
