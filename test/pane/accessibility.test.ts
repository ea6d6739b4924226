import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { describeWith } from '../support/programs';
import {
  choose,
  csvFile,
  fill,
  goTo,
  loadRegister,
  PAGES,
  panes,
  PARTS,
  registerRows,
  shownPage,
  view,
  VIEWS,
  WORKED_SECTION,
} from './actions';

const SERIOUS = ['serious', 'critical'];

/** Loads axe-core without the rules whose findings are never serious. */
async function loadAxe(page: Page) {
  await page.evaluate(axe.source);
  await page.evaluate((serious) => {
    const { axe } = window as any;
    const mild = axe._audit.rules.filter(({ impact }) => impact && !serious.includes(impact));
    axe.configure({ rules: mild.map(({ id }) => ({ id, enabled: false })) });
  }, SERIOUS);
}

/**
 * Serious findings of axe-core, and anything that makes the pane scroll sideways, with every fold open. Hidden pages have
 * had their turn, and axe would walk them all again, so they leave the document meanwhile unless it is wanted `whole`.
 */
async function faultsOf(page: Page, state: string, { whole = false } = {}) {
  await page.evaluate(() => {
    const folds = document.querySelectorAll('.page:not([hidden]) :is(details.fold, li:first-child > details)');
    for (const fold of folds) fold.setAttribute('open', '');
  });
  const faults = await page.evaluate(
    async ({ whole, impacts }) => {
      const hidden = whole ? [] : [...document.querySelectorAll('.page[hidden]')];
      const places = hidden.map(() => document.createComment(''));
      hidden.forEach((each, index) => each.replaceWith(places[index]));
      const { violations } = await (window as any).axe.run(document, { resultTypes: ['violations'] });
      hidden.forEach((each, index) => places[index].replaceWith(each));
      const serious = violations.filter(({ impact }) => impacts.includes(impact));
      const boxes = [...document.querySelectorAll('html, .page, .column, #menu, #task')];
      return [
        ...serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`)),
        ...boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => `overflow: ${box.id || box.tagName}`),
      ];
    },
    { whole, impacts: SERIOUS },
  );
  return faults.map((fault) => `${state}: ${fault}`);
}

/** The sample register with a refused row, and with a name that has nowhere to break. */
function awkwardRegister() {
  const rows = registerRows().slice(0, 8);
  rows[1][3] = 'Ж'.repeat(80);
  rows[2].splice(0, 2, 'Ш'.repeat(80), 'Щ'.repeat(80));
  return csvFile(rows.map((row, index) => [...row, index === 0 ? 'Ю'.repeat(80) : '1']));
}

describeWith(['chromium'], 'every page at 320 px', () => {
  const open = panes();

  test.each([
    ['ru', 'light', 'excel'],
    ['en', 'dark', 'browser'],
  ] as const)('has no serious finding and no sideways overflow: %s, %s, in %s', async (lang, theme, host) => {
    const { page } = await open({ lang, theme, host });
    await loadAxe(page);
    const faults = await faultsOf(page, 'empty form');
    await fill(page, { wall: 'Ж'.repeat(80), stray: null });
    faults.push(...(await faultsOf(page, 'wrong form')));
    await fill(page, WORKED_SECTION);

    for (const id of [...PARTS.filter((name) => name !== 'data').map((name) => `section/${name}`), ...PAGES]) {
      await goTo(page, id);
      expect(await shownPage(page).locator('.notice.error').allInnerTexts()).toEqual([]);
      faults.push(...(await faultsOf(page, id)));
    }

    await loadRegister(page, awkwardRegister());
    for (const name of VIEWS) {
      await view(page, name);
      if (name === 'plan')
        await fill(page, { budget1: '5 000 000' }).then(() => page.waitForSelector('[data-view=plan] .headline'));
      faults.push(...(await faultsOf(page, `network, ${name}`)));
    }
    await choose(page, 'ШШ');
    faults.push(...(await faultsOf(page, 'network, a section')));
    await page.setViewportSize({ width: 1366, height: 720 });
    faults.push(...(await faultsOf(page, 'network, a section beside the table')));
    await page.setViewportSize({ width: 320, height: 720 });
    await loadRegister(page, { name: 'Ф'.repeat(80), mimeType: 'text/csv', buffer: Buffer.from('') });
    faults.push(...(await faultsOf(page, 'failure', { whole: true })));
    expect(faults).toEqual([]);
  });
});
