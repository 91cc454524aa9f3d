/** A server for one folder of static files, on the loopback address. */
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { extname, join } from 'node:path';
import { GenusOneError } from '../../../algebra/errors.js';
import { systemCode } from '../io.js';

export const LOOPBACK = '127.0.0.1';

const TYPES: Readonly<Partial<Record<string, string>>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.woff2': 'font/woff2',
};

const PORT_FAULTS: Readonly<Partial<Record<string, string>>> = {
  EADDRINUSE: 'is in use',
  EACCES: 'is not open to this user',
};

interface File {
  readonly type: string;
  readonly body: Buffer;
}

/** Each file under its URL path. All are read now, so that no request ever names a path on the disk. */
const filesIn = (folder: string, prefix = '/'): [string, File][] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, File][] => {
    const [path, type] = [join(folder, entry.name), TYPES[extname(entry.name)]];
    if (entry.isDirectory()) return filesIn(path, `${prefix}${entry.name}/`);
    return entry.isFile() && type ? [[prefix + entry.name, { type, body: readFileSync(path) }]] : [];
  });

/**
 * Listens on the first of `ports` that can be had. The port 0 is any free one.
 * @throws INVALID_ARGUMENT if none can.
 */
export async function serveFolder(folder: string, ports: readonly number[]): Promise<Server> {
  const files = new Map(filesIn(folder));
  const server = createServer(({ method, url = '' }, response) => {
    const path = url.split('?')[0];
    const file = files.get(path === '/' ? '/index.html' : path);
    if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (!file) response.writeHead(404, { 'Content-Type': TYPES['.txt'] }).end('Not found\n');
    else {
      response.writeHead(200, {
        'Content-Type': file.type,
        'Content-Length': file.body.length,
        'Cache-Control': 'no-cache',
        'X-Content-Type-Options': 'nosniff',
      });
      response.end(file.body);
    }
  });
  let fault: string | undefined;
  for (const port of ports) {
    try {
      await once(server.listen(port, LOOPBACK), 'listening');
      return server;
    } catch (error) {
      fault = PORT_FAULTS[systemCode(error) ?? ''];
      if (!fault) throw error;
    }
  }
  throw new GenusOneError(
    'INVALID_ARGUMENT',
    `port ${ports.at(-1)} ${fault}; give another with --port, or --port 0 for any free one`,
  );
}
