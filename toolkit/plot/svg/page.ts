/** Lays out a picture: the title, the plane, the legend, the notes and the enlargements. */
import type { Box, Spot } from '../tracing/box.js';
import { ASPECT } from '../window.js';
import { placedLabels } from './labels.js';
import { abridged, element, escaped, text, tooltip, typeset, wrapped } from './markup.js';
import { axesOf, FAINT_INK, INK, pathOf, pixelOf, type Panel } from './panel.js';

export interface Pen {
  readonly colour: string;
  readonly width: number;
}

/** Curves that are drawn alike, and have one line in the legend. */
export interface Layer {
  readonly kind: 'curve' | 'member' | 'polygon' | 'chosen';
  readonly legend?: string;
  readonly pen: Pen;
  readonly lines: readonly (readonly Spot[])[];
  readonly dots: readonly Spot[];
}

export interface Mark {
  readonly spot: Spot;
  readonly label: string;
  readonly isPole: boolean;
}

/** An oval that is too small to see, in a window of its own. */
export interface Enlargement {
  readonly spot: Spot;
  readonly window: Box;
  readonly curve: Layer;
}

export interface Picture {
  readonly title: string;
  readonly axes: readonly string[];
  readonly window: Box;
  /** From the bottom up. */
  readonly layers: readonly Layer[];
  /** The smallest first. */
  readonly marks: readonly Mark[];
  readonly enlargements: readonly Enlargement[];
  /** Written across a picture that has no curve. */
  readonly banner?: string;
  readonly notes: readonly string[];
}

const WIDTH = 720;
const PLANE: Panel = { left: 76, top: 50, width: 620, height: 620 / ASPECT };
const POINT_COLOUR = '#f5b014';
const [MAX_LABELS, MAX_LABEL_LENGTH] = [10, 24];

