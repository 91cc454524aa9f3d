/** The playground in headless Chromium, served by `genus-one playground` from a fresh build. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { serveFolder } from '../../apps/cli/playground/server.js';
import { formula } from '../../entries/formulas.js';
import { launchChromium } from '../../scripts/chromium.js';
import { temporaryBuild } from '../../scripts/compile.js';
import { buildPlayground } from '../../scripts/playground.js';

const SELMER = '3x^3 + 4y^3 + 5z^3 = 0';
const WIDE = { width: 1280, height: 900 };

let built, command, url, folder, browser, page;
/** Errors, breaches of the Content-Security-Policy, and requests for what is not the page's own. */
const faults = [];
const homes = ['data:', 'blob:'];

beforeAll(async () => {
  built = await temporaryBuild();
  await buildPlayground(built.folder);
  command = spawn(process.execPath, [built.binary, 'playground', '--port', '0', '--json']);
  ({ url, folder } = JSON.parse((await once(command.stdout, 'data'))[0]));
  homes.push(url);
  browser = await launchChromium();
  const context = await browser.newContext({
    viewport: WIDE,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  context.setDefaultTimeout(120_000);
  page = await context.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  context.on(
    'request',
    (sent) => homes.some((home) => sent.url().startsWith(home)) || faults.push(sent.url()),
  );
});

afterEach(() => expect(faults.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  command?.kill();
  built?.remove();
});

const settled = () => page.locator('main:not(:has(.status:not([hidden])))').waitFor();
const textOf = (selector) => page.locator(selector).innerText();
const latexIn = (selector) => page.locator(`${selector} annotation`).allTextContents();
const picture = () => page.locator('#plot img').getAttribute('src');
const state = () => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));

/** Follows a link to the page, and waits until it has been acted on. */
async function open(fields, base = url) {
  await page.goto(`${base}#${new URLSearchParams(fields)}`);
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  await settled();
}

async function type(equation) {
  await page.fill('#equation', equation);
  await page.keyboard.press('Enter');
  await settled();
}

