import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { serveText } from '../../i18n/site/command';
import { UserError } from '../../i18n/errors';
import type { Certificate } from './certificate';
import { PAGE, SITE_FILES, siteFile } from './files';

const LOOPBACK = '127.0.0.1';
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.xml': 'application/xml; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.png': 'image/png',
};

function respond(site: ReadonlyMap<string, string | Uint8Array>): http.RequestListener {
  return (request, response) => {
    const name = request.url?.replace(/^\/|\?.*/g, '') || PAGE;
    const content = site.get(name);
    if (content === undefined) return void response.writeHead(404).end();
    response.writeHead(200, {
      'Content-Type': CONTENT_TYPES[path.extname(name)],
      // Excel on the web fetches functions.json from another origin.
      'Access-Control-Allow-Origin': '*',
      // Excel drops ribbon icons that it may not cache.
      ...(name.endsWith('.png') ? {} : { 'Cache-Control': 'no-cache' }),
    });
    response.end(content);
  };
}

/** Serves the add-in's files, and no others, to this computer alone. Gives their address. */
export async function startServer(port: number, certificate?: Certificate): Promise<string> {
  const server = certificate ? https.createServer(certificate) : http.createServer();
  await once(server.listen(port, LOOPBACK), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new UserError((lang) => serveText[lang].cannotListen(port, String(code)));
  });
  const url = `${certificate ? 'https' : 'http'}://localhost:${(server.address() as AddressInfo).port}`;
  try {
    server.on('request', respond(new Map(SITE_FILES.map((name) => [name, siteFile(name, url)]))));
  } catch (error) {
    server.close();
    throw error;
  }
  return url;
}
