/** А-1 has 16 leaks, the last in 2024: it is in the limit state in 2026, and milder once they leave the window of growth. */
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';

const fault = (name: string) => path.join(ROOT, 'test/fixtures/faults', name);
const [REGISTER, LOG] = ['register-one.csv', 'log-16-leaks.csv'].map((name) =>
  fs.readFileSync(fault(name), 'utf8').trim(),
);
const overhaul = (date: string) => `\n${date};А-1;Капитальный ремонт;1`;
const NO_LEAKS = LOG.replace(/\n.*СКП.*/g, '');
const ACT = 'id;number;date;state\nА-1;1;01.06.2026;Предельное';
const pit = (date: string) => `Дата;Инв. №;Защищённость ЭХЗ в норме;Адгезия в норме\n${date};А-1;да;да`;
const [LOW_RATE, OTHER_PRICE] = [{ steel: { omega2: 0.05 } }, { steel: { cost1: 36000 } }];
const newFolder = scratchFolders();

/** Runs a command in the folder, with its silences called complete. `files` are the texts of tables, by flag. */
async function run(cwd, args, { params = {}, ...files }: any = {}, command = 'assess') {
  const flags = Object.entries(files).flatMap(([name, text]) => {
    fs.writeFileSync(path.join(cwd, `${name}.csv`), text as string);
    if (name === 'log') return ['--log', 'log.csv', '--log-from', '2005-03-12'];
    return name === 'register' ? 'register.csv' : [`--${name}`, `${name}.csv`];
  });
  const once = async (silence) => {
    const answers = { ...params.answers, silence };
    fs.writeFileSync(
      path.join(cwd, 'params.json'),
      JSON.stringify({ version: 2, act: { confirmed: true }, ...params, answers }),
    );
    return (
      await gasrisk(
        [
          command,
          ...flags,
          ...args,
          ...(args.includes('--out') ? ['--force'] : []),
          '--params',
          'params.json',
          '--json',
        ],
        { cwd },
      )
    ).json();
  };
  const first = await once({});
  const silences = first.questions.filter(({ kind }) => kind === 'silence');
  const json =
    silences.length > 0 ? await once(Object.fromEntries(silences.map(({ path }) => [path[2], 'complete']))) : first;
  return { ...json, improved: json.questions.filter(({ kind }) => kind === 'improved') };
}

describe.each(['workbook', 'Act'])('against the earlier %s', (source) => {
  test.each([
    ['waiting', '2031-06-01', {}, {}, true],
    ['vanished leaks', '2026-06-02', {}, { log: NO_LEAKS }, true],
    ['an overhaul since', '2031-06-01', {}, { log: LOG + overhaul('01.09.2026') }, false],
    ['an overhaul entered late', '2026-06-02', {}, { log: LOG + overhaul('01.09.2025') }, false],
    ['a good pit', '2026-06-02', {}, { surveys: pit('02.06.2026') }, false],
    ['an adopted rate', '2026-06-02', {}, { params: LOW_RATE }, false],
    ['waiting, with an old overhaul', '2031-06-01', { log: LOG + overhaul('01.09.2006') }, {}, true],
    ['waiting, with an idle overhaul entered late', '2031-06-01', {}, { log: LOG + overhaul('01.09.2006') }, true],
    ['waiting, with an idle price', '2031-06-01', {}, { params: OTHER_PRICE }, true],
    ['vanished leaks, with an idle overhaul', '2026-06-02', {}, { log: NO_LEAKS + overhaul('01.09.2006') }, true],
    ['vanished leaks, with a good pit', '2026-06-02', {}, { log: NO_LEAKS, surveys: pit('02.06.2026') }, true],
  ])('%s', async (name, asOf, before, after, isAsked) => {
    const [cwd, files] = [newFolder(), { register: REGISTER, log: LOG, ...before }];
    const [kept, args, acts] =
      source === 'Act' ? [[], [], { acts: ACT }] : [['--out', 'then.xlsx'], ['--previous', 'then.xlsx'], {}];
    const then = await run(cwd, ['--as-of', '2026-06-01', ...kept], files);
    const isSaved = /^(waiting|an adopted rate)$/.test(name);
    const out = isSaved ? ['--out', 'now.xlsx'] : [];
    const now = await run(cwd, ['--as-of', asOf, ...args, ...out], { ...files, ...acts, ...after });
    expect([then.sections[0].state, now.sections[0].state]).toEqual(['limit', expect.not.stringMatching('limit')]);
    expect(now.improved).toHaveLength(Number(isAsked));
    if (!isSaved) return;
    expect((await run(cwd, ['now.xlsx', '--as-of', `${asOf.slice(0, 4)}-06-03`])).improved).toEqual(now.improved);
  });
});