function layerOf(panel: Panel, { kind, pen, lines, dots }: Layer): string {
  const stroke = {
    stroke: pen.colour,
    'stroke-width': pen.width,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  return element('g', { class: kind, fill: 'none', ...stroke }, [
    ...lines.map((line) => element('path', { d: pathOf(panel, line) })),
    ...dots.map((spot) => {
      const [cx, cy] = pixelOf(panel, spot);
      return element('circle', { cx, cy, r: pen.width, fill: pen.colour });
    }),
  ]);
}

const marker = ([cx, cy]: Spot, isPole: boolean, children?: string[]): string =>
  element(
    'circle',
    { cx, cy, r: 3.8, fill: isPole ? '#fff' : POINT_COLOUR, stroke: INK, 'stroke-width': 1.1 },
    children,
  );

function marksOf({ marks, layers, enlargements }: Picture): string {
  const placed = marks.map((mark) => ({
    ...mark,
    at: pixelOf(PLANE, mark.spot),
    label: typeset(mark.label),
  }));
  const curve = layers.filter(({ kind }) => kind === 'curve').flatMap(({ lines }) => lines);
  const rings = enlargements.map(({ spot }, i) => ({
    at: pixelOf(PLANE, spot),
    label: `  ${letterOf(i)}  `,
  }));
  return element('g', { class: 'points' }, [
    ...rings.map(({ at: [cx, cy] }) =>
      element('circle', { cx, cy, r: 9, fill: 'none', stroke: INK, 'stroke-dasharray': '3 2' }),
    ),
    ...marks.map(({ label, isPole }, i) => marker(placed[i].at, isPole, [tooltip(label)])).reverse(),
    ...placedLabels(
      PLANE,
      [...rings, ...placed.filter(({ label }) => label.length <= MAX_LABEL_LENGTH).slice(0, MAX_LABELS)],
      curve.map((line) => line.map((spot) => pixelOf(PLANE, spot))),
      placed.map(({ at }) => at),
    ),
  ]);
}

export const letterOf = (enlargement: number): string => String.fromCharCode(65 + enlargement);

/** A part of the page under the plane. It gets the height at which it starts. */
type Section = (top: number) => { readonly markup: readonly string[]; readonly height: number };

const legendOf =
  ({ layers, marks }: Picture): Section =>
  (top) => {
    const curves = layers.toReversed().flatMap(({ legend, pen, lines, dots }) => {
      const sample = ([x, y]: Spot): string =>
        lines.length === 0 && dots.length > 0
          ? element('circle', { cx: x, cy: y, r: 1.5 * pen.width, fill: pen.colour })
          : element('path', { d: `M${x - 11} ${y}h22`, stroke: pen.colour, 'stroke-width': pen.width });
      return legend === undefined ? [] : [{ legend, sample }];
    });
    const points = [false, true]
      .filter((isPole) => marks.some((mark) => mark.isPole === isPole))
      .map((isPole) => ({
        legend: isPole ? 'rational points where a denominator vanishes' : 'rational points',
        sample: (at: Spot) => marker(at, isPole),
      }));
    const entries = [...curves, ...points];
    const rows = Math.ceil(entries.length / 2);
    const markup = entries.flatMap(({ legend, sample }, i) => {
      const [x, y] = [PLANE.left - 40 + 340 * Math.floor(i / rows), top + 8 + 19 * (i % rows)];
      return [sample([x + 11, y]), text(x + 29, y + 4, abridged(legend, 52))];
    });
    return { markup: [element('g', { class: 'legend', fill: INK }, markup)], height: 19 * rows + 6 };
  };

const notesOf =
  ({ notes }: Picture): Section =>
  (top) => {
    const lines = wrapped(notes.join(' '), 100);
    const markup = lines.map((line, i) => text(PLANE.left - 40, top + 12 + 17 * i, line));
    return {
      markup: [element('g', { class: 'notes', fill: FAINT_INK }, markup)],
      height: 17 * lines.length + 12,
    };
  };

const enlargementsOf =
  ({ enlargements, axes }: Picture): Section =>
  (top) => {
    const [width, row] = [260, 260 / ASPECT + 74];
    const markup = enlargements.map(({ window, curve }, i) => {
      const panel = {
        left: PLANE.left + 360 * (i % 2),
        top: top + 22 + row * (i >> 1),
        width,
        height: width / ASPECT,
      };
      return element('g', { class: 'enlargement' }, [
        text(panel.left, panel.top - 7, `${letterOf(i)}, enlarged`, { fill: INK }),
        axesOf(panel, window, axes),
        layerOf(panel, curve),
      ]);
    });
    return { markup, height: row * Math.ceil(enlargements.length / 2) };
  };

export function svgOf(picture: Picture): string {
  const { title, window, axes, layers, banner, notes } = picture;
  let height = PLANE.top + PLANE.height + 54;
  const below = [legendOf, notesOf, enlargementsOf].flatMap((section) => {
    const part = section(picture)(height);
    height += part.height;
    return part.markup;
  });
  const heading = abridged(typeset(abridged(title, 400)), 84);
  const centred = { 'text-anchor': 'middle', fill: INK };
  const [middle, halfway] = pixelOf(PLANE, [0, 0]);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: WIDTH,
    height,
    viewBox: `0 0 ${WIDTH} ${height}`,
    role: 'img',
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': 12,
  };
  return element('svg', root, [
    tooltip(abridged(title, 400)),
    element('desc', {}, [escaped(notes.join(' '))]),
    element('rect', { width: WIDTH, height, fill: '#fff' }),
    text(middle, 32, heading, { ...centred, 'font-size': Math.min(18, 1040 / heading.length) }),
    axesOf(PLANE, window, axes),
    ...layers.map((layer) => layerOf(PLANE, layer)),
    marksOf(picture),
    ...(banner === undefined ? [] : [text(middle, halfway - 12, banner, { ...centred, 'font-size': 22 })]),
    ...below,
  ]);
}
