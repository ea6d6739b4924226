/** The expected values are what the release that wrote these files gave for them. */
import { gasrisk } from '../support/cli';
import { folderOf, frozenJson, verdicts } from './frozen';

const cwd = folderOf(1);

describe('format 1', () => {
  test.each([
    ['a register with its mapping and parameter files', 'register.csv --columns columns.json --params parameters.json'],
    ['a filled-in template', 'template.xlsx --params template.xlsx'],
    ['a network workbook with its parameter file', 'network.xlsx --params parameters.json'],
  ])('%s gives the results and the plan that it gave', async (_, files) => {
    const run = await gasrisk(
      ['assess', ...files.split(' '), '--as-of', '2026-06-01', '--budget', '6000000', '--json'],
      {
        cwd,
      },
    );
    const [now, then] = [run.json(), frozenJson(1, 'assess.json')];
    expect(run.status).toBe(0);
    expect(verdicts(now)).toEqual(verdicts(then));
    expect([...now.plan.ids].sort()).toEqual([...then.plan.ids].sort());
  });

  test.each([
    ['appendix', []],
    ['appendix-priced', ['--params', 'parameters.json']],
  ])('%s.xlsx audits as it did', async (name, flags) => {
    const { checked, ...then } = frozenJson(1, `audit-${name}.json`);
    const now = (await gasrisk(['audit', `${name}.xlsx`, ...flags, '--json'], { cwd })).json();
    expect(now).toMatchObject(then);
    expect(now.checked).toBeGreaterThanOrEqual(checked);
  });
});
