/** Several equations: two or five quadrics, or what becomes a model once variables are eliminated. */
import { GenusOneError } from '../../../algebra/errors.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { differences, type Workspace } from '../expansion/expander.js';
import type { Fraction, Reading, TypedCoordinates } from '../parsed-model.js';
import { listNames } from '../syntax/names.js';
import type { Node } from '../syntax/tree.js';
import { bestSolution, simplified, substituted, type Solution, type System } from './elimination.js';
import { numeratorOf, readCurveEquation } from './equation.js';
import { readForms, readPfaffians } from './forms.js';
import { brief, inWords, lettersOf, refusal, tooManyLetters, wrongDegree } from './frames.js';

/** The degree of a model, by the number of its quadrics. */
const DEGREE_OF_COUNT: Readonly<Record<number, Degree | undefined>> = { 2: 4, 5: 5 };

/** Whether the equations are a model as they stand. A linear one is a degenerate quadric only on request. */
function isModel({ workspace, equations }: System): boolean {
  const degree = DEGREE_OF_COUNT[equations.length];
  const degenerate = workspace.settings.degree === degree;
  const isQuadric = (d: number): boolean => (degenerate ? d <= 2 : d === 2 || d < 0);
  return degree !== undefined && equations.every((f) => isQuadric(workspace.degree(f)));
}

const isHomogeneous = ({ workspace, equations }: System): boolean =>
  equations.every((f) => workspace.degrees(f).length <= 1);

function readAsItStands({ workspace, equations }: System): Reading {
  const { length } = equations;
  if (length === 1) return readCurveEquation(workspace, equations[0]);
  const degree = DEGREE_OF_COUNT[length];
  if (!degree) {
    const expected = 'a model has one (degrees 2 and 3), two (degree 4) or five (degree 5)';
    throw refusal(workspace, `${inWords(length)} equations; ${expected}`);
  }
  const { degree: wanted = degree } = workspace.settings;
  if (wanted !== degree) throw wrongDegree(`${inWords(length)} equations`, wanted);
  return degree === 4 ? readForms(workspace, degree, equations) : readPfaffians(workspace, equations);
}

type Step = System & Solution;

/** Linear equations are always used. One such as z = xy is, in affine space, where nothing else is left to do. */
function eliminate(start: System): { steps: Step[]; last: System } {
  const steps: Step[] = [];
  for (let current = start; ;) {
    const system = current.equations.length > 1 ? simplified(current) : current;
    if (system.equations.length < 2) return { steps, last: system };
    const settled = isHomogeneous(system) || isModel(system);
    const solution = bestSolution(system, settled ? 1 : Infinity);
    if (!solution) return { steps, last: system };
    steps.push({ ...system, ...solution });
    current = substituted(system, solution);
  }
}

/** The reader of what is left takes forms for projective and all else for affine. The typed system must agree. */
function faultOfDimension(
  start: System,
  steps: readonly Step[],
  { model, typed }: Reading,
): GenusOneError | undefined {
  const { workspace } = start;
  if (typed.homogeniser !== undefined || (typed.planeCurve && typed.variables.length === 2)) {
    if (!isHomogeneous(start)) return undefined;
    return refusal(workspace, `these forms in ${lettersOf(workspace)} meet in points, not in a curve`);
  }
  const { weights } = SHAPES[model.degree];
  const heavy = typed.variables.filter((_, i) => weights[typed.positions[i]] > 1 && !typed.ordinate?.plane);
  const scales = ({ workspace: { coordinates }, workspace: own, value: { numerator } }: Step): boolean =>
    own.degrees(numerator).every((d) => d === 1) &&
    heavy.every((y) => numerator.degree(coordinates.indexOf(y)) <= 0);
  return steps.every(scales) ? undefined : surface(workspace);
}

const surface = (workspace: Workspace): GenusOneError =>
  tooManyLetters(
    workspace,
    `the equations have ${lettersOf(workspace)}, too many to leave a curve`,
    workspace.coordinates.length - 1,
  );

function readEliminated(start: System, steps: readonly Step[], last: System): Reading {
  const { workspace } = start;
  const eliminated = listNames(steps.map((step) => step.workspace.coordinates[step.index]));
  if (
    last.equations.some((f) => last.workspace.degree(f) === 0) ||
    last.workspace.denominators.some((f) => f.packed.size === 0)
  )
    throw refusal(workspace, 'the equations contradict each other');
  const room = last.workspace.coordinates.length - Math.min(last.equations.length, 3);
  if (room > 2 || (room === 2 && last.equations.length > 1 && !isHomogeneous(last))) throw surface(workspace);
  let reading: Reading;
  try {
    reading = readAsItStands(last);
  } catch (error) {
    if (!(error instanceof GenusOneError)) throw error;
    if (error.code === 'AMBIGUOUS' && room === 2) throw surface(workspace);
    if (error.code === 'AMBIGUOUS')
      throw refusal(workspace, `the equations have ${lettersOf(workspace)}, too few to leave a curve`);
    throw new GenusOneError(
      error.code,
      `once ${eliminated} ${steps.length > 1 ? 'are' : 'is'} eliminated: ${error.message}`,
    );
  }
  const fault = faultOfDimension(start, steps, reading);
  if (fault) throw fault;

  const typed = steps.reduceRight(
    (rest: TypedCoordinates, { workspace: own, equations, index, value }, i): TypedCoordinates => ({
      variables: own.coordinates,
      positions: [],
      denominators: own.denominators,
      elimination: { equations: i === 0 ? start.equations : equations, index, value, rest },
    }),
    reading.typed,
  );
  const told = steps.map(({ workspace: own, index, value: { numerator, denominator } }) => {
    const value = denominator.degree() > 0 ? `(${numerator})/(${denominator})` : numerator;
    return `Eliminated ${own.coordinates[index]} = ${brief(value)}.`;
  });
  const [first, ...others] = reading.notes;
  return { ...reading, notes: [first, ...workspace.notes, ...told, ...others], typed };
}

/** a = b = c with its simplest side last, since each other side is set equal to that. */
function towardsSimplest(workspace: Workspace, node: Node): Node {
  if (node.kind !== 'equation' || node.items.length < 3) return node;
  const size = ({ numerator, denominator }: Fraction): number =>
    workspace.degree(numerator) + 1000 * workspace.degree(denominator);
  const sizes = node.items.map((side) => size(workspace.expand(side)));
  const simplest = sizes.lastIndexOf(sizes.reduce((a, b) => Math.min(a, b)));
  return { ...node, items: [...node.items.toSpliced(simplest, 1), node.items[simplest]] };
}

export function readSystem(workspace: Workspace, entries: readonly Node[]): Reading {
  const fractionsOf = (nodes: readonly Node[]): Fraction[] =>
    nodes.flatMap((node) => differences(workspace, node));
  const systemOf = (fractions: readonly Fraction[]): System => ({
    workspace,
    equations: fractions.map((fraction, i) => numeratorOf(workspace, fraction, `equation ${i + 1}`)),
  });
  const typed = fractionsOf(entries);
  if (isModel({ workspace, equations: typed.map(({ numerator }) => numerator) }))
    return readAsItStands(systemOf(typed));
  const hasChain = typed.length > entries.length;
  const start = systemOf(
    hasChain ? fractionsOf(entries.map((node) => towardsSimplest(workspace, node))) : typed,
  );
  const { steps, last } = eliminate(start);
  return steps.length > 0 ? readEliminated(start, steps, last) : readAsItStands(last);
}
