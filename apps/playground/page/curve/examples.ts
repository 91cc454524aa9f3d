import type { Question } from '../../messages.js';

export interface Example extends Partial<Question> {
  readonly title: string;
  readonly equation: string;
  /** The member of the pencil to show, as "λ:μ". */
  readonly member?: string;
}

/** By heading. The first is the one with which the page opens. */
export const EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  'Well-known equations': [
    { title: 'The a/(b+c) puzzle', equation: 'a/(b+c) + b/(a+c) + c/(a+b) = 4', positive: 'on' },
    { title: "Selmer's cubic", equation: '3x^3 + 4y^3 + 5z^3 = 0' },
    { title: 'Two cubes that make 9', equation: 'x^3 + y^3 = 9' },
    { title: 'Four squares in arithmetic progression', equation: 'a^2 + c^2 = 2b^2,\nb^2 + d^2 = 2c^2' },
  ],
  'Elements of Ш, from §15 of the paper': [
    { title: '§15.1: Ш[2] of 571a1', equation: 'y^2 = -4x^4 - 60x^3 z - 232x^2 z^2 - 52x z^3 - 3z^4' },
    {
      title: '§15.2: Ш[3] of 2006e1',
      equation: '9x^3 - 16x^2 y + 5x^2 z + 38x y^2 + 129x y z + 6x z^2 + 59y^3 - 81y^2 z - 58y z^2 - 124z^3',
    },
    {
      title: '§15.2: Ш[3] of 2541d1',
      equation: '-x^3 - 3x^2 y - 7x^2 z - 14x y^2 + 8x y z + 13x z^2 - y^3 + 26y^2 z + 2y z^2 + 70z^3',
    },
    {
      title: '§15.3: Ш[4] of 2045b1',
      equation:
        'x1 x2 + 2x1 x4 - x2 x3 - 4x2 x4 + x3^2 + x3 x4 + x4^2,\n' +
        'x1^2 + 2x1 x2 + x1 x3 + 3x1 x4 + 7x2^2 - x2 x3 + 2x3^2 - 4x3 x4 - 2x4^2',
    },
    {
      title: '§15.3: Ш[4] of 1309a1',
      equation:
        'x1^2 + 2x1 x2 + 4x1 x3 + x1 x4 + 2x2^2 + 7x2 x3 + x2 x4 + 2x3^2 - 8x3 x4 + 7x4^2,\n' +
        '2x1 x2 + x1 x3 + x1 x4 + x2^2 + 2x2 x3 + 13x3^2 - 2x3 x4 + 4x4^2',
    },
    {
      title: '§15.4: Ш[5] of 1058d1',
      equation:
        '[0, -x2, x5, -x2 + x3 + x5, -x4 - 2x5;\n' +
        ' x2, 0, 2x4, -x1 - 2x5, -x3 + 2x4 - x5;\n' +
        ' -x5, -2x4, 0, -2x3, x1 + x3 + x4;\n' +
        ' x2 - x3 - x5, x1 + 2x5, 2x3, 0, -x2 + 4x3 + 4x4 - 2x5;\n' +
        ' x4 + 2x5, x3 - 2x4 + x5, -x1 - x3 - x4, x2 - 4x3 - 4x4 + 2x5, 0]',
    },
  ],
  'The pencils in which §15 finds them': [
    {
      title: '§15.1: from 571b1 to 571a1',
      equation: 'y^2 = 4x^3 z + 16x^2 z^2 + 4x z^3 + z^4',
      member: '-348:3',
    },
    {
      title: '§15.2: from 2006d1 to 2006e1',
      equation: 'x^2 y - 2x^2 z + x y^2 - x y z - x z^2 - 2y^3 + y^2 z + 5y z^2 + 2z^3',
      member: '521:9',
    },
    {
      title: '§15.3: from 4090b1 to 2045b1',
      equation:
        'x1 x4 - x2 x3 - x2 x4 + x3^2 - x3 x4 + 2x4^2,\n' +
        'x1 x3 + x1 x4 + x2^2 - x2 x3 + x3^2 - 7x3 x4 - 4x4^2',
      member: '5:1',
    },
    {
      title: '§15.4: from 1058c1 to 1058d1',
      equation:
        '[0, -x1 + x3 - x5, x4, x2 + x4, -x4;\n' +
        ' x1 - x3 + x5, 0, x2 + x5, -x1 + x5, -x3;\n' +
        ' -x4, -x2 - x5, 0, x3, x5;\n' +
        ' -x2 - x4, x1 - x5, -x3, 0, 0;\n' +
        ' x4, x3, -x5, 0, 0]',
      member: '-23:1',
    },
  ],
};
