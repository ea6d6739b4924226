import fs from 'node:fs';
import path from 'node:path';
import { DOMParser } from '@xmldom/xmldom';
import { offlinePage } from '../../src/cli/site/page';
import { builtDist, builtGasrisk, ROOT } from '../support/built';
import { scratchFolders } from '../support/cli';

const scratch = scratchFolders();
beforeAll(() => void builtDist('functions', 'taskpane'));

function site(...flags: string[]) {
  const folder = path.join(scratch(), 'site');
  const read = (name: string) => fs.readFileSync(path.join(folder, name), 'utf8');
  return { ...builtGasrisk(['site', '--out', folder, ...flags]), folder, read };
}

const elementsOf = (markup: string, type: 'text/xml' | 'text/html', tag = '*') => [
  ...new DOMParser().parseFromString(markup, type).getElementsByTagName(tag),
];
const scriptsOf = (page: string) => elementsOf(page, 'text/html', 'script').map((script) => script.getAttribute('src'));

describe('gasrisk site', () => {
  test.each([
    ['https://addins.example', 'https://addins.example/'],
    ['HTTPS://Addins.example:8443/tools/gasrisk//', 'https://addins.example:8443/tools/gasrisk/'],
    ["https://addins.example/r&d's $&/<газ>", "https://addins.example/r&d's%20$&/%3C%D0%B3%D0%B0%D0%B7%3E/"],
  ])('points the manifest at %s, and writes every file that it names', (url, base) => {
    const { status, folder, read } = site('--url', url);
    expect(status).toBe(0);
    const addresses = elementsOf(read('manifest.xml'), 'text/xml')
      .map((element) => element.getAttribute('DefaultValue') ?? element.getAttribute('Value') ?? '')
      .filter((value) => value.startsWith('http'));
    expect(addresses).toContain(`${base}functions.json`);
    expect(addresses.filter((address) => !address.startsWith(base))).toEqual([]);
    expect(addresses.filter((address) => !fs.existsSync(path.join(folder, address.slice(base.length))))).toEqual([]);
  });

  test('loads the functions by a blocking script of the pane’s own page (office-js 1259, 4769)', () => {
    const page = site('--url', 'https://addins.example').read('taskpane.html');
    expect(scriptsOf(page)).toEqual([
      'taskpane.js',
      'https://appsforoffice.microsoft.com/lib/1/hosted/office.js',
      'functions.js',
    ]);
    expect(page).not.toMatch(/<script[^>]*(defer|async|module)/);
  });

  test.each([
    ['https://cdn.example/a&b/office.js', 'https://cdn.example/a&b/office.js'],
    ['lib/office.js', 'https://addins.example/gasrisk/lib/office.js'],
  ])('takes Office.js from %s, and ships no copy of it or of the command', (given, address) => {
    const { read, folder } = site('--url', 'https://addins.example/gasrisk', '--office-js', given);
    expect(scriptsOf(read('taskpane.html'))).toEqual(['taskpane.js', address, 'functions.js']);
    const scripts = fs.readdirSync(folder, { recursive: true }).filter((name) => String(name).endsWith('.js'));
    expect(scripts.sort()).toEqual(['functions.js', 'taskpane.js']);
  });

  test.each([
    ['--url', 'http://addins.example'],
    ['--url', 'addins.example/gasrisk'],
    ['--url', 'https://user:secret@addins.example'],
    ['--url', 'https://addins.example/?version=1'],
    ['--url', 'https://addins.example/taskpane.html'],
    ['--office-js', 'http://cdn.example/office.js', '--url', 'https://addins.example'],
    ['--office-js', 'https://cdn.example/lib/', '--url', 'https://addins.example'],
  ])('refuses %s %s and writes nothing', (...flags) => {
    const { status, stderr, folder } = site(...flags);
    expect([status, fs.existsSync(folder)]).toEqual([2, false]);
    expect(stderr).toContain(`${flags[0]}: задано`);
  });

  test('writes nothing where one of its files exists, unless forced, and leaves other files alone', () => {
    const folder = scratch();
    for (const name of ['functions.js', 'web.config']) fs.writeFileSync(path.join(folder, name), 'mine');
    const args = ['site', '--url', 'https://addins.example', '--out', folder];
    expect(builtGasrisk(args).status).toBe(2);
    expect(fs.readdirSync(folder).sort()).toEqual(['functions.js', 'web.config']);
    expect(builtGasrisk([...args, '--force']).status).toBe(0);
    expect(fs.readFileSync(path.join(folder, 'functions.js'), 'utf8')).toContain('CustomFunctions');
    expect(fs.readFileSync(path.join(folder, 'web.config'), 'utf8')).toBe('mine');
  });

  test('ships the licence notices of the pane’s libraries, in the offline page too', () => {
    const { read } = site('--url', 'https://addins.example');
    for (const name of ['taskpane.licenses.txt', 'gasrisk-offline.html']) expect(read(name)).toMatch(/\npreact \d/);
    expect(read('taskpane.licenses.txt')).not.toMatch(/hyperformula|@microsoft\/office-js /);
  });
});

describe('the offline page', () => {
  const template = fs.readFileSync(path.join(ROOT, 'src/taskpane/taskpane.html'), 'utf8');

  test('refers to no other file, and keeps a script whose strings hold markup', () => {
    const text = '</script><!-- $& <script src="functions.js">';
    const page = offlinePage(template, `return ${JSON.stringify(text)}`, 'b{}', '</template>');
    const [script, ...others] = elementsOf(page, 'text/html', 'script');
    expect(others).toEqual([]);
    expect(new Function(script.textContent!)()).toBe(text);
    expect(elementsOf(page, 'text/html', 'link').map((link) => link.getAttribute('href'))).toEqual(['data:,']);
  });

  test('is not built from a page that has changed shape', () => {
    expect(() => offlinePage(template.replace('taskpane.css', 'main.css'), '', '', '')).toThrow(/lacks/);
  });
});
