import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { GenusOneError } from '../../../algebra/errors.js';
import { count, optional } from '../arguments/kinds.js';
import { command } from '../command.js';

/** A fixed port keeps bookmarks working from one run to the next. */
const USUAL_PORT = 2345;

export default command({
  summary: 'a page for your browser that solves and draws an equation',
  details:
    'It serves the page to this computer only, until you press Ctrl+C. The page is one folder of static files, ' +
    'which works offline and can be copied to any static host.',
  arguments: {},
  options: {
    port: optional(
      'n',
      `the port; by default ${USUAL_PORT} if that is free; 0 is any free one`,
      count(0, 65535),
    ),
  },
  example: ['--port', '8080'],
  async run({ port }) {
    const folder = join(
      createRequire(import.meta.url).resolve('genus-one/package.json'),
      '../dist/playground',
    );
    if (!existsSync(join(folder, 'index.html')))
      throw new GenusOneError('NOT_INSTALLED', `the page is not in ${folder}; "npm run build" makes it`);
    const { LOOPBACK, serveFolder } = await import('../playground/server.js');
    const server = await serveFolder(folder, port === undefined ? [USUAL_PORT, 0] : [port]);
    // The open server keeps the process alive. Closing it lets the process end as usual, with the status 0.
    for (const signal of ['SIGINT', 'SIGTERM'])
      process.on(signal, () => server.close().closeAllConnections());
    const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
    return {
      json: { url, folder },
      text: () => [
        `The playground is at ${url}`,
        `To put it on a static host, copy the folder ${folder}`,
        'Press Ctrl+C to stop.',
      ],
    };
  },
});
