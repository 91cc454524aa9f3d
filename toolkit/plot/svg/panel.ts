/** A rectangle of the page that shows a window of the plane, with its axes. */
import { scaleLinear } from 'd3-scale';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { decade, decimalText, powerOfTen, roundedDown } from '../decimals.js';
import {
  approximately,
  centreOf,
  perAxis,
  radiusOf,
  type Box,
  type Range,
  type Spot,
} from '../tracing/box.js';
import { abridged, element, pixels, text, typeset } from './markup.js';

export interface Panel {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export const INK = '#1f2933';
export const FAINT_INK = '#52606d';

export const pixelOf = ({ left, top, width, height }: Panel, [x, y]: Spot): Spot => [
  left + ((1 + x) * width) / 2,
  top + ((1 - y) * height) / 2,
];

/** The distance from a point to the segment from a to b. */
function distanceFrom(a: Spot, b: Spot, [x, y]: Spot): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const t = Math.max(0, Math.min(1, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(a[0] + t * dx - x, a[1] + t * dy - y);
}

/** Without the points that make no visible difference (Douglas and Peucker). */
function thinned(line: readonly Spot[]): Spot[] {
  const [first, last] = [line[0], line[line.length - 1]];
  const distances = line.map((point) => distanceFrom(first, last, point));
  const k = distances.indexOf(Math.max(...distances));
  if (distances[k] < 0.08) return [first, last];
  return [...thinned(line.slice(0, k + 1)), ...thinned(line.slice(k)).slice(1)];
}

export const pathOf = (panel: Panel, line: readonly Spot[]): string =>
  `M${thinned(line.map((spot) => pixelOf(panel, spot)))
    .map((point) => point.map(pixels).join(' '))
    .join('L')}`;

interface Axis {
  readonly label: string;
  readonly ticks: readonly { readonly at: number; readonly label: string; readonly isZero: boolean }[];
}

/** The marks show (value − offset)/10^exponent, so that they are short wherever the window is, and whatever its size. */
function axisOf(name: string, range: Range, count: number): Axis {
  const size = decade(radiusOf(range).mul(2));
  const isFar = Math.abs(approximately(centreOf(range).div(powerOfTen(size)))) > 1000;
  const offset = isFar
    ? roundedDown(centreOf(range).add(powerOfTen(size + 1).div(2)), size + 1)
    : rationals.zero;
  const exponent = size > 4 || size < -2 ? size : 0;
  const scale = scaleLinear(
    range.map((end) => approximately(end.sub(offset).div(powerOfTen(exponent)))),
    [-1, 1],
  );
  const format = scale.tickFormat(count, 'f');
  const amount = abridged(decimalText(offset.mul(offset.sign)), 30);
  const shifted = isFar ? `${name} ${offset.sign > 0 ? '-' : '+'} ${amount}` : name;
  return {
    label: typeset(exponent === 0 ? shifted : `${shifted}, in units of 10^${exponent}`),
    ticks: scale
      .ticks(count)
      .map((value) => ({ at: scale(value), label: format(value), isZero: !isFar && value === 0 })),
  };
}

/** The grid, the frame, the marks and the names of the axes. */
export function axesOf(panel: Panel, window: Box, names: readonly string[]): string {
  const { left, top, width, height } = panel;
  const [across, up] = perAxis((i) => axisOf(names[i], window[i], Math.floor([width, height][i] / 65)));
  const xOf = (at: number): number => pixelOf(panel, [at, 0])[0];
  const yOf = (at: number): number => pixelOf(panel, [0, at])[1];
  const rules = (isZero: boolean, stroke: string): string[] => {
    const d = [
      ...across.ticks
        .filter((tick) => tick.isZero === isZero)
        .map(({ at }) => `M${pixels(xOf(at))} ${top}v${height}`),
      ...up.ticks
        .filter((tick) => tick.isZero === isZero)
        .map(({ at }) => `M${left} ${pixels(yOf(at))}h${width}`),
    ].join('');
    return d ? [element('path', { d, stroke })] : [];
  };
  const name = { 'text-anchor': 'middle', 'font-size': 14, fill: INK };
  const nameAt = left - 22 - 6.5 * Math.max(...up.ticks.map(({ label }) => label.length), 1);
  return element('g', { class: 'axes', 'font-size': 11, fill: FAINT_INK }, [
    ...rules(false, '#edf0f3'),
    ...rules(true, '#b8c2cc'),
    element('rect', { x: left, y: top, width, height, fill: 'none', stroke: '#9aa5b1' }),
    ...across.ticks.map(({ at, label }) =>
      text(xOf(at), top + height + 16, label, { 'text-anchor': 'middle' }),
    ),
    ...up.ticks.map(({ at, label }) => text(left - 7, yOf(at) + 4, label, { 'text-anchor': 'end' })),
    text(left + width / 2, top + height + 38, across.label, name),
    text(-top - height / 2, Math.max(14, nameAt), up.label, { ...name, transform: 'rotate(-90)' }),
  ]);
}
