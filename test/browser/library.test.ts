/** The built package in headless Chromium. */
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { temporaryBuild } from '../../scripts/compile.js';
import { readVectors } from '../support/vectors.js';

let built, server, browser, page, subpaths;

/** Every entry point but the one that runs PARI/GP, bundled as a user's bundler would: an import of anything from Node fails here. */
async function bundle() {
  const { exports } = JSON.parse(readFileSync(join(built.folder, 'package.json'), 'utf8'));
  subpaths = Object.keys(exports)
    .filter((key) => !['.', './pari', './package.json'].includes(key))
    .map((key) => key.slice(2));
  const contents = [
    "export * as main from 'genus-one';",
    ...subpaths.map((name) => `export * as '${name}' from 'genus-one/${name}';`),
  ].join('\n');
  const options = {
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'browser',
    charset: 'utf8',
    logLevel: 'error',
  };
  return (await build({ ...options, stdin: { contents, resolveDir: built.folder } })).outputFiles[0].text;
}

beforeAll(async () => {
  built = await temporaryBuild();
  const script = await bundle();
  server = createServer((request, response) => {
    const isScript = request.url === '/library.js';
    response.setHeader('Content-Type', `${isScript ? 'text/javascript' : 'text/html'}; charset=utf-8`);
    // Without 'unsafe-eval', so a library that compiled code at run time would fail.
    response.setHeader('Content-Security-Policy', "default-src 'self' 'unsafe-inline'");
    response.end(
      isScript
        ? script
        : '<script type="module">import * as library from "/library.js"; window.library = library;</script>',
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  browser = await launchChromium();
  page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
  built?.remove();
});

test('every entry point for browsers loads', async () => {
  const loaded = await page.evaluate(() =>
    Object.keys(library).filter((name) => Object.keys(library[name]).length > 0),
  );
  expect(loaded.sort()).toEqual(['main', ...subpaths].sort());
});

test('the covariants of the reference models', async () => {
  const vectors = readVectors('covariants').filter(({ H }) => H);
  const results = await page.evaluate((vectors) => {
    const { model, rationals, invariants, hessian, contravariants } = library.main;
    return vectors.map(({ degree, coefficients }) => {
      const integral = coefficients.length !== 8 && !coefficients.join().includes('/');
      const phi = model(degree, coefficients, integral ? undefined : rationals);
      const { c4, c6 } = invariants(phi);
      const { P, Q } = contravariants(phi);
      return [`${c4}`, `${c6}`, ...[hessian(phi), P, Q].map((form) => form.coefficients.map(String))];
    });
  }, vectors);
  expect(new Set(vectors.map(({ degree }) => degree)).size).toBe(4);
  expect(results).toEqual(vectors.map(({ c4, c6, H, P, Q }) => [c4, c6, H, P, Q]));
});

test('typed input, to its minimal Jacobian', async () => {
  const vectors = readVectors('typed-input').filter(({ minimal }) => minimal);
  const results = await page.evaluate((vectors) => {
    const { parseModel, jacobian } = library.main;
    return vectors.map(({ input, variables }) =>
      jacobian(parseModel(input, { variables })).minimal.map(String),
    );
  }, vectors);
  expect(results).toEqual(vectors.map(({ minimal }) => minimal));
});

test("Selmer's cubic is everywhere locally soluble", async () => {
  const soluble = await page.evaluate(
    () => library.arithmetic.localSolubility(library.main.parseModel('3x^3 + 4y^3 + 5z^3')).soluble,
  );
  expect(soluble).toBe(true);
});
