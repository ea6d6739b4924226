/** What a user does in the pane, for tests and for the manual's screenshots. */
import fs from 'node:fs';
import path from 'node:path';
import Papa from 'papaparse';
import type { Locator, Page } from 'playwright-core';
import { ROOT } from '../support/built';
import { closeBrowser, openPane, type Pane, type PaneOptions } from '../support/pane';

export const REGISTER = path.join(ROOT, 'examples/register.csv');
export const REGISTER_AS_TYPED = path.join(ROOT, 'examples/register-as-typed.csv');

/** The sample register, header first, with its numbers as numbers. */
export function registerRows() {
  return Papa.parse<(string | number)[]>(fs.readFileSync(REGISTER, 'utf8').trim(), { dynamicTyping: true }).data;
}

export const csvFile = (rows: unknown[][]) => ({
  name: 'реестр.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(Papa.unparse(rows)),
});
export const jsonFile = (json: object) => ({
  name: 'параметры.json',
  mimeType: 'application/json',
  buffer: Buffer.from(JSON.stringify(json)),
});

/** 1.2 km of 133×5 mm pipe with 11 leaks, whose figures were worked out independently of the product. */
export const WORKED_SECTION = {
  length: '1,2',
  diameter: '133',
  wall: '5',
  pressure: '0,3',
  stray: false,
  corrosive: false,
  builtUp: false,
  crossings: false,
  adhesionOk: true,
  resistanceOk: false,
  protectionOk: true,
  toughnessOk: true,
  zoneViolations: false,
  skp: '11',
  skpGrowth: false,
  pip: '10',
  pipGrowth: true,
};

/** For a suite: opens panes, and closes them after each test. */
export function panes() {
  const opened: Pane[] = [];
  afterEach(() => Promise.all(opened.splice(0).map((pane) => pane.close())));
  afterAll(closeBrowser);
  return async (options?: PaneOptions) => {
    const pane = await openPane(options);
    opened.push(pane);
    return pane;
  };
}

export const shownPage = (page: Page) => page.locator('.page:not([hidden])');
export const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });

/** With every kind of space as a plain one. */
export const textOf = async (locator: Locator) => (await locator.innerText()).replace(/\s+/g, ' ').trim();

export async function goTo(page: Page, id: string) {
  await page.evaluate((hash) => void (location.hash = hash), id);
  await page.waitForSelector(`#page-${id}`);
}

export const pageIds = (page: Page) =>
  page.locator('#menu a').evaluateAll((links) => links.map((link) => link.getAttribute('href')!.slice(1)));

export async function unfold(page: Page, title: string) {
  const fold = shownPage(page).locator('details.fold:visible', { has: page.locator('summary', { hasText: title }) });
  if ((await fold.getAttribute('open')) === null) await fold.locator('> summary').click();
  return fold;
}

/** Types into the fields of the page in view, by name. `null` answers "нет данных". */
export async function fill(page: Page, values: Record<string, string | boolean | null>) {
  for (const [name, value] of Object.entries(values)) {
    const shown = shownPage(page);
    if (typeof value === 'string') await shown.locator(`[name="${name}"]`).fill(value);
    else await shown.locator(`[data-name="${name}"] input`).nth([true, false, null].indexOf(value)).check();
  }
}

export const valueOf = async (page: Page, name: string) =>
  (await shownPage(page).locator(`[name="${name}"]`).inputValue()).replace(/\u00A0/g, ' ');

export const memberName = (details: Locator, place: number) =>
  details.getByRole('group', { name: `Член комиссии ${place}` }).getByLabel('Фамилия');

export const verdictOf = (page: Page) => textOf(page.locator('.verdict .headline-title'));

type Upload = Parameters<Locator['setInputFiles']>[0];

/** Chooses a register on the network page, and waits until it has been read or refused. */
export async function loadRegister(page: Page, file: Upload) {
  await goTo(page, 'network');
  await page.locator('#page-network input[multiple]').setInputFiles(file);
  await settled(page);
}

export async function loadParameters(page: Page, file: Upload) {
  await shownPage(page).locator('input[accept*=json]').setInputFiles(file);
  await settled(page);
}

/** Waits out the running job, and any that follows from it. */
export async function settled(page: Page) {
  await page.evaluate(async () => {
    for (let quiet = 0; quiet < 3; quiet++) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      if (document.querySelector('#task[data-state=running], .searching[aria-busy]')) quiet = -1;
    }
  });
}

export async function openColumn(page: Page, letter: string) {
  const column = page.locator(`[data-column=${letter}]`);
  await column.locator('summary').click();
  return column;
}

export const VIEWS = ['data', 'summary', 'sections', 'schedule', 'plan', 'acts'] as const;

export async function view(page: Page, name: (typeof VIEWS)[number]) {
  await page.locator('.views input').nth(VIEWS.indexOf(name)).check();
  return page.locator(`[data-view=${name}]`);
}

/** The totals of the synthetic sample network, which were worked out independently of the product. */
export async function expectSampleTotals(page: Page) {
  expect(await textOf(await view(page, 'summary'))).toMatch(
    /23 554 400,65.*Предельное 3 \(.*Неработоспособное 2 \(.*Частично неработоспособное 6 \(.*Работоспособное 29 \(/,
  );
}

/** The sample register, repeated under new ids. */
export function longRegister(count: number) {
  const [header, ...rows] = registerRows();
  return [
    header,
    ...Array.from({ length: count }, (_, index) => [`У-${index + 1}`, ...rows[index % rows.length].slice(1)]),
  ];
}
