/** The expected values are what the release that wrote these files gave for them. */
import path from 'node:path';
import { goTo, loadRegister, panes, textOf, valueOf } from '../pane/actions';
import { gasrisk, scratchFolders } from '../support/cli';
import { describeWith } from '../support/programs';
import { folderOf, frozenJson, verdicts } from './frozen';

const cwd = folderOf(2);
const newFolder = scratchFolders();
const TABLES = 'register.csv --log log.csv --surveys surveys.csv';
const run = async (command: string, ...more: string[]) =>
  (await gasrisk([...command.split(' '), ...more, '--json'], { cwd })).json();

describe('format 2', () => {
  test.each([
    ['four tables with a parameter file', `${TABLES} --acts acts.csv --params parameters.json --budget 6000000`],
    ['four tables with a template', `${TABLES} --acts acts.csv --params template.xlsx --budget 6000000`],
    ['a network workbook alone', 'network.xlsx'],
  ])('%s: the same results, unassessed rows and plan', async (_, files) => {
    const [now, then] = [await run(`assess ${files} --as-of 2026-06-01`), frozenJson(2, 'assess.json')];
    expect(verdicts(now)).toMatchObject(verdicts(then));
    expect(now.problems).toHaveLength(then.problems.length);
    expect(now.plan).toMatchObject(then.plan);
  });

  test('an appendix audits as it did', async () => {
    const { checked, ...then } = frozenJson(2, 'audit-appendix.json');
    const now = await run('audit appendix.xlsx --params parameters.json');
    expect(now).toMatchObject(then);
    expect(now.checked).toBeGreaterThanOrEqual(checked);
  });

  test('the journal, whose last Act is the 24th, numbers the next one', async () => {
    const command = `acts ${TABLES} --acts journal.xlsx --params parameters.json --id ГП-001 --as-of 2026-06-02`;
    expect(JSON.stringify(await run(command, '--out', path.join(newFolder(), 'acts')))).toContain(
      'Акт 0025 ГП-001.docx',
    );
  });
});

describeWith(['chromium'], 'format 2 in the pane', () => {
  const open = panes();

  test('the stored settings and work in hand come back', async () => {
    const { page } = await open({ host: 'browser', storage: frozenJson(2, 'pane-storage.json') });
    expect(await textOf(page.locator('#prices'))).toContain('Цены организации на 01.02.2026 – 01.03.2026');
    await goTo(page, 'section');
    const typed = await Promise.all(['id', 'division', 'length', 'costOverhaul'].map((name) => valueOf(page, name)));
    expect(typed).toEqual(['ГП-1', 'Северная РЭС', '1,2', '7 000 000']);
    await goTo(page, 'section/why');
    expect(await valueOf(page, 'swing')).toBe('35');
    await loadRegister(page, path.join(cwd, 'network.xlsx'));
    await goTo(page, 'network/plan');
    expect([await valueOf(page, 'budget1'), await valueOf(page, 'inflation')]).toEqual(['6 000 000', '5']);
  });
});
