import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { readSaved } from '../support/libreoffice';

const scratch = scratchFolders();
const SECTIONS = path.join(ROOT, 'examples/life-sections.csv');
const faultFile = (name: string) => path.join(ROOT, 'test/fixtures/faults', name);
const FIVE_FAILURES = 'time,failed,count\n1,1,1\n2,1,1\n3,1,1\n4,1,1\n5,1,1\n6,0,100\n';

function fileWith(content: string, name = 'input.csv') {
  const file = path.join(scratch(), name);
  fs.writeFileSync(file, content);
  return file;
}

describe('gasrisk life', () => {
  test('gives each section’s figures as JSON, with null for a life that has no limit', async () => {
    const run = await gasrisk(['life', SECTIONS, '--json']);
    const { sections, problems } = run.json();
    expect([run.status, sections.length, problems]).toEqual([0, 8, []]);
    expect(sections[0]).toMatchObject({
      ...{ id: 'СИН-01', row: 2, shape: 1.2, extrapolated: false, verdict: 'not-needed' },
      ...{ rate: expect.closeTo(0.00195, 12), p: expect.closeTo(0.986637714, 9) },
      ...{ hazard: expect.closeTo(0.003228567, 9), life: expect.closeTo(7.016908, 6) },
    });
    expect(sections[1]).toMatchObject({ rate: expect.closeTo(0.003553947, 9), extrapolated: true, verdict: 'needed' });
    expect(sections[4]).toMatchObject({ life: null, verdict: 'no-damage' });
  });

  test('takes parameters and own rates from a file, prints the shortest lives, and writes them to the workbook', async () => {
    const rates = [{ diameter: 219, wall: 6, leaks: 0.01, contacts1: 0.01, contacts2: 0.01, contacts3: 0.01 }];
    const params = fileWith(JSON.stringify({ version: 1, life: { shapeSettlement: 1, pPlan: 0.94, rates } }), 'p.json');
    const out = path.join(scratch(), 'life.xlsx');
    const { stdout } = await gasrisk(['life', SECTIONS, '--params', params, '--out', out, '--lang', 'en']);
    // λ = 6 · 0.01, and the life is −ln 0.94 / 0.06.
    expect(stdout).toMatch(/СИН-02 +219×6 +1 +0\.060000 +0\.740818 +1\.03 +Diagnostics needed/);
    const saved = await readSaved(fs.readFileSync(out));
    expect([saved.value('GRL_pPlan'), saved.value('GRL_needed')]).toEqual([0.94, 1]);
  });

  test('counts the refused rows among the totals', async () => {
    const file = fileWith(`${fs.readFileSync(SECTIONS, 'utf8').trim()}\nX,,133,4,yes,yes,yes,9,,0,0\n`);
    expect((await gasrisk(['life', file])).stdout).toMatch(/из 8\n.*не принято: 1\./);
  });

  test('fits failure records, and warns when failures are few', async () => {
    const run = await gasrisk(['life', fileWith(FIVE_FAILURES), '--json']);
    expect(run.status).toBe(0);
    expect(run.json()).toMatchObject({
      shape: expect.closeTo(1.215545, 6),
      scale: expect.closeTo(71.8322, 4),
      failures: 5,
    });
    expect(run.json().notes.map(({ code }) => code)).toEqual(['since-new', 'few-failures', 'ageing-unproven']);
  });

  test('allows for a log that starts late, and says what it assumes without that column', async () => {
    const late = (await gasrisk(['life', faultFile('life-late-entry.csv'), '--json'])).json();
    expect([late.shape.toFixed(5), late.scale.toFixed(4), late.life.toFixed(3)]).toEqual([
      '1.95972',
      '59.2456',
      '8.090',
    ]);
    expect([late.notes, late.problems]).toEqual([[], []]);
    const withoutEntry = fs.readFileSync(faultFile('life-late-entry.csv'), 'utf8').replace(/^[^;]*;/gm, '');
    expect((await gasrisk(['life', fileWith(withoutEntry)])).stdout).toMatch(/записывались с ввода[^]*3,09[78]/);
  });

  test('reads a column as the parameter file remembers it', async () => {
    const params = fileWith(JSON.stringify({ version: 2, columns: { failures: { Т0: 'entry' } } }), 'p.json');
    const file = fileWith('time,failed,Т0\n5,1,0\n8,1,2\n9,0,4\n');
    expect((await gasrisk(['life', file, '--params', params, '--json'])).json().lateEntries).toBe(2);
  });

  test('ends with 1 when a record is refused, and says that the fit lacks it', async () => {
    const out = path.join(scratch(), 'fit.xlsx');
    const { status, stdout, stderr } = await gasrisk(['life', fileWith(`${FIVE_FAILURES}-7,1,1\n`), '--out', out]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/Строка 8 \(A8\).*-7/);
    expect(stdout).toMatch(/Не принято строк: 1/);
    expect((await readSaved(fs.readFileSync(out))).rows('Оценка по отказам').flat().join(' ')).toMatch(
      /Не принято строк: 1/,
    );
  });

  test.each([
    ['time,failed\n1,0\n2,0\n', /нет ни одного отказа/],
    ['time,failed\n1,0\n2,1\n', /конечного максимума нет/],
    ['time,failed\n-1,0\n', /Ни одна строка/],
    [fs.readFileSync(faultFile('fit-calendar-years.csv'), 'utf8'), /2011 — это календарный год/],
    ['time,failed\n2011,1\n2015,1\n2026,0\n', /между 2011 и 2026: похоже, это календарные годы/],
    ['time,failed,entry\n20,1,2008\n', /\(2\s?008\) должен быть меньше наработки \(20\)/],
    ['"Time, years",failed,"Age at entry, months"\n20,1,6\n30,0,6\n', /в разных единицах/],
  ])('ends with 2, the reason and no file on %j', async (content, reason) => {
    const out = path.join(scratch(), 'fit.xlsx');
    const { status, stdout, stderr } = await gasrisk(['life', fileWith(content), '--out', out]);
    expect([status, stdout, fs.existsSync(out)]).toEqual([2, '', false]);
    expect(stderr).toMatch(reason);
  });
});

