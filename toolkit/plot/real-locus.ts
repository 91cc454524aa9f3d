/** The real points of the curve itself: where to look, what is seen there, and what is not. */
import { height } from '../../algebra/integers/integer.js';
import { range } from '../../algebra/lists.js';
import { curveLayer } from './layers.js';
import { letterOf, type Enlargement, type Layer } from './svg/page.js';
import { approximately, isInside, radiusOf, type Box } from './tracing/box.js';
import type { PlanePolynomial } from './tracing/plane-polynomial.js';
import { sweep, type Sample, type Sweep } from './tracing/sweep.js';
import { isNarrow, isTiny, trace, type Piece } from './tracing/trace.js';
import type { View } from './view.js';
import { chooseWindow, roughWindow, windowAround, type Wish } from './window.js';

export interface RealLocus {
  readonly window: Box;
  readonly layer: Layer;
  readonly enlargements: readonly Enlargement[];
  /** Whether the whole plane has a real branch or oval, and how many isolated real points. */
  readonly hasPieces: boolean;
  readonly isolated: number;
  readonly notes: readonly string[];
}

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

function survey(
  f: PlanePolynomial,
  window: Box,
  withIsolated: boolean,
): { swept: Sweep; pieces: Piece[]; isolated: Sample[] } {
  const swept = sweep(f, window);
  return { swept, pieces: trace(swept), isolated: withIsolated ? swept.isolatedPoints() : [] };
}

/** From 0 to 1: how large the smallest piece or bend of f = 0 looks in a window that shows every piece. */
function clarity(f: PlanePolynomial): number {
  const rough = roughWindow(f);
  const { swept, pieces } = survey(f, rough, false);
  const window = chooseWindow(rough, swept, pieces, [], []);
  const ovals = pieces.filter(({ isOval }) => isOval).map((oval) => windowAround(oval, swept, rough));
  const shares = [rough, ...ovals].flatMap((box) =>
    box.map((side, i) => radiusOf(side).div(radiusOf(window[i]))),
  );
  return Math.min(1, ...shares.map(approximately)) / Math.max(1, pieces.length / 2);
}

const [CLEAR_ENOUGH, MAX_VIEWS] = [0.3, 4];

/** An equation with more digits takes long to trace, so its first view is taken. */
const MAX_COMPARED_DIGITS = 100n;

/** A projection can throw part of the curve far away, so a few are compared. */
export function clearest(views: Iterable<View>): View {
  const tried: { view: View; score: number }[] = [];
  for (const view of views) {
    const isLong = height([...view.equation.packed.values()]) > 10n ** MAX_COMPARED_DIGITS;
    const score = view.isProjection && !isLong ? clarity(view.equation) : 1;
    if (tried.push({ view, score }) === MAX_VIEWS || score >= CLEAR_ENOUGH) break;
  }
  return tried.reduce((a, b) => (b.score > a.score ? b : a)).view;
}

export function sensibleWindow(
  f: PlanePolynomial,
  withIsolated: boolean,
  wishes: (rough: Box) => Wish[],
): Box {
  const rough = roughWindow(f);
  const { swept, pieces, isolated } = survey(f, rough, withIsolated);
  return chooseWindow(rough, swept, pieces, isolated.map(swept.positionOf), wishes(rough));
}

/** `withIsolated` says whether isolated real points of f = 0 belong to the curve. */
export function realLocus(f: PlanePolynomial, withIsolated: boolean, window: Box): RealLocus {
  const { swept, pieces, isolated } = survey(f, window, withIsolated);
  const narrow = pieces.filter(isNarrow);
  const enlargements = narrow.map((oval): Enlargement => {
    const own = windowAround(oval, swept, window);
    const lines = trace(sweep(f, own)).flatMap((piece) => piece.lines);
    return { spot: oval.lines[0][0], window: own, curve: curveLayer({ lines, dots: [] }) };
  });
  const dots = isolated.map(swept.spotOf).filter(isInside);
  const unseen = pieces.filter(({ lines }) => lines.length === 0);
  const ovals = unseen.filter(({ isOval }) => isOval).length;
  const outside = [
    counted(ovals, 'oval'),
    counted(unseen.length - ovals, 'branch', 'branches'),
    counted(isolated.length - dots.length, 'isolated point'),
  ].filter((part) => !part.startsWith('0'));
  const notes = [
    ...range(narrow.length).map(
      (i) => `The oval at ${letterOf(i)} is too small for this scale, and is enlarged below.`,
    ),
    ...(outside.length > 0 ? [`Outside the window: ${outside.join(', ')}.`] : []),
  ];
  const lines = pieces.flatMap((piece) => piece.lines);
  const specks = pieces.filter(isTiny).map((oval) => oval.lines[0][0]);
  const legend = lines.length + dots.length > 0 ? 'the curve' : undefined;
  return {
    window,
    layer: curveLayer({ lines, dots: [...dots, ...specks] }, legend),
    enlargements,
    hasPieces: pieces.length > 0,
    isolated: isolated.length,
    notes,
  };
}
