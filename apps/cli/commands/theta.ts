import type { Matrix } from '../../../algebra/linear/matrix.js';
import { isPrimeField } from '../../../algebra/rings/number-rings.js';
import { curveFromInvariants } from '../../../runtime/elliptic/curve.js';
import { ringToJson } from '../../../runtime/models/model.js';
import { overGroundField } from '../../../toolkit/pencil/preconditions.js';
import { formatCurve, formatModel } from '../../../toolkit/text/format.js';
import { syzygeticPolygons } from '../../../toolkit/theta/polygons.js';
import { thetaGroup } from '../../../toolkit/theta/theta-group.js';
import { translations, type Translation } from '../../../toolkit/theta/translations.js';
import { formatInT } from '../output/binary-forms.js';
import { modelCommand } from '../command.js';
import { flag } from '../arguments/kinds.js';

interface PrintedTranslation {
  readonly point: readonly string[];
  readonly matrix: Matrix<string>;
  readonly order?: number;
  readonly modulus?: string;
}

const print = <T>({ point, matrix }: Translation<T>, format: (value: T) => string): PrintedTranslation => ({
  point: point.map(format),
  matrix: matrix.map((row) => row.map(format)),
});

function describe({ point, matrix, order, modulus }: PrintedTranslation): string[] {
  const rows = matrix.map((row) => row.join(', '));
  if (modulus === undefined) return [`T = (${point.join(', ')}): M = [${rows.join('; ')}]`];
  return [
    `T of order ${order}, at each root of ${modulus}:`,
    `  x = ${point[0]}`,
    `  y = ${point[1]}`,
    ...rows.map((row, i) => `${i === 0 ? '  M = [' : '       '}${row}${i + 1 < rows.length ? ';' : ']'}`),
  ];
}

export default modelCommand({
  summary: 'the matrices by which the n-torsion translates the curve',
  details:
    'The matrix M of a point T of the Jacobian acts on column vectors. Over Q, the points that are not rational come as ' +
    'one point over Q[t]/(f), with f as its "modulus". Mod p, only those over F_p are listed, unless --all is given.',
  options: {
    all: flag('mod p, give the points that are not defined over F_p too'),
    polygons: flag('give the syzygetic polygons too'),
  },
  example: ['x^3 + y^3 + z^3 + xyz', '--mod', '13'],
  run({ model, variables }, { all, polygons: withPolygons }) {
    const { field, phi, c4, c6 } = overGroundField<unknown>(model, 'a theta group');
    const curve = curveFromInvariants(field, c4, c6);
    const group =
      all || !isPrimeField(field) ? thetaGroup(phi) : { translations: translations(phi), generic: [] };
    const format = (value: unknown): string => field.format(value);
    const printed = [
      ...group.translations.map((translation) => print(translation, format)),
      ...group.generic.map(({ order, modulus, ...translation }) => ({
        ...print(translation, (list) => formatInT(field, list)),
        order,
        modulus: formatInT(field, modulus),
      })),
    ];
    const found = withPolygons ? syzygeticPolygons(phi) : undefined;
    const polygons = found && {
      polynomial: formatInT(field, found.polynomial),
      rational: found.rational.map(({ xi, model }) => ({ xi: format(xi), model })),
    };
    return {
      json: { weierstrass: curve.map(format), translations: printed, polygons, ...ringToJson(field) },
      text: () => [
        `Jacobian: ${formatCurve(field, curve)}`,
        ...(printed.length > 0
          ? printed.flatMap(describe)
          : [`it has no ${phi.degree}-torsion point over ${field.name} but zero; --all gives the others`]),
        ...(polygons
          ? [
              `syzygetic polygons: t*U + 3*H, at each root of ${polygons.polynomial}`,
              ...polygons.rational.map(({ xi, model }) => `  t = ${xi}: ${formatModel(model, variables)}`),
            ]
          : []),
      ],
    };
  },
});
