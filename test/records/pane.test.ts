import path from 'node:path';
import { optionName } from '../../src/i18n/records/questions';
import {
  button,
  choose,
  fill,
  goTo,
  loadRegister,
  panes,
  part,
  settled,
  shownPage,
  textOf,
  view,
} from '../pane/actions';
import { gasrisk, scratchFolders } from '../support/cli';
import { readSaved } from '../support/libreoffice';
import type { Pane } from '../support/pane';
import { describeWith } from '../support/programs';
import { answerTo, BRANCH_FILES, countsOf, EXPECTED } from './branch';
import { SAMPLE_ARGS } from './sample';
import { AS_OF, COMPANY_ARGS, MADE_UP_NORMS } from './support';

const newFolder = scratchFolders();
const FOUR_FILES = COMPANY_ARGS.filter((arg) => !arg.startsWith('--'));

async function setDate({ page }: Pane, asOf: string) {
  await goTo(page, 'settings');
  await fill(page, { asOf });
  await page.keyboard.press('Tab');
}

describeWith(['chromium'], 'a company’s records in the pane', () => {
  const open = panes();

  test('four files as they are lead to the director’s page, and the second time nothing is asked', async () => {
    let pane = await open({ host: 'browser' });
    await setDate(pane, '25.12.2026');
    await loadRegister(pane.page, FOUR_FILES);
    await button(shownPage(pane.page), 'Ответить').click();
    const norms = shownPage(pane.page).locator('[name^="norm."]');
    for (const field of await norms.all()) {
      await field.fill(String(MADE_UP_NORMS[(await field.getAttribute('name'))!.slice('norm.'.length)]));
    }
    await button(shownPage(pane.page), 'Запомнить нормы').click();
    await settled(pane.page);
    expect(await textOf(await view(pane.page, 'summary'))).toContain('Участков 842');
    await goTo(pane.page, 'network/plan');
    await fill(pane.page, { budget1: '60 000 000', budget2: '70 млн', inflation: '5' });
    const headline = await textOf(shownPage(pane.page).locator('.headline-title'));
    expect(headline).toMatch(/^Участков в предельном состоянии: \d+/);

    pane = await pane.reopen();
    await loadRegister(pane.page, FOUR_FILES);
    expect(await textOf(shownPage(pane.page))).not.toContain('Какова норма');
    await goTo(pane.page, 'network/plan');
    expect(await textOf(shownPage(pane.page).locator('.headline-title'))).toBe(headline);
    const { bytes } = await pane.download(() => button(pane.page, 'Книга программы').click());
    const book = readSaved(bytes);
    expect(book.sheetNames[0]).toBe('Для руководителя');
    expect(['GRP_budget1', 'GRP_budget5', 'GRP_inflation'].map((name) => book.value(name))).toEqual([6e7, 7e7, 0.05]);
  });

  test('a branch’s five files come out right by answers alone, and the second time nothing is asked', async () => {
    let pane = await open({ host: 'browser' });
    const { page } = pane;
    await setDate(pane, '31.12.2026');
    await loadRegister(page, BRANCH_FILES.slice(0, 3).reverse());
    await loadRegister(page, BRANCH_FILES.slice(3));
    await button(shownPage(page), 'Ответить').click();
    const asked = shownPage(page).locator('[data-view=questions] > .lines [data-question]');

    const rule = asked.filter({ hasText: 'Свищ на теле трубы' });
    await rule.locator('summary').click();
    await rule.locator('[name=contains]').fill('свищ');
    expect(await textOf(rule)).toMatch(/формулировки: 2\. .*после устранения свища.*При шурфовке/);
    await rule.locator('[name=contains]').fill('свищ на теле');
    await button(rule.locator('details'), /первого вида/).click();
    let answers = 1;
    // Every answer has the network assessed again, so all that are asked at one time are given at once.
    while (await settled(page).then(() => asked.count())) {
      const shown = await asked.evaluateAll((all) =>
        all.map((one) => [one.dataset.question, one.querySelector('p')!.textContent]),
      );
      const labels: string[] = [];
      for (const [kind, text] of shown) {
        const sample = /столбца с датой/.test(text) ? 'date' : text;
        const file = /TDSheet/.test(text) ? 'assets.xlsx' : /«2026»/.test(text) ? 'protection.xlsx' : '';
        const answer = String(answerTo({ kind, sample, file, sheet: /КПО/.test(text) ? 'КПО' : '' }));
        if (sample === 'date') await asked.nth(labels.length).locator('[name=answer]').fill(answer);
        labels.push(sample === 'date' ? 'Ответить' : optionName(kind as any, answer, 'ru'));
      }
      await asked.evaluateAll((all, labels) => {
        all.forEach((one, at) =>
          [...one.querySelectorAll('button')].find((own) => own.textContent === labels[at])!.click(),
        );
      }, labels);
      expect((answers += labels.length)).toBeLessThanOrEqual(35);
    }
    for (const field of await shownPage(page).locator('[name^="norm."]').all()) {
      await field.fill(String(MADE_UP_NORMS[(await field.getAttribute('name'))!.slice('norm.'.length)]));
      answers++;
    }
    await button(shownPage(page), 'Запомнить нормы').click();
    await settled(page);
    expect(await textOf(shownPage(page))).toContain('Открытых вопросов нет');
    expect(answers).toBeLessThanOrEqual(35);

    await choose(page, '2186');
    const history = await part(page, 'history');
    expect(await textOf(history)).toMatch(
      /Части участка: .*вдоль трубы.*calls\.xlsx \/ 20\d\d, строка \d+; отнесена по адресу/,
    );

    pane = await pane.reopen();
    await loadRegister(pane.page, BRANCH_FILES);
    expect(await textOf(shownPage(pane.page))).not.toContain('Открытых вопросов:');
    const { bytes } = await pane.download(() => button(pane.page, 'Скачать книгу сети').click());
    const [keys, ...rows] = readSaved(bytes).rows('Реестр');
    const cellsOf = (row) =>
      Object.fromEntries(keys.map((key, at) => [String(key).replace(/^.(derived\.)?|.$/g, ''), row[at]]));
    const found = rows.map(cellsOf).filter(({ kind }) => kind === 'steel');
    const sections = found.map(({ id, ...facts }) => ({
      id,
      facts: { ...facts, skpGrowth: facts.skpGrowth === 'да', pipGrowth: facts.pipGrowth === 'да' },
    }));
    expect(countsOf(sections).sort((a, b) => a.id - b.id)).toEqual(EXPECTED);
  });

  test('one click shows the sample company, whose own failure rate can be adopted', async () => {
    const { page } = await open({ hash: '#network' });
    await button(page, 'Показать на примере').click();
    await settled(page);
    expect(await textOf(await view(page, 'summary'))).toContain('Участков 93');
    await goTo(page, 'network/forecast');
    expect(await textOf(shownPage(page))).toMatch(/водопроводе одного города.*Такой же прогноз на.*меньше 30 утечек/);
    const own = page.locator('[data-own="steel.omega1"]');
    await page.locator('details', { has: own }).locator('> summary').click();
    await button(own, 'Принять').click();
    await settled(page);
    expect(await own.locator('button').isDisabled()).toBe(true);
  });

  test('last year’s workbook alone gives the changes, and warns of pipes that recovered by waiting', async () => {
    const last = path.join(newFolder(), 'last.xlsx');
    await gasrisk(['assess', ...SAMPLE_ARGS, '--as-of', '2025-12-25', '--out', last]);
    const { changes } = (await gasrisk(['assess', last, '--as-of', AS_OF, '--json'])).json();
    const pane = await open({ host: 'browser' });
    await setDate(pane, '25.12.2026');
    await loadRegister(pane.page, last);
    await goTo(pane.page, 'network/changes');
    const text = await textOf(shownPage(pane.page));
    expect(text).toMatch(/Сравнение с оценкой на 25\.12\.2025/);
    expect(text).toMatch(/улучшилось без капитального ремонта: \d/);
    expect(text.match(/ГП-\d+/g)).toEqual(changes.map(({ id }) => id));

    // The workbook lends a new register its records.
    await loadRegister(pane.page, [last, SAMPLE_ARGS[0]]);
    expect(await textOf(await view(pane.page, 'data'))).toContain('last.xlsx Прежняя оценка, Журнал, Обследования');
  });
});
