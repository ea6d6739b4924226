import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import path from 'node:path';
import { createCA, createCert } from 'mkcert';
import { builtDist } from '../support/built';
import { scratchFolders } from '../support/cli';

const scratch = scratchFolders();
const children: ChildProcess[] = [];
afterEach(() => children.splice(0).forEach((child) => child.kill()));

const TOOL = 'office-addin-dev-certs';
let authority: string;
let certificates: string;

beforeAll(async () => {
  const ca = await createCA({ organization: 'Test', countryCode: 'RU', state: 'Test', locality: 'Test', validity: 1 });
  const { cert, key } = await createCert({ ca, domains: ['localhost'], validity: 1 });
  authority = ca.cert;
  certificates = scratch();
  fs.writeFileSync(path.join(certificates, 'localhost.crt'), cert);
  fs.writeFileSync(path.join(certificates, 'localhost.key'), key);
});

/** A home folder with its own copy of the build. The certificate tool there is a mock, so nothing comes to be trusted. */
function newHome({ withTool = true } = {}) {
  const home = scratch();
  fs.cpSync(builtDist('cli', 'functions', 'taskpane'), path.join(home, 'dist'), { recursive: true });
  const tool = path.join(home, 'node_modules', TOOL, 'cli.js');
  const copy = [certificates, path.join(home, `.${TOOL}`)].map((folder) => JSON.stringify(folder));
  if (withTool) {
    fs.mkdirSync(path.dirname(tool), { recursive: true });
    fs.writeFileSync(tool, `if (process.argv[2] === 'install') require('fs').cpSync(${copy}, { recursive: true });`);
  }
  return home;
}

/** Resolves once the server has said where it is, or has given up. */
async function serve(home: string, ...flags: string[]) {
  const port = flags.includes('--port') ? [] : ['--port', '0'];
  const env = { ...process.env, HOME: home, USERPROFILE: home, NODE_PATH: '' };
  const child = spawn(process.execPath, ['dist/cli.js', 'serve', ...port, ...flags], { cwd: home, env });
  children.push(child);
  let [stdout, stderr] = ['', ''];
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  await Promise.race([once(child.stdout, 'data'), once(child, 'close')]);
  return { stdout, stderr, status: child.exitCode, url: /https?:\/\/localhost:\d+/.exec(stdout)?.[0] as string };
}

async function get(url: string, file: string) {
  const client = url.startsWith('https') ? https : http;
  const [response] = await once(client.get(url, { path: file, family: 4, ca: authority, agent: false }), 'response');
  const body = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, headers: response.headers, body };
}

describe('gasrisk serve', () => {
  test('with no certificate serves a browser over HTTP, installs nothing, and says how to reach Excel', async () => {
    const home = newHome();
    const { url, stdout } = await serve(home);
    expect(url).toMatch(/^http:/);
    expect(stdout).toContain('cli.js serve --install-certificate');
    expect(fs.existsSync(path.join(home, `.${TOOL}`))).toBe(false);
    const page = await get(url, '/taskpane.html?_host_Info=Excel$Win32');
    expect(page.headers['content-type']).toBe('text/html; charset=utf-8');
    expect(page.body).toContain('taskpane.js');
    expect((await get(url, '/')).body).toBe(page.body);
    expect((await get(url, '/functions.json')).headers['access-control-allow-origin']).toBe('*');
    for (const other of ['/cli.js', `/../node_modules/${TOOL}/cli.js`, '/%']) {
      expect((await get(url, other)).status).toBe(404);
    }
  });

  test('installs the certificate when asked, and uses it from then on', async () => {
    const home = newHome();
    const { url } = await serve(home, '--install-certificate');
    expect(url).toMatch(/^https:/);
    expect((await get(url, '/manifest.xml')).body).toContain(`"${url}/taskpane.html"`);
    expect((await serve(home)).stdout).toMatch(/https:.*\n.*Excel.*manifest\.xml/);
    expect((await serve(home, '--http')).url).toMatch(/^http:/);
  });

  test('names the certificate tool where it is not installed', async () => {
    const { status, stderr } = await serve(newHome({ withTool: false }), '--install-certificate');
    expect(status).toBe(2);
    expect(stderr).toContain(`npm install ${TOOL}`);
  });

  test('says when its port is taken', async () => {
    const home = newHome();
    const { port } = new URL((await serve(home)).url);
    expect(await serve(home, '--port', port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Порт ${port} занят`),
    });
  });
});
