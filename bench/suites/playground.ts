/** The playground in headless Chromium: the time from the start of loading until its first example is answered. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { LOOPBACK, serveFolder } from '../../apps/cli/playground/server.js';
import { launchChromium } from '../../scripts/chromium.js';
import { buildPlayground } from '../../scripts/playground.js';
import { median } from '../support/timing.js';

const LOADS = 9;

const MILESTONES = {
  'the invariants are typeset': '#invariants .katex',
  'the verdict and its proof are shown': '#solutions .proof',
  'the plot is shown': '#plot img',
};

/** Runs in the page before its own script. Times are those of the page's clock, which starts with the navigation. */
const STOPWATCH = `
  const selectors = ${JSON.stringify(Object.values(MILESTONES))};
  const times = selectors.map(() => 0);
  window.milestones = new Promise((resolve) =>
    new MutationObserver(() => {
      selectors.forEach((selector, i) => (times[i] ||= document.querySelector(selector) ? performance.now() : 0));
      if (times.every(Boolean)) resolve(times);
    }).observe(document, { childList: true, subtree: true }),
  );`;

/** Each load has a new profile, and so an empty cache. */
async function load(browser: Browser, url: string): Promise<number[]> {
  const page = await browser.newPage();
  await page.addInitScript(STOPWATCH);
  await page.goto(url);
  const times = await page.evaluate<number[]>('milestones');
  await page.close();
  return times;
}

function printSizes(folder: string): void {
  const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000).toLocaleString('en')} kB`;
  const script = readFileSync(join(folder, 'page.js'));
  const total = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => statSync(join(folder, file)))
    .reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
  console.log(
    `\npage.js is ${kilobytes(script.length)}, or ${kilobytes(gzipSync(script).length)} with gzip. ` +
      `The whole folder is ${kilobytes(total)}.`,
  );
}

export async function run(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'genus-one-playground-'));
  const folder = await buildPlayground(scratch);
  const browser = await launchChromium();
  const server = await serveFolder(folder, [0]);
  try {
    const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
    const loads: number[][] = [];
    while (loads.length < LOADS) loads.push(await load(browser, url));
    console.log(
      `| Chromium ${browser.version()}, ${LOADS} loads with an empty cache | median ms | slowest ms |\n|---|--:|--:|`,
    );
    Object.keys(MILESTONES).forEach((name, i) => {
      const times = loads.map((all) => all[i]);
      console.log(`| ${name} | ${median(times).toFixed(0)} | ${Math.max(...times).toFixed(0)} |`);
    });
    printSizes(folder);
  } finally {
    await browser.close();
    server.close();
    rmSync(scratch, { recursive: true });
  }
}