test('measuring what was unknown accounts for it, whatever the date of the pit', async () => {
  const [cwd, register] = [newFolder(), REGISTER.replace('нет;нет;нет;нет;нет', ';;нет;нет;нет')];
  const then = await run(cwd, ['--as-of', '2026-06-01', '--out', 'then.xlsx'], { register, log: LOG });
  const now = await run(cwd, ['then.xlsx', '--as-of', '2026-06-02'], { surveys: pit('01.05.2026') });
  expect([then.sections[0].state, now.sections[0].state, now.improved]).toEqual(['limit', 'inoperable', []]);
});

test('an improvement that an open silence hid is asked about once the silence is answered', async () => {
  const cwd = newFolder();
  await gasrisk(['assess', fault('network-2026.xlsx'), '--as-of', '2035-06-01', '--out', 'hidden.xlsx'], { cwd });
  const direct = await run(cwd, [fault('network-2026.xlsx'), '--as-of', '2035-06-02']);
  expect(direct.improved).not.toEqual([]);
  expect((await run(cwd, ['hidden.xlsx', '--as-of', '2035-06-02'])).improved).toEqual(direct.improved);
});

test('the question outlives every saving, and its answer is printed and lifts the draft', async () => {
  const cwd = newFolder();
  const { improved } = await run(cwd, [fault('network-2026.xlsx'), '--as-of', '2031-06-01', '--out', '1.xlsx']);
  expect(improved).not.toEqual([]);
  for (const day of [2, 3, 4]) {
    const again = await run(cwd, [`${day - 1}.xlsx`, '--as-of', `2031-06-0${day}`, '--out', `${day}.xlsx`]);
    expect(again.improved).toEqual(improved);
  }
  const [{ path: where, ids }] = improved;
  const actOf = async (params) =>
    (await run(cwd, ['4.xlsx', '--as-of', '2031-06-05', '--out', 'acts.zip'], { params }, 'acts')).acts.find(
      ({ id }) => id === ids[0],
    );
  expect((await actOf({})).draft).toBe(true);
  const answered = await actOf({ answers: { improved: { [where[2]]: 'Установлена станция ЭХЗ' } } });
  expect(answered.draft).toBe(false);
  expect(JSON.stringify(answered.notes)).toContain('Установлена станция ЭХЗ');
});

test('neither the year’s plan nor the programme pays again for an overhaul', async () => {
  const args = [fault('register-old-totals.csv'), '--log', fault('log-overhauled.csv'), '--as-of', '2026-06-01'];
  const { sections, plan } = await run(newFolder(), [...args, '--budget', '100000000']);
  expect([sections[0].state, plan.capital, plan.obligations.limit.cost]).toEqual(['limit', 0, 0]);
});

test('an Act that was issued with the commission’s reason prints it when built again', async () => {
  const params = { answers: { improved: { 'А-1: limit 2026-06-01, now inoperable': 'Утечек больше не было' } } };
  const acts = `${ACT}\nА-1;2;01.06.2031;Неработоспособное`;
  const notesOn = async (asOf) =>
    JSON.stringify(
      (await run(newFolder(), ['--as-of', asOf], { register: REGISTER, log: LOG, acts, params })).sections,
    );
  expect(await notesOn('2031-06-01')).toContain('Утечек больше не было');
  expect(await notesOn('2031-06-02')).not.toContain('improved-without-repair');
});

test('a doubtful row that was counted, and is then answered, accounts for it', async () => {
  const [cwd, log] = [
    newFolder(),
    LOG.replace('Количество', 'Количество;Статус').replace(/(СКП;\d+)/g, '$1;аннулировано'),
  ];
  const then = await run(cwd, ['--as-of', '2026-06-01', '--out', 'then.xlsx'], { register: REGISTER, log });
  const row = Object.fromEntries(then.questions.map(({ path }) => [path[2], 'ignore']));
  const now = await run(cwd, ['then.xlsx', '--as-of', '2026-06-02'], { params: { answers: { row } } });
  expect([then.sections[0].state, now.sections[0].facts.skp, now.questions]).toEqual(['limit', 0, []]);
});
