/** The library's plain text, respelt as LaTeX and for PARI/GP. */
import type { ExplainedModel } from '../../../entries/index.js';

const GREEK_WORDS = (
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma ' +
  'sigma tau upsilon phi chi psi omega'
).split(' ');
const GREEK_CAPITALS = 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega'.split(' ');

function latexStem(stem: string): string {
  const code = stem.length === 1 ? stem.charCodeAt(0) : 0;
  const word =
    GREEK_WORDS[code - 0x3b1] ?? GREEK_WORDS[code - 0x391]?.replace(/./, (c) => c.toUpperCase()) ?? stem;
  if (word !== 'omicron' && [...GREEK_WORDS, ...GREEK_CAPITALS].includes(word)) return `\\${word}`;
  if (/^[A-Za-z]$/.test(stem)) return stem;
  return stem ? `\\textit{${stem}}` : '\\$';
}

/** Only letters, digits, commas and primes get through, so a name cannot be a command of its own choosing. */
export function latexName(name: string): string {
  const [, stem, rest] = /^(\p{L}*)(.*)$/su.exec(name)!;
  const subscript = rest.normalize('NFKC').replace(/[^A-Za-z\d,]/g, '');
  return latexStem(stem) + (subscript && `_{${subscript}}`) + rest.replace(/[^']/g, '');
}

/** A GP script gives values to c4 and c6; I, O and most longer names are GP's own. */
const isFreeInGp = (name: string): boolean => /^(?!(?:c4|c6|I|O)$)[A-Za-z]_?\d*$/.test(name);

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** How to write what is printed in the letters of one model: its coordinates, parameters and algebraic number. */
export class Notation {
  readonly #letters: readonly string[];
  readonly #ownLetters: readonly string[];
  readonly #pattern: RegExp;
  readonly #gpNames = new Map<string, string>();
  readonly #ring: { readonly mod?: string; readonly field?: string; readonly root?: string };

  /** `others` are any further letters that will be printed. */
  constructor({ model, variables }: ExplainedModel, others: readonly string[] = []) {
    const { mod, field, parameters = [] } = model.toJSON();
    // The polynomial has degree 2 or more, so the first power in it is one of its letter.
    const root = field && /^(?:-?[\d/]+\*|-)?(.+?)(?:\^| |$)/.exec(field)![1];
    this.#ring = { mod, field, root };
    this.#ownLetters = [...variables, ...parameters];
    this.#letters = [...new Set([...this.#ownLetters, ...(root ? [root] : []), ...others])];
    const longestFirst = this.#letters.toSorted((a, b) => b.length - a.length);
    this.#pattern = new RegExp(`(${longestFirst.map(escaped).join('|')})`);
    let k = 0;
    for (const letter of this.#letters) {
      let name = letter;
      if (!isFreeInGp(letter)) while (this.#letters.includes((name = `v${++k}`)));
      this.#gpNames.set(letter, name);
    }
  }

  #respell(text: string, ofName: (name: string) => string, ofRest = (rest: string): string => rest): string {
    return text
      .split(this.#pattern)
      .map((piece, i) => (i % 2 === 1 ? ofName(piece) : ofRest(piece)))
      .join('');
  }

  latex(text: string): string {
    return this.#respell(text, latexName, (rest) =>
      rest
        .replace(/\^(\d+)/g, '^{$1}')
        // A fraction cannot be broken across lines, so a long one keeps its slash.
        .replace(/(?<!\d)(\d{1,24})\/(\d{1,24})(?!\d)/g, '\\frac{$1}{$2}')
        .replace(/(?<=\/\d+)\*/g, ' \\cdot ')
        .replaceAll('*', ' '),
    );
  }

  /** An expression that GP evaluates in the model's ring, once it has run `gpPreamble`. */
  gp(text: string): string {
    const plain = this.#respell(text, (name) => this.#gpNames.get(name)!);
    return this.#ring.mod ? `Mod(1, ${this.#ring.mod})*(${plain})` : plain;
  }

  /** Lines that say which letters were renamed, and that define the algebraic number. */
  gpPreamble(): string[] {
    const renamed = [...this.#gpNames].filter(([typed, name]) => typed !== name);
    const lines = renamed.map(([typed, name]) => `\\\\ ${name} stands for ${typed}.`);
    const { field, root, mod } = this.#ring;
    if (!field || !root) return lines;
    const t = this.#gpNames.get(root)!;
    const others = this.#ownLetters.map((letter) => this.#gpNames.get(letter));
    return [
      ...lines,
      // GP needs the letter of a number field to rank below every other.
      `[${others.map((name) => `'${name}`).join(', ')}]; ${t} = varlower("${t}");`,
      mod ? `${t} = ffgen(${this.gp(field)}, ${t});` : `${t} = Mod(${t}, ${this.gp(field)});`,
    ];
  }
}
