/** The state of the page, kept after the # of its URL, which a browser sends to no server. */

export type State = Readonly<Partial<Record<string, string>>>;

export const currentState = (): State => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export function addressOf(state: State): string {
  const entries = Object.entries(state).flatMap(([key, value]) => (value ? [[key, value]] : []));
  return `#${new URLSearchParams(entries)}`;
}

/** Records a change that the page has already made. Only `push` gives the Back button a step. */
export function record(changes: State, how: 'push' | 'replace'): void {
  const address = addressOf({ ...currentState(), ...changes });
  if (address !== location.hash) history[`${how}State`](null, '', address);
}

/** The choice that a text from the URL names, or else the first. */
export const choiceOf = <Choice extends string | number>(choices: readonly Choice[], text?: string): Choice =>
  choices.find((choice) => `${choice}` === text) ?? choices[0];
