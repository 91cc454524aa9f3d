import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pages, ROOT } from '../../docs/pages.js';
import { gp, hasPari } from '../../support/pari.js';
import { expected, exported, samples, temporaryFiles } from './support.js';

const save = temporaryFiles();
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const { blocks } = pages.find(({ path }) => path === 'docs/auditing.md');

test('each line that the walk-through quotes is in the file that it links to just before', () => {
  const quotations = [
    ...read('docs/auditing.md').matchAll(/\]\(\.\.\/(\S+\.ts)\)[^[]*?```text\n([^`]*)\n```/g),
  ];
  expect(quotations.map(([, path]) => path)).toEqual([
    'generator/derive/degree2.ts',
    'generated/bigint/degree2.ts',
    'generated/ring/degree2.ts',
  ]);
  for (const [, path, quoted] of quotations) {
    const source = read(path).replace(/\n */g, '\n');
    if (!path.startsWith('generated')) expect(source, path).toContain(`\n${quoted}\n`);
    // When the optimiser changes, the difference shows what the page must quote.
    else
      expect(quoted, `docs/auditing.md on ${path}`).toBe(
        /^(const t\d+ = .*\n)*.*\/\/ H_xxxx$/m.exec(source)[0],
      );
  }
});

test.skipIf(!hasPari)('the PARI sessions print what the page says', () => {
  const sessions = blocks.filter(({ language }) => language === 'gp');
  expect(sessions).toHaveLength(2);
  for (const { code } of sessions) {
    const script = code.replace(/"(\w+)-(\d)\.gp"/g, (_, name, degree) =>
      JSON.stringify(save(`${name}-${degree}.gp`, exported(Number(degree), name, 'gp'))),
    );
    expect(gp(script)).toEqual(code.match(/(?<=\\\\ => ).*/g));
  }
});

test.skipIf(!hasPari)(
  'H, P and Q of §10.3 are those of the library with 2b and 2d, and not as printed',
  () => {
    const phi = samples(4)[1];
    const [printed, corrected] = gp(`
    part(M, i) = apply(f -> polcoef(f, i), M);
    pairs = concat([[[i, j] | j <- [i .. 4]] | i <- [1 .. 4]]);
    matrixOf(q) = my(M = matrix(4, 4)); for (k = 1, 10, M[pairs[k][1], pairs[k][2]] = q[k]); M + M~;
    listOf(Ms) = concat([[M[p[1], p[2]] / (1 + (p[1] == p[2])) | p <- pairs] | M <- Ms]);
    u = [${phi.coefficients}]; A = matrixOf(u[1 .. 10]); B = matrixOf(u[11 .. 20]);
    [S0, S1, S2, S3] = [part(matadjoint(A + t*B), i) | i <- [0 .. 3]];
    {for (k = 1, 2,
      [a, b, c, d, e] = Vecrev(matdet(A + t*B)); b /= k; d /= k;
      T = matadjoint(matadjoint(A) + t*matadjoint(B)); T1 = part(T, 1) / a; T2 = part(T, 2) / e;
      H = [6*T2 - c*A - 6*b*B, 6*T1 - c*B - 6*d*A];
      P = [6*e*S0 - 3*d*S1 + c*S2 - 3*b*S3, -3*d*S0 + c*S1 - 3*b*S2 + 6*a*S3];
      r = [12*c*e - 18*d^2, -18*b*e + 3*c*d, 12*a*e + 6*b*d - c^2, -18*a*d + 3*b*c, 12*a*c - 18*b^2];
      Q = [r[i]*S0 + r[i+1]*S1 + r[i+2]*S2 + r[i+3]*S3 | i <- [1, 2]];
      print([listOf(H) == [${expected('hessian', phi)}], listOf(P) == [${expected('P', phi)}], listOf(Q) == [${expected('Q', phi)}]]))}
  `);
    expect({ printed, corrected }).toEqual({ printed: '[0, 0, 0]', corrected: '[1, 1, 1]' });
  },
);
