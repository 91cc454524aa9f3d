/** The page: two views, of which the URL chooses one. */
import { addressOf, choiceOf, currentState } from './address.js';
import { showCurve } from './curve/view.js';
import { byId } from './dom.js';
import { showFormulas } from './formulas/view.js';

const VIEWS = { curve: showCurve, formulas: showFormulas };
const NAMES = Object.keys(VIEWS) as (keyof typeof VIEWS)[];

function show(): void {
  const state = currentState();
  const view = choiceOf(NAMES, state.view);
  for (const name of NAMES) {
    byId(`${name}-view`).hidden = name !== view;
    byId(`${name}-link`).ariaCurrent = name === view ? 'page' : null;
  }
  VIEWS[view](state);
}

// Each view keeps its state while the other is shown.
for (const view of NAMES) {
  const link = byId<HTMLAnchorElement>(`${view}-link`);
  link.addEventListener('click', () => (link.href = addressOf({ ...currentState(), view })));
}
addEventListener('hashchange', show);
show();