describe('gasrisk overhaul', () => {
  test('gives the share for the target, and the km both ways', async () => {
    expect((await gasrisk(['overhaul', '--json'])).json()).toMatchObject({
      ...{ target: 0.1, done: 0.09, sigma: 0.2, residual: 0.25, reach: 'reachable', notes: [] },
      ...{ share: expect.closeTo(0.176246, 6), km: expect.closeTo(28_499, 0), kmNew: expect.closeTo(13_946, 0) },
    });
  });

  test('takes the network’s mean rate, and asks for no work where it is within the target', async () => {
    for (const mean of [0.09, 0.1]) {
      const json = (await gasrisk(['overhaul', '--mean', String(mean), '--json'])).json();
      expect(json).toMatchObject({ mean, sigma: expect.closeTo(mean / 1.253314, 6), reach: 'met', kmNew: 0 });
    }
  });

  test('gives a small network’s new work in parts of a km', async () => {
    // (0.176246 − 0.09) · 4 km and 0.176246 · 4 km.
    expect((await gasrisk(['overhaul', '--length', '4'])).stdout).toMatch(/Новых работ: 0,345 км[^]*0,705 км/);
  });

  test('evaluates a planned share, with flags over the parameter file', async () => {
    const params = fileWith(JSON.stringify({ version: 1, overhaul: { residual: 0, sigma: 5 } }), 'p.json');
    expect(
      (await gasrisk(['overhaul', '--share', '18%', '--sigma', '0.2', '--params', params, '--json'])).json(),
    ).toMatchObject({
      limit: expect.closeTo(0.235482005, 9),
      rate: expect.closeTo(0.073005415, 9),
    });
  });

  test('explains share = done in words, and writes the workbook', async () => {
    const out = path.join(scratch(), 'overhaul.xlsx');
    const { status, stdout } = await gasrisk(['overhaul', '--share', '0.09', '--out', out]);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/новых работ нет, поэтому граничного значения нет/)]);
    expect((await readSaved(fs.readFileSync(out))).value('GRO_planned_rate')).toBeCloseTo(0.250662827, 9);
  });

  test.each([
    [['--target', '0.05'], /недостижима.*0,050662/],
    [['--share', '0.05'], /от 0,09 до 1/],
    [['--done', '9'], /--done: задано 9/],
    [['--mean', '0.3', '--sigma', '0.2'], /--mean.*--sigma/],
  ])('refuses %j', async (flags, reason) => {
    const { status, stdout, stderr } = await gasrisk(['overhaul', ...flags]);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(reason)]);
  });
});
