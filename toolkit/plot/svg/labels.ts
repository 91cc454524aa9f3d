/** Puts the names of points where they cover nothing else. */
import type { Spot } from '../tracing/box.js';
import { text } from './markup.js';
import { INK, type Panel } from './panel.js';

const [LETTER_WIDTH, LINE_HEIGHT, GAP] = [6.2, 14, 6];

/** Points along a polygonal line, a few pixels apart. */
const dotted = (line: readonly Spot[]): Spot[] =>
  line.slice(1).flatMap((b, i) => {
    const a = line[i];
    const count = Math.ceil(Math.hypot(b[0] - a[0], b[1] - a[1]) / 4);
    return Array.from({ length: count }, (_, k): Spot => [
      a[0] + ((b[0] - a[0]) * k) / count,
      a[1] + ((b[1] - a[1]) * k) / count,
    ]);
  });

/** All is in pixels. A name for which there is no room is left out. */
export function placedLabels(
  panel: Panel,
  names: readonly { readonly at: Spot; readonly label: string }[],
  lines: readonly (readonly Spot[])[],
  marks: readonly Spot[],
): string[] {
  const obstacles = [...lines.flatMap(dotted), ...marks];
  const taken: Panel[] = [];
  const meet = (a: Panel, b: Panel): boolean =>
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height;
  const isFree = (box: Panel): boolean =>
    box.left > panel.left &&
    box.top > panel.top &&
    box.left + box.width < panel.left + panel.width &&
    box.top + box.height < panel.top + panel.height &&
    !taken.some((other) => meet(box, other)) &&
    !obstacles.some(([x, y]) => meet(box, { left: x - 2, top: y - 2, width: 4, height: 4 }));
  return names.flatMap(({ at: [x, y], label }) => {
    const [width, height] = [LETTER_WIDTH * label.length, LINE_HEIGHT];
    const box = [
      [1, -1],
      [-1, -1],
      [1, 1],
      [-1, 1],
      [1.5, 0],
      [-1.5, 0],
      [0, -1.5],
      [0, 1.5],
    ]
      .map(([i, j]) => ({
        left: x + i * GAP + ((Math.sign(i) - 1) * width) / 2,
        top: y + j * GAP + ((Math.sign(j) - 1) * height) / 2,
        width,
        height,
      }))
      .find(isFree);
    if (!box) return [];
    taken.push(box);
    const halo = { stroke: '#fff', 'stroke-width': 3, 'stroke-linejoin': 'round', 'paint-order': 'stroke' };
    return [
      text(box.left + width / 2, box.top + 11, label, {
        'font-size': 11,
        'text-anchor': 'middle',
        fill: INK,
        ...halo,
      }),
    ];
  });
}
