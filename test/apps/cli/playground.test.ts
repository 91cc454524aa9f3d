/** The playground's server. test/browser runs the command itself. */
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serveFolder } from '../../../apps/cli/playground/server.js';
import { cliError } from '../../support/cli.js';

let parent, folder, server, port;

beforeAll(async () => {
  parent = mkdtempSync(join(tmpdir(), 'genus-one-server-'));
  folder = join(parent, 'page');
  mkdirSync(join(folder, 'fonts'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), 'the page');
  writeFileSync(join(folder, 'fonts/a.woff2'), 'a font');
  writeFileSync(join(parent, 'beside.txt'), 'not of the page');
  server = await serveFolder(folder, [0]);
  ({ port } = server.address());
});

afterAll(() => {
  server.close();
  rmSync(parent, { recursive: true });
});

/** Unlike `fetch`, it sends the path as it is. */
async function get(path, method = 'GET') {
  const sent = request({ host: '127.0.0.1', port, path, method, agent: false }).end();
  const [response] = await once(sent, 'response');
  return [response.statusCode, response.headers['content-type'], await text(response)];
}

test('it listens on the loopback address', () => expect(server.address().address).toBe('127.0.0.1'));

test("it serves the folder's files", async () => {
  expect(await get('/?from=a-link')).toEqual([200, 'text/html; charset=utf-8', 'the page']);
  expect(await get('/fonts/a.woff2')).toEqual([200, 'font/woff2', 'a font']);
  expect(await get('/', 'HEAD')).toEqual([200, 'text/html; charset=utf-8', '']);
});

test.each(['/../beside.txt', '/%2e%2e/beside.txt', '/fonts/', '/%', '//'])('%s is not found', async (path) =>
  expect((await get(path))[0]).toBe(404),
);

test('it takes nothing in', async () => expect((await get('/', 'POST'))[0]).toBe(405));

test('a port that is taken is named, or passed over if another will do', async () => {
  await expect(serveFolder(folder, [port])).rejects.toThrow(
    `port ${port} is in use; give another with --port`,
  );
  const second = await serveFolder(folder, [port, 0]);
  expect(second.address().port).not.toBe(port);
  second.close();
});

test('--port takes a port', async () => {
  expect(await cliError(['playground', '--port', '65536'])).toMatchObject({ status: 2, code: 'USAGE' });
});
