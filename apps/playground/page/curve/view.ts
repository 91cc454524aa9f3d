/** The first view: an equation, and all that is found about it. */
import type { Copies, Question } from '../../messages.js';
import { record, type State } from '../address.js';
import { resultButtons } from '../copy.js';
import { byId } from '../dom.js';
import { Failure, isCancelled, Runner } from '../runner.js';
import { Status } from '../status.js';
import { Card, failureBody, resultBody, verdictBody } from './cards.js';
import { equationBox, fillForm, firstExample, listenToForm, questionIn } from './form.js';
import { clearInputError, showInputError } from './input-error.js';
import { PlotPanel } from './plot-panel.js';

const runner = new Runner();
const status = new Status(byId('curve-status'), byId('equation'), () => {
  runner.cancel();
  plot.cancel();
});
const plot = new PlotPanel(status, (member) => {
  ask(questionIn(member));
  equationBox.focus();
});

const CARDS = {
  reading: new Card('reading', 'the model'),
  invariants: new Card('invariants', 'the invariants'),
  hessian: new Card('hessian', 'the Hessian'),
  jacobian: new Card('jacobian', 'the Jacobian'),
  solve: new Card('solutions', 'the solutions'),
};

let shown: Question | undefined;

/** Fills one card, and gives what can be copied from it. */
async function fill(task: keyof typeof CARDS, question: Question): Promise<Copies[]> {
  const card = CARDS[task];
  card.wait();
  try {
    const output = await runner.run(task, question, status.show);
    card.show('verdict' in output ? verdictBody(output) : resultBody(output), output.copies);
    return [output.copies];
  } catch (error) {
    if (question !== shown) return [];
    card.show(failureBody(error));
    if (task === 'reading' && error instanceof Failure && !isCancelled(error)) {
      byId('results').hidden = true;
      showInputError(question.equation, error);
      runner.cancel();
      plot.cancel();
    }
    return [];
  }
}

async function answer(question: Question, state: State): Promise<void> {
  shown = question;
  runner.cancel();
  fillForm(question);
  clearInputError();
  byId('results').hidden = false;
  byId('copy-all').replaceChildren();
  // The quick results come first, since the worker takes them in this order.
  const work = (Object.keys(CARDS) as (keyof typeof CARDS)[]).map((task) => fill(task, question));
  plot.show(question, state);
  const copies = (await status.watch(Promise.all(work))).flat();
  if (question === shown && copies.length > 0)
    byId('copy-all').replaceChildren(resultButtons('all results', copies, 'Copy all'));
}

function ask(question: Question, member = ''): void {
  const state = { ...question, member, pencil: plot.showsPencil ? 'on' : '' };
  record(state, 'push');
  void answer(question, state);
}

listenToForm(ask);

export function showCurve(state: State): void {
  const question = questionIn(state.equation ? state : firstExample);
  if (JSON.stringify(question) === JSON.stringify(shown)) plot.show(shown!, state);
  else void answer(question, state);
}