async function copied(name) {
  await page.evaluate(() => document.getElementById('toast').replaceChildren());
  await page.getByRole('button', { name }).click();
  await page.getByText('Copied as').waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

describe('a curve', () => {
  test('the page opens by solving the puzzle', async () => {
    await open({});
    expect(await textOf('#solutions')).toContain(
      '154476802108746166441951315019919837485664325669565431700026634898253202035277999',
    );
    expect(await textOf('#reading')).toContain('to clear denominators');
    expect(await latexIn('#invariants')).toContain('\\displaystyle c_4 = 11209');
    expect(await picture()).toMatch(/^data:image\/svg\+xml/);
    await type('x^3 + y^3 = 9');
    expect(await textOf('#solutions')).toContain('(20/7, -17/7)');
  });

  test('each example of §15 is an element of Ш, and has a plot', async () => {
    const titles = await page.locator('#example option', { hasText: 'Ш' }).allTextContents();
    expect(titles).toHaveLength(6);
    for (const label of titles) {
      await page.selectOption('#example', { label });
      await settled();
      expect(await textOf('#solutions'), label).toMatch(/None[^]*element of the Tate–Shafarevich group/);
      expect(await page.locator('#plot img').count(), label).toBe(1);
      expect(await page.locator('.katex-error').count(), label).toBe(0);
    }
  });

  test('results are copied as LaTeX, GP and JSON', async () => {
    await type(SELMER);
    expect(await copied('Copy the Hessian as LaTeX')).toBe('\\[ H = -6480 x y z \\]\n');
    expect(await copied('Copy the Jacobian as GP')).toContain('minimal = [0, 0, 0, 0, -24300];');
    expect(JSON.parse(await copied('Copy all results as JSON'))).toMatchObject({
      degree: 3,
      c6: '20995200',
      verdict: 'none',
      reason: 'sha',
    });
  });

  test('the slider moves by keyboard, and the URL brings it all back', async () => {
    await type('x^3 + y^3 = 9');
    const alone = await picture();
    await page.focus('#slider');
    await page.keyboard.press('PageUp');
    await settled();
    const seen = async () => [await picture(), await page.inputValue('#member'), await latexIn('#picture')];
    const before = await seen();
    expect(before[0]).not.toBe(alone);
    expect(state()).toEqual({ equation: 'x^3 + y^3 = 9', member: '0.1' });
    await page.reload();
    await settled();
    expect(await seen()).toEqual(before);

    await page.getByRole('button', { name: 'Solve this member' }).click();
    await settled();
    expect(await latexIn('#reading')).toEqual(before[2].slice(0, 1));
    await page.goBack();
    await expect.poll(seen, { timeout: 60_000 }).toEqual(before);
  });

  test('an error points at its line and column', async () => {
    await type('x^3 + y^3\n+ 𝑧^3 +* 2');
    expect(await textOf('#input-error')).toContain('Line 2, column 8');
    expect(await textOf('#input-error mark')).toBe('*');
    const selected = await page.$eval('#equation', (box) =>
      box.value.slice(box.selectionStart, box.selectionEnd),
    );
    expect(selected).toBe('*');
    expect(await page.isVisible('#results')).toBe(false);
  });

  test('one refusal leaves the other results standing', async () => {
    await open({ equation: 'x^3 + y^3 + z^3 + k x y z', parameters: 'k' });
    expect(await latexIn('#invariants')).toContain('\\displaystyle c_4 = k^{4} - 216 k');
    expect(await textOf('#solutions')).toContain('needs a model over Z or Q');
    expect(await page.isVisible('[name=parameters]')).toBe(true);
  });

  test('long work shows progress, and can be cancelled', async () => {
    await page.goto(
      `${url}#${new URLSearchParams({ equation: 'y^2 = x^3 + 1000000000000037x + 7', work: 1e6 })}`,
    );
    await page.locator('#curve-status span', { hasNotText: 'Working' }).waitFor();
    await page.locator('#jacobian .katex').first().waitFor();
    await page.getByRole('button', { name: 'Cancel' }).click();
    await settled();
    expect(await textOf('#solutions .body')).toBe('Cancelled.');
    expect(await page.evaluate(() => document.activeElement.id)).toBe('equation');
    await page.press('#equation', 'Enter');
    await page.locator('#jacobian .katex').first().waitFor();
    await page.keyboard.press('Escape');
    await settled();
    expect(await textOf('#solutions .body')).toBe('Cancelled.');
    await page.fill('[name=work]', '');
    await type('x^3 + y^3 = 1');
    expect(await textOf('#solutions')).toContain('exactly 2 rational solutions');
  });

  test('typed text and the text of the URL stay text', async () => {
    const markup = '<b id="made">x</b>';
    await open({ equation: markup });
    expect(await textOf('#input-error pre')).toBe(markup);
    await open({ equation: SELMER, member: markup, count: markup, view: markup });
    expect(await page.inputValue('#member')).toBe(markup);
    await open({ view: 'formulas', n: markup, formula: markup, stage: markup, target: '../x' });
    expect(await textOf('#code')).toContain('generated/bigint/degree3.ts');
    expect(await page.locator('#made').count()).toBe(0);
  });
});

describe('a formula', () => {
  test('leads to its stages, and a stage to its lines in the emitted file', async () => {
    await open({ view: 'formulas', n: 4, formula: 'hessian' });
    expect(await page.locator('#stages button').allTextContents()).toEqual(['minors', 'quartic', 'H']);
    await page.locator('.reads').getByRole('button', { name: 'quartic' }).press('Enter');
    await page.selectOption('#target', 'ring');
    await page.getByText('generated/ring/degree4.ts').waitFor();
    expect(state()).toMatchObject({ stage: 'quartic', target: 'ring' });
    await page.locator('#stage').getByRole('button', { name: 'Show more (1 of 2 parts shown)' }).click();
    expect(await latexIn('#stage')).toEqual([
      expect.stringContaining('m_{12,12,ss}'),
      expect.stringContaining('d_1 &='),
    ]);
    const [numbers, code] = await page.locator('#code pre').allTextContents();
    const lines = readFileSync(new URL('../../generated/ring/degree4.ts', import.meta.url), 'utf8').split(
      '\n',
    );
    expect(code).toContain('function quarticStage');
    expect(code.split('\n')).toEqual(numbers.split('\n').map((number) => lines[number - 1]));
    expect(await copied('Copy the formula as GP')).toBe(formula(4, 'hessian', 'gp'));
  });
});

test('both views fit the width of a phone', async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  for (const fields of [{ member: '0.3' }, { view: 'formulas', n: 4 }]) {
    await open(fields);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  }
  await page.setViewportSize(WIDE);
});

describe('the folder works', () => {
  async function expectBothViews(base) {
    homes.push(base.replace('index.html', ''));
    await open({ view: 'formulas', n: 2 }, base);
    expect(await textOf('#code')).toContain('function c4c6Stage');
    await page.context().setOffline(base.startsWith('file:'));
    await open({ equation: 'x^3 + y^3 = 1' }, base);
    expect(await textOf('#solutions')).toContain('exactly 2 rational solutions');
    expect(
      await page.evaluate(() => document.fonts.load('1em KaTeX_Main').then(({ length }) => length)),
    ).toBe(1);
  }

  test('under a sub-path of another host', async () => {
    const host = await serveFolder(join(folder, '..'), [0]);
    try {
      await expectBothViews(`http://127.0.0.1:${host.address().port}/playground/index.html`);
    } finally {
      host.close().closeAllConnections();
    }
  });

  test('as a file, offline', () => expectBothViews(pathToFileURL(join(folder, 'index.html')).href));

  test('with the licences of what it holds', () => {
    expect(readFileSync(join(folder, 'LICENSES.txt'), 'utf8')).toMatch(/== katex ==[^=]*Khan Academy/);
  });
});

test('the command names a port that is taken, and ends at Ctrl+C', async () => {
  const { port } = new URL(url);
  const second = spawnSync(process.execPath, [built.binary, 'playground', '--port', port], {
    encoding: 'utf8',
  });
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining(`port ${port} is in use`) });
  command.kill('SIGINT');
  expect(await once(command, 'exit')).toEqual([0, null]);
});
