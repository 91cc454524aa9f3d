/** What `solve` says of an equation. */
import type { Progress, Rational } from '../../../entries/index.js';
import { solve } from '../../../entries/solve.js';
import type { Question, Verdict } from '../messages.js';
import { latexName, Notation } from './notation.js';
import { read, solveOptions } from './question.js';
import { copiesOf } from './results.js';

const tuple = (items: readonly (Rational | string)[], projective: boolean): string =>
  `(${items.join(projective ? ' : ' : ', ')})`;

const gpList = (points: readonly Rational[][]): string =>
  `[${points.map((point) => `[${point.join(', ')}]`).join(', ')}]`;

export function verdictOn(question: Question, onProgress: Progress): Verdict {
  const found = solve(question.equation, { ...solveOptions(question), onProgress });
  const { verdict, variables, modelVariables, projective, points, poles, atInfinity, proof, missing } = found;
  const notation = new Notation(read(question), variables);
  const solutions = found.hasPositive === undefined ? 'solutions' : 'positive solutions';
  const title = {
    none: '',
    finite: `All the ${solutions}`,
    infinite: `The smallest ${solutions} found`,
    undecided: `The ${solutions} found`,
  }[verdict];
  const lists = [
    { title, points, names: variables, projective },
    { title: 'Points where a denominator vanishes', points: poles, names: variables, projective },
    { title: 'Points at infinity', points: atInfinity, names: modelVariables, projective: true },
  ].filter(({ points }) => points.length > 0);

  const summary = `${found.summary[0].toUpperCase()}${found.summary.slice(1)}.`;
  const values = {
    verdict: `"${verdict}"`,
    points: gpList(points),
    poles: gpList(poles),
    atInfinity: gpList(atInfinity),
  };
  const { gp, json } = copiesOf(notation, [], values, found);
  const latex = lists.flatMap(({ title, points, names, projective }) => [
    `${title}:`,
    ...points.map(
      (point) =>
        `\\[ ${tuple(names.map(latexName), projective)} = ${notation.latex(tuple(point, projective))} \\]`,
    ),
  ]);
  return {
    verdict,
    summary,
    lists: lists.map(({ title, points, names, projective }) => ({
      title: `${title}, as ${tuple(names, projective)}`,
      points: points.map((point) => tuple(point, projective)),
    })),
    proof,
    missing,
    copies: { latex: [summary, ...latex].join('\n'), gp, json },
  };
}
