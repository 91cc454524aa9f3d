/** The plot, and the controls that move along the pencil. */
import type { Drawing, PlotRequest, Question } from '../../messages.js';
import { record, type State } from '../address.js';
import { button, byId, element, paragraphs, sentence } from '../dom.js';
import { Runner } from '../runner.js';
import type { Status } from '../status.js';
import { Card, failureBody, resultBody } from './cards.js';

const slider = byId<HTMLInputElement>('slider');
const memberBox = byId<HTMLInputElement>('member');
const pencilBox = byId<HTMLInputElement>('pencil');
const controls = byId('pencil-controls');
const singularRow = byId('singular-members');

/** As an image, an SVG document can neither run nor load anything. */
async function figureOf({ svg, description }: Drawing): Promise<Node[]> {
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  const image = Object.assign(element('img'), { src, alt: description });
  await image.decode();
  return [image, Object.assign(element('a', 'save', 'Save as SVG'), { href: src, download: 'curve.svg' })];
}

export class PlotPanel {
  readonly #runner = new Runner();
  readonly #figure = new Card('plot', 'the plot');
  readonly #memberCard = new Card('member-result', 'the member');
  #question?: Question;
  #member = '';
  /** What is yet to be drawn. A slow drawing skips the positions that the slider has passed meanwhile. */
  #wanted?: PlotRequest;
  #isDrawing = false;

  /** `open` takes a member as the new question. */
  constructor(
    readonly status: Status,
    readonly open: (member: Partial<Question>) => void,
  ) {
    slider.addEventListener('input', () => this.#draw(slider.value));
    // Browsers limit how often the URL may change, so it waits until the slider is let go.
    slider.addEventListener('change', () => this.#record());
    memberBox.addEventListener('change', () => this.#choose(memberBox.value.trim()));
    pencilBox.addEventListener('change', () => this.#choose(this.#member));
  }

  get showsPencil(): boolean {
    return pencilBox.checked;
  }

  show(question: Question, { member = '', pencil }: State): void {
    if (question !== this.#question) {
      this.cancel();
      this.#question = question;
      this.#figure.wait();
      singularRow.replaceChildren();
      controls.hidden = true;
    }
    pencilBox.checked = Boolean(pencil);
    this.#draw(member);
  }

  cancel(): void {
    this.#wanted = undefined;
    this.#runner.cancel();
  }

  #choose(member: string): void {
    this.#draw(member);
    this.#record();
  }

  #record(): void {
    record({ ...this.#question, member: this.#member, pencil: this.showsPencil ? 'on' : '' }, 'replace');
  }

  #draw(member: string): void {
    this.#member = member;
    this.#wanted = { question: this.#question!, member, pencil: this.showsPencil };
    if (!this.#isDrawing) void this.status.watch(this.#drawUntilCurrent());
  }

  async #drawUntilCurrent(): Promise<void> {
    this.#isDrawing = true;
    for (let request; (request = this.#wanted);) {
      this.#wanted = undefined;
      try {
        const drawing = await this.#runner.run('plot', request, this.status.show);
        const figure = await figureOf(drawing);
        if (request.question !== this.#question) continue;
        const { singularPositions, refusal } = drawing;
        const remark = singularPositions ? [] : [`There is no slider: ${refusal}.`];
        this.#figure.show([...figure, ...paragraphs('note', remark)]);
        this.#showMember(drawing);
        if (!this.#wanted) this.#setControls(drawing, request);
      } catch (error) {
        if (request.question === this.#question) this.#figure.show(failureBody(error));
      }
    }
    this.#isDrawing = false;
  }

  #setControls({ singularPositions, member, refusal }: Drawing, request: PlotRequest): void {
    controls.hidden = !singularPositions;
    if (request.member !== slider.value) slider.valueAsNumber = member?.position ?? 0;
    slider.ariaValueText = !member ? 'the curve itself' : member.fibre || 'a singular member';
    memberBox.value = refusal ? request.member : (member?.fibre ?? '');
    memberBox.placeholder = member ? '' : '1:0';
    if (singularRow.hasChildNodes() || !singularPositions?.length) return;
    const buttons = singularPositions.map((position, i) =>
      Object.assign(
        button(`${i + 1}`, () => this.#choose(`${position}`)),
        { ariaLabel: `Go to singular member ${i + 1}` },
      ),
    );
    singularRow.append(element('span', '', 'Go to a singular member:'), ...buttons);
  }

  #showMember({ member, refusal }: Drawing): void {
    if (!member) return this.#memberCard.show(paragraphs('error', refusal ? [sentence(refusal)] : []));
    const { result, question } = member;
    if (!result)
      return this.#memberCard.show(
        paragraphs('note', ['This member is singular. It is drawn from a rounded λ : μ.']),
      );
    const opener = question ? [button('Solve this member', () => this.open(question))] : [];
    this.#memberCard.show([...resultBody(result), ...opener], result.copies);
  }
}
