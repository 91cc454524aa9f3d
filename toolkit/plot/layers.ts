/** How each kind of curve is coloured, and what the legend calls it. */
import type { Degree } from '../../runtime/models/degrees.js';
import { range } from '../../algebra/lists.js';
import { roundedText } from './decimals.js';
import type { Drawing, Member, RealPencil } from './pencil.js';
import { typeset } from './svg/markup.js';
import type { Layer } from './svg/page.js';
import type { Box } from './tracing/box.js';

const POLYGON_NAMES: Readonly<Record<Degree, string>> = {
  2: '2-gon',
  3: 'triangle',
  4: 'quadrilateral',
  5: 'pentagon',
};

/** At most four polygons are real. */
const POLYGON_COLOURS = ['#d1495b', '#00897b', '#8e5bb5', '#b7791f'];

/** A member of degree 5 has more branches than a cubic, so fewer of them fill the picture. */
const MEMBER_COUNTS: Readonly<Record<Degree, number>> = { 2: 11, 3: 13, 4: 9, 5: 6 };

export const curveLayer = (drawing: Drawing, legend?: string): Layer => ({
  ...drawing,
  kind: 'curve',
  legend,
  pen: { colour: '#12408a', width: 2.6 },
});

function legendOf(name: string, { fibre: [lambda, mu], isExact }: Member, { absence }: Drawing): string {
  const ratio = mu.sign === 0 ? undefined : lambda.div(mu);
  const value = isExact && `${ratio}`.length < 10 ? `= ${ratio}` : ratio && `≈ ${roundedText(ratio, 4)}`;
  return `${name}, ${ratio ? typeset(`λ/μ ${value}`) : 'μ = 0'}${absence ? `: ${absence}` : ''}`;
}

export function pencilLayers(
  n: Degree,
  pencil: RealPencil,
  window: Box,
  onEach: (fraction: number) => void,
): Layer[] {
  const count = MEMBER_COUNTS[n];
  const all = [
    ...range(count)
      .map((i) => pencil.at((i + 1) / (count + 1)))
      .filter(({ singular }) => !singular),
    ...pencil.polygons,
  ];
  const drawings = all.map((member, i) => (onEach(i / all.length), member.draw(window)));
  const smooth = drawings.slice(0, -pencil.polygons.length);
  const members: Layer = {
    kind: 'member',
    legend: 'members λU + μH of the Hesse pencil',
    pen: { colour: '#a9c1e0', width: 1 },
    lines: smooth.flatMap(({ lines }) => lines),
    dots: smooth.flatMap(({ dots }) => dots),
  };
  const polygons = pencil.polygons.map((polygon, i): Layer => {
    const drawing = drawings[smooth.length + i];
    const legend = legendOf(POLYGON_NAMES[n], polygon, drawing);
    return { ...drawing, kind: 'polygon', legend, pen: { colour: POLYGON_COLOURS[i], width: 1.6 } };
  });
  return [members, ...polygons];
}

export function chosenLayer(n: Degree, member: Member, window: Box): Layer {
  const drawing = member.draw(window);
  const legend = legendOf(member.singular ? `chosen ${POLYGON_NAMES[n]}` : 'chosen member', member, drawing);
  return { ...drawing, kind: 'chosen', legend, pen: { colour: '#e8590c', width: 2.2 } };
}
