import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import JSBI from 'jsbi';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { indirectCovariants } from '../../../entries/jsbi-indirect.js';
import { cInvariants, contravariants, hessian, invariants, model } from '../../../entries/jsbi.js';
import { expectError } from '../../support/errors.js';
import { readVectors } from '../../support/vectors.js';

const isIntegral = (values) => values.every((value) => !`${value}`.includes('/'));

/** Without tree shaking, so that the bundle holds every module that an import of the entry loads. */
const bundle = (entry) =>
  buildSync({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    treeShaking: false,
    ignoreAnnotations: true,
    globalName: 'library',
  });

/** BigInt literals, and uses of the global BigInt or its typed arrays. JSBI.BigInt is a property, not a use. */
function usesOfBigInt(path) {
  const uses = [];
  const visit = (node) => {
    const isProperty = node.parent?.name === node || node.parent?.propertyName === node;
    if (
      ts.isBigIntLiteral(node) ||
      (ts.isIdentifier(node) && /^Big(Int|Uint)/.test(node.text) && !isProperty)
    )
      uses.push(`${path}: ${node.text}`);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  return uses;
}

test('JSBI gives the reference values from PARI', () => {
  const lines = readVectors('covariants').filter((line) => isIntegral(line.coefficients));
  expect(lines.length).toBeGreaterThan(100);
  for (const line of lines) {
    const phi = model(
      line.degree,
      line.coefficients.map((c) => JSBI.BigInt(c)),
    );
    expect(Object.values(invariants(phi)).map(String)).toEqual([line.c4, line.c6, line.discriminant]);
    expect(Object.values(cInvariants(phi)).map(String)).toEqual([line.c4, line.c6]);
    if (isIntegral(line.H)) expect(hessian(phi).coefficients.map(String)).toEqual(line.H);
    else expectError(() => hessian(phi), 'NOT_INVERTIBLE', /cross terms/);
    if (!isIntegral([...line.P, ...line.Q]))
      expectError(() => contravariants(phi), 'NOT_INVERTIBLE', /cross terms/);
    else
      expect(Object.values(contravariants(phi)).map((m) => m.coefficients.map(String))).toEqual([
        line.P,
        line.Q,
      ]);
  }
});

test('JSBI gives the reference values of the indirect covariants', () => {
  for (const { coefficients, Psi7, Psi17, Xi13, Xi23 } of readVectors('indirect-covariants')) {
    const results = Object.entries(indirectCovariants(model(5, coefficients)));
    expect(results.map(([name, phi]) => [name, phi.coefficients.map(String)])).toEqual(
      Object.entries({ Psi7, Psi17, Xi13, Xi23 }),
    );
  }
  expectError(() => indirectCovariants(model(2, [1, 0, 0, 0, 1])), 'INVALID_DEGREE', /degree 5 only/);
  expectError(() => indirectCovariants(null), 'INVALID_ARGUMENT', /expected a model/);
});

test('the indirect covariants on JSBI load no other evaluator, and no BigInt', () => {
  const loaded = Object.keys(bundle('entries/jsbi-indirect.ts').metafile.inputs);
  expect(loaded.filter((path) => path.startsWith('generated'))).toEqual(['generated/jsbi/indirect.ts']);
  expect(loaded.flatMap(usesOfBigInt)).toEqual([]);
});

test('nothing that the JSBI entry loads uses BigInt, and it runs where there is none', () => {
  const { metafile, outputFiles } = bundle('entries/jsbi.ts');
  const loaded = Object.keys(metafile.inputs);
  expect(loaded).toContain('generated/jsbi/degree5.ts');
  expect(loaded.filter((path) => /indirect/.test(path))).toEqual([]);
  expect(loaded.flatMap(usesOfBigInt)).toEqual([]);
  const call = 'library.invariants(library.model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, "0"])).c6.toString()';
  const ageing = `for (const name of ['at', 'flat', 'flatMap', 'findLast', 'toSorted', 'toReversed', 'with'])
    delete Array.prototype[name];
    delete Object.hasOwn; delete Object.fromEntries; delete globalThis.BigInt; delete globalThis.globalThis`;
  expect(runInNewContext(`${ageing}; ${outputFiles[0].text}; ${call}`)).toBe('20995200');
});

/** The type errors in these files when only the built-ins of ES2017 are declared. */
function newerBuiltIns(files) {
  const options = {
    lib: ['lib.es2017.d.ts'],
    target: ts.ScriptTarget.ES2020,
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const program = ts.createProgram(files, options);
  return files
    .flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)))
    .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
}

test('the JSBI entry uses only the built-ins of ES2017', () => {
  // The other generated code comes from the same template as that of degree 2.
  const loaded = ['entries/jsbi.ts', 'entries/jsbi-indirect.ts']
    .flatMap((entry) => Object.keys(bundle(entry).metafile.inputs))
    .filter((path) => !/node_modules|generated.*([345]|indirect)/.test(path));
  expect(loaded).toContain('algebra/lists.ts');
  expect(newerBuiltIns(loaded)).toEqual([]);
  expect(newerBuiltIns(['algebra/linear/matrix.ts']).join()).toMatch(/'toSpliced' does not exist/);
});

test('the search for BigInt finds it where it is', () => {
  expect(usesOfBigInt('runtime/evaluate/integers/doubles.ts')).not.toEqual([]);
  expect(usesOfBigInt('generated/bigint/degree2.ts')).not.toEqual([]);
});

test('the main entry loads neither JSBI nor any other subpath', () => {
  const loaded = Object.keys(bundle('entries/index.ts').metafile.inputs);
  expect(loaded).toContain('generated/bigint/degree5.ts');
  expect(
    loaded.filter((path) => /jsbi|batch|indirect|apps\/|toolkit\/(?!text|plane-curves)/.test(path)),
  ).toEqual([]);
});

test('bad input is refused with its cause', () => {
  expectError(() => model(3, [1, 2]), 'INVALID_LENGTH', /10 coefficients/);
  expectError(() => model(6, []), 'INVALID_DEGREE');
  for (const bad of [NaN, 0.5, 2 ** 53, '1/2', '0x10', '', null, [1]]) {
    expectError(() => model(2, [1, 2, bad, 4, 5]), 'INVALID_COEFFICIENT', /coefficient 3/);
  }
  expectError(() => invariants(undefined), 'INVALID_ARGUMENT', /expected a model/);
});
