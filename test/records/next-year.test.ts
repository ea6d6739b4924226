/** A year later, from nothing but the workbook. The other side is the source files with the same rows added. */
import fs from 'node:fs';
import path from 'node:path';
import { gasrisk, scratchFolders } from '../support/cli';
import { editCells, readSaved, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { SAMPLE_ARGS, sampleFile } from './sample';

const [LAST_YEAR, THIS_YEAR] = ['2026-12-25', '2027-12-25'];
const total = (sections) => sections.reduce((all, { rtc }) => all + rtc, 0);
const verdicts = ({ sections }) =>
  sections.map(({ id, facts, state, rtc, rpr, due }) => ({ id, facts, state, rtc, rpr, due }));

describeWith(['libreoffice'], 'last year’s workbook, with rows added to its log in LibreOffice', () => {
  const newFolder = scratchFolders();
  let cwd, before, after, expected, worst, sound;

  beforeAll(async () => {
    cwd = newFolder();
    const assess = async (...args) => (await gasrisk(['assess', ...args, '--json'], { cwd })).json();
    before = await assess(...SAMPLE_ARGS, '--as-of', LAST_YEAR, '--out', 'last.xlsx');
    worst = before.sections.find(({ state }) => state === 'limit').id;
    sound = before.sections.find(({ state, facts }) => state === 'operable' && facts.pip === 0).id;
    const added = [
      { id: worst, date: '2027-06-01', event: 'Капитальный ремонт', count: 1 },
      { id: sound, date: '2027-03-01', event: 'СКП', count: 12 },
      { id: sound, date: '2027-04-01', event: 'Повреждение изоляции', count: 90 },
    ];

    const bytes = fs.readFileSync(path.join(cwd, 'last.xlsx'));
    const firstFree =
      readSaved(bytes)
        .rows('Журнал')
        .findLastIndex(([id]) => id) + 2;
    const edits = added.flatMap(({ id, date, event, count }, index) =>
      [id, { date }, event, count].map((value, column) => [`Журнал!${'ABCD'[column]}${firstFree + index}`, value]),
    );
    const [saved] = await recalculate([editCells(bytes, Object.fromEntries(edits))]);
    fs.writeFileSync(path.join(cwd, 'edited.xlsx'), saved.bytes);
    after = await assess('edited.xlsx', '--as-of', THIS_YEAR, '--out', 'next.xlsx');

    const lines = added.map(({ id, date, event, count }) => `${date};${id};${event};${count};;\n`);
    fs.writeFileSync(path.join(cwd, 'log.csv'), fs.readFileSync(sampleFile('log'), 'utf8') + lines.join(''));
    const args = SAMPLE_ARGS.map((arg) => (arg === sampleFile('log') ? 'log.csv' : arg));
    expected = await assess(...args, '--as-of', THIS_YEAR, '--previous', 'last.xlsx');
  });

  test('is assessed as the source files are', () => {
    expect(verdicts(after)).toEqual(verdicts(expected));
    const factsOf = (id) => after.sections.find((section) => section.id === id).facts;
    expect(factsOf(worst)).toMatchObject({ skp: 0, pip: 0, skpGrowth: false, pipGrowth: false });
    expect(factsOf(sound)).toMatchObject({ pip: 90, pipGrowth: true, skpGrowth: true });
  });

  test('lists each changed state, with the facts that differ and no other cause', () => {
    const changes = after.sections.flatMap(({ id, state, facts }, index) => {
      const was = before.sections[index];
      const causes = Object.keys(facts).filter((key) => facts[key] !== was.facts[key]);
      return state === was.state ? [] : { id, was: was.state, now: state, causes: causes.sort() };
    });
    const listed = ({ changes }) =>
      changes
        .map(({ id, was, now, causes }) => ({ id, was, now, causes: causes.sort() }))
        .sort((a, b) => a.id.localeCompare(b.id));
    expect(changes.map(({ id }) => id)).toEqual(expect.arrayContaining([worst, sound]));
    expect(listed(after)).toEqual(changes);
    expect(listed(expected)).toEqual(changes);
  });

  test('splits the change in risk into parts that add up', () => {
    const { parts } = after.comparison;
    const overhauled = ({ sections }) => total(sections.filter(({ id }) => id === worst));
    expect([parts.sections, parts.parameters]).toEqual([0, 0]);
    expect(parts.overhauls).toBeCloseTo(overhauled(after) - overhauled(before), 2);
    expect(parts.overhauls + parts.facts).toBeCloseTo(total(after.sections) - total(before.sections), 2);
  });

  test('takes the overhauled section out of the programme', async () => {
    const queued = async (file, asOf) =>
      (await gasrisk(['programme', file, '--as-of', asOf, '--budgets', '5000000', '--json'], { cwd }))
        .json()
        .queue.map(({ id }) => id);
    expect(await queued('last.xlsx', LAST_YEAR)).toContain(worst);
    expect(await queued('next.xlsx', THIS_YEAR)).not.toContain(worst);
  });
});
