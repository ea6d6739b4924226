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
  // A worker keeps its browser for the next suite. Jest's own process could not end with one open.
  if (!process.send) afterAll(closeBrowser);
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

/** Follows a link to a page, or to a part of one, such as `section/why`. */
export async function goTo(page: Page, address: string) {
  await page.evaluate((hash) => void (location.hash = hash), address);
  const [id, name] = address.split('/');
  await page.waitForSelector(
    name ? `#page-${id} [data-part=${name}], [data-view=${name}] >> visible=true` : `#page-${id}`,
  );
}

/** The name of the place in view. */
export const placeOf = (page: Page) => textOf(page.locator('#menu input:checked + span'));

/** Types the date of assessment in the settings, and comes back to the section. */
export async function setDate(page: Page, asOf: string) {
  await goTo(page, 'settings');
  await fill(page, { asOf });
  await page.keyboard.press('Tab');
  await goTo(page, 'section');
}

export const PAGES = ['section', 'network', 'audit', 'tools', 'life', 'overhaul', 'trunk', 'settings'];
export const PARTS = ['verdict', 'data', 'why', 'steps', 'history', 'act'] as const;

/** Turns the section in view to one of its parts. */
export async function part(page: Page, name: (typeof PARTS)[number]) {
  await shownPage(page).locator(`[data-name=part] [value=${name}]`).dispatchEvent('click');
  return shownPage(page).locator(`[data-part=${name}]`);
}

/** Turns a section to the part that holds the element. */
async function revealed(locator: Locator) {
  await locator.evaluate((element) => {
    const name = element.closest<HTMLElement>('[data-part][hidden]')?.dataset.part;
    element.closest('.page')?.querySelector<HTMLElement>(`[data-name=part] [value=${name}]`)?.click();
  });
  return locator;
}

/** The decision, notes and figures of the section in view, which is then turned back to its data. */
export async function resultOf(page: Page) {
  const text = await textOf(await part(page, 'verdict'));
  await part(page, 'data');
  return text;
}

export async function unfold(page: Page, title: string) {
  const folds = shownPage(page).locator(':is(details.fold:visible, [data-part] details.fold)');
  const fold = await revealed(folds.filter({ has: page.locator('summary', { hasText: title }) }));
  if ((await fold.getAttribute('open')) === null) await fold.locator('> summary').click();
  return fold;
}

/** Types into the fields of the page in view, by name; they must be on one part of a section. `null` answers "нет данных". */
export async function fill(page: Page, values: Record<string, string | boolean | null>) {
  const [shown, [first]] = [shownPage(page), Object.keys(values)];
  await revealed(shown.locator(`[name="${first}"], [data-name="${first}"]`));
  for (const [name, value] of Object.entries(values)) {
    if (typeof value === 'string') await shown.locator(`[name="${name}"]`).fill(value);
    else await shown.locator(`[data-name="${name}"] input`).nth([true, false, null].indexOf(value)).press('Space');
  }
}

export const valueOf = async (page: Page, name: string) =>
  (await shownPage(page).locator(`[name="${name}"]`).inputValue()).replace(/\u00A0/g, ' ');

export const memberName = (details: Locator, place: number) =>
  details.getByRole('group', { name: `Член комиссии ${place}` }).getByLabel('Фамилия');

export const verdictOf = (page: Page) => textOf(shownPage(page).locator('.verdict .headline-title'));

type Upload = Parameters<Locator['setInputFiles']>[0];

/** Chooses a register on the network page, and waits until it has been read or refused. */
export async function loadRegister(page: Page, file: Upload) {
  await goTo(page, 'network');
  await page.locator('#page-network input[multiple]').setInputFiles(file);
  await settled(page);
}

/** Reads a part of the open workbook as the register. */
export async function readPart(page: Page, name: 'Лист' | 'Таблица' | 'Выделение') {
  await goTo(page, 'network/data');
  await button(page, name).click();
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

const STEPS = {
  data: ['data'],
  questions: ['questions'],
  condition: ['summary', 'sections', 'schedule', 'changes', 'forecast'],
  acts: ['acts'],
  repairs: ['plan'],
} as const;
export const VIEWS = Object.values(STEPS).flat();

/** Turns the network to one of its views by its tabs, closing any section that is open. */
export async function view(page: Page, name: (typeof VIEWS)[number]) {
  const [step, views] = Object.entries(STEPS).find(([, own]) => own.some((one) => one === name))!;
  await page.evaluate(() => document.querySelector<HTMLElement>('.chosen .picked button')?.click());
  await page.locator(`[data-name=step] [value=${step}]`).dispatchEvent('click');
  if (views.length > 1) await page.locator(`[data-name=view] [value=${name}]`).dispatchEvent('click');
  return page.locator(`[data-view=${name}]`);
}

/** The rows of the network's table that a search finds, as far as they are in view. */
export async function search(page: Page, query: string) {
  const rows = (await view(page, 'sections')).locator('tbody tr');
  await fill(page, { search: query });
  await settled(page);
  return rows;
}

/** Opens the first section that a search finds. */
export async function choose(page: Page, query: string) {
  await (await search(page, query)).first().click();
  return page.locator('.column.chosen');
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
