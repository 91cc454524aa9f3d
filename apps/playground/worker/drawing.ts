/** The plot of a curve, with a member of its pencil. */
import {
  explainModel,
  formatModel,
  GenusOneError,
  model,
  Rational,
  rationals,
} from '../../../entries/index.js';
import type { Model, Progress } from '../../../entries/index.js';
import { pencilMember } from '../../../entries/pencil.js';
import { plot, type Plot } from '../../../entries/plot.js';
import type { Drawing, Member, PlotRequest, Question } from '../messages.js';
import { modelText } from './model-text.js';
import { Notation } from './notation.js';
import { parseOptions, read } from './question.js';
import { copiesOf, jInvariant } from './results.js';

let latest: { key: string; plot: Plot } | undefined;

/** The slider asks for many members of one plot. */
function plotOf({ question, pencil }: PlotRequest, onProgress: Progress): Plot {
  const key = JSON.stringify([question, pencil]);
  if (latest?.key !== key)
    latest = { key, plot: plot(question.equation, { ...parseOptions(question), pencil, onProgress }) };
  return latest.plot;
}

function placeIn(text: string): number | [Rational, Rational] {
  if (/^(?:0(?:\.\d+)?|1|\d(?:\.\d+)?e-\d+)$/.test(text)) return Number(text);
  const parts = text
    .replace(/[\s()]/g, '')
    .replaceAll('−', '-')
    .split(/[:,]/);
  if (parts.length === 2) return [Rational.from(parts[0]), Rational.from(parts[1])];
  throw new GenusOneError('INVALID_ARGUMENT', 'a member is two numbers λ:μ, such as 5:1');
}

/** The order of the coordinates is stated only if the reader would choose another. */
function questionOf(member: Model<Rational>, variables: readonly string[]): Partial<Question> {
  const equation = formatModel(member, variables);
  const order = variables.join();
  return explainModel(equation).variables.join() === order ? { equation } : { equation, variables: order };
}

function exactMember(question: Question, [lambda, mu]: readonly Rational[]): Omit<Member, 'position'> {
  const reading = read(question);
  const { model: given, variables } = reading;
  const phi = model(given.degree, given.toJSON().coefficients, { ring: rationals });
  const member = pencilMember(phi, [lambda, mu]);
  const notation = new Notation(reading);
  const { lines, gp } = modelText(member, variables, notation);
  const j = jInvariant(member);
  if (j) lines.push(`j = ${notation.latex(j)}`);
  const json = { ...member.toJSON(), variables, fibre: [lambda, mu], j: j ?? null };
  return {
    fibre: `${lambda}:${mu}`,
    result: {
      lines,
      notes: j ? [] : ['This member is singular.'],
      copies: copiesOf(notation, lines, { member: gp }, json),
    },
    question: j ? questionOf(member, variables) : undefined,
  };
}

const pictureOf = ({ svg, notes }: Plot): Drawing => ({ svg, description: notes.join(' ') });

/** What `attempt` draws, or else the simpler drawing with the reason. */
function unlessRefused(attempt: () => Drawing, simpler: () => Drawing): Drawing {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof GenusOneError)) throw error;
    return { ...simpler(), refusal: error.message };
  }
}

function withMember(picture: Plot, { question, member }: PlotRequest): Pick<Drawing, 'svg' | 'member'> {
  const place = placeIn(member);
  const { svg, fibre, position, singular } = picture.member(place);
  // A typed pair is kept as it is, since in degree 2 scaling it twists the curve.
  const exact = exactMember(question, typeof place === 'number' ? fibre : place);
  const isRough = singular && exact.question !== undefined;
  return { svg, member: { position, ...(isRough ? { fibre: '' } : exact) } };
}

function withPencil(picture: Plot, request: PlotRequest): Drawing {
  const curve = { ...pictureOf(picture), singularPositions: picture.singularPositions() };
  if (!request.member) return curve;
  return unlessRefused(
    () => ({ ...curve, ...withMember(picture, request) }),
    () => curve,
  );
}

/** A curve can be drawn although its pencil cannot: it may be singular, or have long coefficients. */
export const drawing = (request: PlotRequest, onProgress: Progress): Drawing =>
  unlessRefused(
    () => withPencil(plotOf(request, onProgress), request),
    () => pictureOf(plotOf({ ...request, pencil: false }, onProgress)),
  );
