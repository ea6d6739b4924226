/** The expected values are what the release that wrote these files gave for them. */
import path from 'node:path';
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { settingsIn } from '../../src/input/settings/in-workbook';
import { goTo, loadRegister, panes, textOf, valueOf } from '../pane/actions';
import { BRANCH_DATE, BRANCH_FILES, countsOf, EXPECTED } from '../records/branch';
import { gasrisk, scratchFolders } from '../support/cli';
import { describeWith } from '../support/programs';
import { folderOf, frozenJson, verdicts } from './frozen';

const cwd = folderOf(3);
const newFolder = scratchFolders();
const run = async (...args: string[]) => (await gasrisk([...args, '--json'], { cwd })).json();
const DATED = ['--as-of', BRANCH_DATE];

describe('format 3', () => {
  test.each([
    ['five files with a parameter file', [...BRANCH_FILES, '--budget', '30000000', '--params', 'parameters.json']],
    ['a network workbook alone', ['network.xlsx']],
  ])('%s: the same results, unassessed rows and plan, and no question', async (_, files) => {
    const [now, then] = [await run('assess', ...files, ...DATED), frozenJson(3, 'assess.json')];
    expect(verdicts(now)).toMatchObject(verdicts(then));
    expect(countsOf(now.sections)).toEqual(EXPECTED);
    expect(now.problems).toHaveLength(then.problems.length);
    expect(now).toMatchObject({ plan: then.plan, questions: [] });
  });

  test('a template gives the settings that it was written from', async () => {
    const { steel, act, norms, events, eventRules } = frozenJson(3, 'parameters.json');
    const settings = settingsIn(await openGrids(await pathSource(path.join(cwd, 'template.xlsx'))));
    expect(settings).toMatchObject({ act, norms, events, eventRules });
    expect(settings.profiles.steel.parameters).toMatchObject({ costOverhaul: steel.costOverhaul, cost1: steel.cost1 });
  });

  test('an appendix audits as it did', async () => {
    const { checked, ...then } = frozenJson(3, 'audit-appendix.json');
    const now = await run('audit', 'appendix.xlsx', '--params', 'parameters.json');
    expect(now).toMatchObject(then);
    expect(now.checked).toBeGreaterThanOrEqual(checked);
  });

  test('the journal keeps its draft’s number, 8/26, and gives the next', async () => {
    const out = path.join(newFolder(), 'acts');
    const { acts } = await run('acts', 'network.xlsx', 'journal.xlsx', ...DATED, '--id', '1244,1399', '--out', out);
    expect(Object.fromEntries(acts.map(({ id, label }) => [id, label]))).toEqual({ 1244: '9/26', 1399: '8/26' });
  });
});

describeWith(['chromium'], 'format 3 in the pane', () => {
  const open = panes();

  test('the stored answers, journal and work in hand come back', async () => {
    const { page } = await open({ host: 'browser', storage: frozenJson(3, 'pane-storage.json') });
    await goTo(page, 'section');
    const typed = await Promise.all(['id', 'length', 'costOverhaul'].map((name) => valueOf(page, name)));
    expect(typed).toEqual(['ГП-1', '1,2', '7 000 000']);
    await loadRegister(page, BRANCH_FILES);
    await goTo(page, 'network/acts');
    const text = await textOf(page.locator('#page-network'));
    expect(text).not.toContain('Открытых вопросов');
    expect(text).toMatch(/Журнал актов 7\b/);
    await goTo(page, 'network/plan');
    expect([await valueOf(page, 'budget1'), await valueOf(page, 'inflation')]).toEqual(['6 000 000', '5']);
  });
});
