import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { DOMParser, type Element } from '@xmldom/xmldom';
import { version } from '../../package.json';
import { COMMANDS } from '../../src/taskpane/pages/explain/requests';
import { builtDist, ROOT } from '../support/built';

const FILE = path.join(ROOT, 'manifest.xml');
const SITE = 'https://localhost:3000/';
const root = new DOMParser().parseFromString(fs.readFileSync(FILE, 'utf8'), 'text/xml').documentElement!;

const all = (name: string) => [...root.getElementsByTagName(name)];
const children = (element: Element) => [...element.childNodes].filter((node) => node.nodeType === 1) as Element[];
const namesIn = (element: Element) => children(element).map((child) => child.tagName);
const resources = (list: string) => children(all(`bt:${list}`)[0]);
const resource = (id: string | null) =>
  all('*').find((each) => each.prefix === 'bt' && each.getAttribute('id') === id)!;
const valuesOf = (element: Element) => [
  element.getAttribute('DefaultValue')!,
  ...children(element).map((override) => override.getAttribute('Value')!),
];
const inDist = (url: string) => path.join(builtDist('taskpane', 'functions'), url.replace(SITE, ''));

test('office-addin-manifest reads it', () => {
  // Only its XML reader, which sends no usage data; and outside jest, which cannot load the package's ES modules.
  const script = `const { ManifestHandlerXml } = require('office-addin-manifest/lib/manifestHandler/manifestHandlerXml');
    new ManifestHandlerXml('manifest.xml').parseManifest().then((info) => console.log(JSON.stringify(info)));`;
  expect(JSON.parse(execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' }))).toMatchObject({
    id: expect.stringMatching(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/),
    version: `${version}.0`,
    displayName: 'GASRISK',
    defaultLocale: 'ru-RU',
    hosts: ['Workbook'],
    officeAppType: 'TaskPaneApp',
    permissions: 'ReadWriteDocument',
    defaultSettings: { sourceLocation: `${SITE}taskpane.html` },
  });
});

test.each([
  [
    'the root',
    root,
    'Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides',
  ],
  ['VersionOverrides', all('VersionOverrides')[0], 'Hosts Resources'],
  ['its Host', all('Host')[1], 'Runtimes AllFormFactors DesktopFormFactor'],
  ['the functions', all('ExtensionPoint')[0], 'Script Page Metadata Namespace'],
  ['DesktopFormFactor', all('DesktopFormFactor')[0], 'GetStarted FunctionFile ExtensionPoint ExtensionPoint'],
  ...all('Control').map((control): [string, Element, string] => [
    control.getAttribute('id')!,
    control,
    'Label Supertip Icon Action',
  ]),
  ['Resources', all('Resources')[0], 'bt:Images bt:Urls bt:ShortStrings bt:LongStrings'],
])('the elements of %s stand in the order that Office enforces', (_, element, order) => {
  expect(namesIn(element).join(' ')).toBe(order);
});

test('each resid names one resource of the right kind, and no resource is unused', () => {
  const listFor = {
    'bt:Image': 'Images',
    Label: 'ShortStrings',
    Title: 'ShortStrings',
    Namespace: 'ShortStrings',
    Description: 'LongStrings',
  };
  const users = all('*').filter((element) => element.hasAttribute('resid'));
  for (const user of users) {
    const id = user.getAttribute('resid')!;
    expect(id.length).toBeLessThanOrEqual(32);
    expect([id, resource(id)?.parentNode?.nodeName]).toEqual([id, `bt:${listFor[user.tagName] ?? 'Urls'}`]);
  }
  const declared = children(all('Resources')[0]).flatMap(children);
  const used = new Set(users.map((user) => user.getAttribute('resid')));
  expect(declared.map((each) => each.getAttribute('id')).sort()).toEqual([...used].sort());
});

test('the ribbon and the cell’s menu name the pane’s own commands', () => {
  const commandsIn = (element: Element) =>
    [...element.getElementsByTagName('FunctionName')].map((name) => name.textContent);
  expect(commandsIn(all('OfficeTab')[0])).toEqual(Object.keys(COMMANDS));
  const [menu] = all('OfficeMenu');
  expect([menu.getAttribute('id'), namesIn(menu), commandsIn(menu)]).toEqual([
    'ContextMenuCell',
    ['Control'],
    ['explainCell'],
  ]);
  const ids = all('Control').map((control) => control.getAttribute('id'));
  expect(ids).toEqual([...new Set(ids)]);
});

test('strings keep to their limits, and each Russian one has an English one', () => {
  const limited: [Element[], number][] = [
    [resources('ShortStrings'), 125],
    [[...resources('LongStrings'), all('Description')[0]], 250],
  ];
  for (const [strings, limit] of limited) {
    for (const values of strings.map(valuesOf)) {
      expect(Math.max(...values.map((value) => value.length))).toBeLessThanOrEqual(limit);
      expect(values.map((value) => /[а-я]/.test(value))).toEqual(values[0] === 'GASRISK' ? [false] : [true, false]);
    }
  }
});

test('the runtime, the functions and the pane share one page (office-js#1259)', () => {
  const [runtime] = all('Runtime');
  const users = [runtime, all('FunctionFile')[0], ...children(all('Page')[0]), ...children(all('Action')[0])];
  expect(users.map((user) => user.getAttribute('resid'))).toEqual(Array(4).fill('Taskpane.Url'));
  expect(runtime.getAttribute('lifetime')).toBe('long');
  expect(all('Set').map((set) => [set.getAttribute('Name'), set.getAttribute('MinVersion')])).toEqual([
    ['SharedRuntime', '1.1'],
  ]);
  expect(valuesOf(resource(all('Namespace')[0].getAttribute('resid')))).toEqual(['GASRISK']);
});

test('that page loads the functions by a blocking script in its head, after Office.js (office-js#4769)', () => {
  const page = fs.readFileSync(inDist(valuesOf(resource('Taskpane.Url'))[0]), 'utf8');
  expect(page).toMatch(
    /<script src="https:[^"]+\/office\.js"><\/script>\s*<script src="functions\.js"><\/script>\s*<\/head>/,
  );
});

test('every address is a file of the build', () => {
  const urls = fs.readFileSync(FILE, 'utf8').match(/(?<=Value=")https?:[^"]+/g)!;
  expect(urls.filter((url) => !url.startsWith(SITE) || !fs.existsSync(inDist(url)))).toEqual([]);
});

test('function help is Russian by default and English for en-US', () => {
  const isRussian = (url: string) => {
    const { functions } = JSON.parse(fs.readFileSync(inDist(url), 'utf8'));
    return /вероятность/i.test(functions.find(({ id }) => id === 'PAV').description);
  };
  expect(valuesOf(resource('Functions.Metadata.Url')).map(isRussian)).toEqual([true, false]);
});

test('icons are PNG files of the sizes that they claim', () => {
  const sizeOf = (element: Element) => {
    const png = fs.readFileSync(inDist(valuesOf(element)[0]));
    return [png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];
  };
  expect(sizeOf(all('IconUrl')[0])).toEqual(['PNG', 32, 32]);
  expect(sizeOf(all('HighResolutionIconUrl')[0])).toEqual(['PNG', 64, 64]);
  for (const icon of all('Icon')) {
    const images = children(icon);
    expect(images.map((image) => image.getAttribute('size'))).toEqual(['16', '32', '80']);
    expect(images.map((image) => sizeOf(resource(image.getAttribute('resid'))))).toEqual(
      [16, 32, 80].map((size) => ['PNG', size, size]),
    );
  }
});
