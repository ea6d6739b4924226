import { spawnSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { UserError } from '../../i18n/errors';
import { serveText } from '../../i18n/site/command';
import { PAGE, SITE_FILES, siteFile } from './files';
/** Node's own `require`, which webpack leaves alone. */
declare const __non_webpack_require__: NodeJS.Require;

/**
 * The certificate for https://localhost, which office-addin-dev-certs makes. That tool changes what the computer
 * trusts and may report its use to Microsoft, so it runs on the user's explicit flag alone; its files are read directly.
 */
const TOOL = 'office-addin-dev-certs';

interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

/** The certificate made earlier, unless it is missing, damaged or out of date. */
export function currentCertificate(): Certificate | undefined {
  const read = (name: string): Buffer => fs.readFileSync(path.join(os.homedir(), `.${TOOL}`, name));
  try {
    const cert = read('localhost.crt');
    return Date.parse(new X509Certificate(cert).validTo) > Date.now()
      ? { cert, key: read('localhost.key') }
      : undefined;
  } catch {
    return undefined;
  }
}

function toolPath(): string {
  try {
    return __non_webpack_require__.resolve(`${TOOL}/cli.js`);
  } catch {
    throw new UserError((lang) => serveText[lang].noCertificateTool(TOOL));
  }
}

export function installCertificate(): Certificate {
  const { status } = spawnSync(process.execPath, [toolPath(), 'install'], { stdio: ['inherit', 2, 2] });
  const certificate = status === 0 ? currentCertificate() : undefined;
  if (!certificate) throw new UserError((lang) => serveText[lang].certificateFailed);
  return certificate;
}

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
