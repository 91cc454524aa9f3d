import { expect, test } from 'vitest';
import { failuresIn } from '../../../generator/verify/report.js';
import { verify } from '../../../generator/verify/verify.js';
import { failuresAfter, programOf, SOURCES, type Edit } from './support.js';

const inHessian = (code: string): Edit => [/(?<=function HStage\(.*\{\n)/, `${code}\n`];
const atEnd = (code: string): Edit => [/$/, code];

test.each<[string, Edit, RegExp]>([
  ['a branch', inHessian('if (u[0] === 7n) return;'), /HStage: line \d+, .*unknown statement/],
  ['a variable', inHessian('let x = 1n;'), /HStage: .*expected one constant/],
  ['a write to the input', inHessian('u[0] = 1n;'), /HStage: .*not a known destination/],
  ['an unknown operator', inHessian('const x = u[0] % 2n;'), /HStage: .*unknown expression/],
  ['a number among BigInts', inHessian('const x = 2 * u[0];'), /HStage: .*unknown expression/],
  ['a read past the end', inHessian('const x = u[5];'), /HStage: .*not an index within/],
  ['unused arithmetic', inHessian('const x = u[0] / 2n;'), /HStage: .*never used/],
  ['a second store', inHessian('out[0] = 1n;'), /HStage: .*stored twice/],
  ['a value left unset', [/ +out\[4\] = .*H_zzzz\n/, ''], /HStage: /],
  ['a function that nothing runs', atEnd('export function extra(): void {}'), /extra: no evaluator runs it/],
  ['a statement at the top level', atEnd('Array.prototype.at = () => 0;'), /top level: /],
  ['an import of code', atEnd("import './other.js';"), /top level: /],
  ['a syntax error', atEnd('}'), /top level: .*syntax error/],
  [
    'an evaluator that is not exported',
    ['export function hessian', 'function hessian'],
    /hessian: is not exported/,
  ],
])('the reader refuses %s', (_, edit, message) => {
  const failures = failuresAfter('bigint', 2, edit);
  expect(failures).toMatch(/^generated\/bigint\/degree2.ts: /);
  expect(failures).toMatch(message);
});

test('a missing file is a failure', () => {
  const sources = new Map([...SOURCES].filter(([path]) => path !== 'jsbi/degree2.ts'));
  expect(failuresIn(verify(sources, { programs: [programOf(2)], targets: ['jsbi'] }))).toEqual([
    'generated/jsbi/degree2.ts: whole file: the file is missing',
  ]);
});

test('code in a file that no proof covers is a failure', () => {
  const sources = new Map(SOURCES).set('wasm/degree2.ts', 'export function hessian(): void {}');
  expect(failuresIn(verify(sources, { programs: [], targets: [] })).join()).toMatch(
    /^generated\/wasm\/degree2.ts: hessian: .*no proof covers/,
  );
});
