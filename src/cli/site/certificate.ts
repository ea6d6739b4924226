/**
 * The certificate for https://localhost, which office-addin-dev-certs makes. That tool changes what the computer
 * trusts and may report its use to Microsoft, so it runs on the user's explicit flag alone; its files are read directly.
 */
import { spawnSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { serveText } from '../../i18n/site/command';
import { UserError } from '../../i18n/errors';

/** Node's own `require`, which webpack leaves alone. */
declare const __non_webpack_require__: NodeJS.Require;

const TOOL = 'office-addin-dev-certs';

export interface Certificate {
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
