import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { command } from './command';
import { UsageError } from './io';

const USUAL_PORT = 4173;

/** Serves the files in `folder`, and no others, to this machine alone. Returns the address. */
async function serve(folder: string, port?: number): Promise<string> {
  const headers = new Headers({ 'Cache-Control': 'no-cache', 'X-Content-Type-Options': 'nosniff' });
  const server = createServer(sirv(folder, { etag: true, setHeaders: (response) => response.setHeaders(headers) }));
  // The browser keeps uploaded tables by address, so the same port is used each time that it is free.
  for (let tried = port ?? USUAL_PORT; ; tried++) {
    try {
      await once(server.listen(tried, '127.0.0.1'), 'listening');
      return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    } catch (error) {
      // Windows reserves ranges of ports, and answers EACCES for them.
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
      if (port !== undefined || tried > USUAL_PORT + 50)
        throw new UsageError(
          `Port ${tried} is ${code === 'EACCES' ? 'not allowed' : 'in use'}. Choose another with --port.`,
        );
    }
  }
}

export const servePage = command({
  about: 'Serve the page on 127.0.0.1.',
  files: [],
  flags: { port: { takes: 'N', about: `By default ${USUAL_PORT}, or the next that is free` } },
  async run(_, { port }) {
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535))
      throw new UsageError(`--port must be from 0 to 65535, not "${port}".`);
    const folder = fileURLToPath(new URL(/* @vite-ignore */ '../page/', import.meta.url));
    console.log(`Reserve Explorer is at ${await serve(folder, port === undefined ? undefined : Number(port))}`);
  },
});
