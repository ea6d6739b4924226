/** The journal of Acts and the pane's keeping of it, with no browser. */
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { assess } from '../../src/core/condition/assess';
import { PRINTED_EXAMPLE } from '../../src/core/condition/published-example';
import type { Section } from '../../src/core/condition/section';
import { Cancelled } from '../../src/core/work';
import { packageNames } from '../../src/hosts/packages/file-names';
import { UserError } from '../../src/i18n/errors';
import { Journal, withAssessments } from '../../src/input/records/journal';
import { actDetailsFor, DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { Acts, issuedBefore } from '../../src/taskpane/state/acts';
import { FORMAT_1_ACTS, settingsOfFormat1 } from '../../src/taskpane/state/format-1';
import { Store } from '../../src/taskpane/state/store';
import { ROOT } from '../support/built';

const DATE = '2026-06-01';

test.each([
  [[], '{n}', '1'],
  [['17 2025-02-01', 'б/н 2026-02-01'], '{n}', '18'],
  [['41/03 2026-03-10', '42/03 2026-03-11'], '{n}/{mm}', '43/06'],
  [['1/03 2026-04-10', '2/03 2026-05-11'], '{n}/03', '3/03'],
  [['119/25 2025-12-01', '120/25 2025-12-02'], '{n}/{yy}', '1/26'],
  [['119/25 2025-12-01', '120/25 2026-01-09', '1/26 2026-01-10'], '{n}/{yy}', '2/26'],
  [['26/26 2026-02-01'], '{n}/{yy}', '27/26'],
  [['2026 2026-02-01'], '{n}', '2027'],
  [['ОТС-2026-009 2026-02-01'], 'ОТС-{yyyy}-{nnn}', 'ОТС-2026-010'],
  [['150-7-А 2026-02-01', '150-8-А 2026-02-01'], '150-{n}-А', '150-9-А'],
  [['40 2026-01-20', '17-А 2026-02-01'], '{n}-А', '41-А'],
  // Each counter happens to be the day of its Act, and then the month.
  [['1/03 2026-02-01', '2/03 2026-02-02'], '{n}/03', '3/03'],
  [['03-150 2026-03-20', '04-150 2026-03-21', '05-150 2026-05-21'], '{nn}-150', '06-150'],
])('after %j the pattern is %s, and the next number %s', (acts, pattern, next) => {
  const rows = acts.map((act: string, at) => ({ id: `${at}`, number: act.split(' ')[0], date: act.split(' ')[1] }));
  const journal = new Journal({ date: DATE }, rows);
  expect([journal.pattern, journal.labelOf(journal.next)]).toEqual([pattern, next]);
});

test('a number is taken however it is written', () => {
  const journal = new Journal({ date: DATE }, [{ id: 'А', number: '17-А/26', date: DATE }]);
  expect(['017-а/26', '17-A-26', '17', '18'].map((number) => !!journal.holderOf(number))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test('divisions match as ids do', () => {
  const settings = { act: { organisation: 'АО' }, divisions: { 'Служба №1': { approver: { role: 'Начальник' } } } };
  expect(actDetailsFor(settings, 'служба № 1')).toEqual({ organisation: 'АО', approver: { role: 'Начальник' } });
});

/** A window on the computer whose storage is `records`. */
function windowOn(records: Map<string, string>, marks?: object) {
  const store = new Store({
    read: (key) => (records.has(key) ? JSON.parse(records.get(key)) : undefined),
    write: (key, record) => void records.set(key, JSON.stringify(record)),
    keys: () => [...records.keys()],
    watch: () => {},
  });
  const company = { settings: DEFAULT_SETTINGS, marks };
  const pane = { stores: { computer: store, work: store }, company, lang: 'ru', offerUndo: () => {} };
  return (sections: Section[] = [], asOf = DATE) =>
    new Acts({ ...pane, asOf } as never, { register: { rows: sections.map((section) => ({ section })) } as never });
}

describe('stored work', () => {
  const stored = (format: number) => {
    const file = path.join(ROOT, 'test', 'fixtures', `format-${format}`, 'pane-storage.json');
    const records = Object.entries<string>(JSON.parse(fs.readFileSync(file, 'utf8')));
    return new Map(records.map(([key, record]) => [key.replace('@gasrisk/', ''), record]));
  };

  test('format 1 gives the number that its form held', () => {
    const records = stored(1);
    expect(windowOn(records, settingsOfFormat1(JSON.parse(records.get(FORMAT_1_ACTS))))().offered()).toBe('17');
  });

  test('the numbers of format 2 enter the journal, stay with their sections, and their record is left as it was', async () => {
    const numbers = fs.readFileSync(path.join(ROOT, 'test', 'fixtures', 'pane-numbers-format-2.json'), 'utf8');
    const records = stored(2).set('numbers', numbers);
    const section = (id: string, place: string) => ({ ...PRINTED_EXAMPLE, id, place, division: 'Север' });
    const acts = windowOn(records)();
    expect(
      [section('ГП-1', 'ул. Садовая'), section('ГП-2', 'ул. Лесная'), section('ГП-1', 'с. Иное')].map(
        (one) => acts.of(one).row,
      ),
    ).toMatchObject([{ number: '17/26', draft: false }, { number: '18/26', draft: true }, undefined]);
    const third = assess(section('ГП-3', ''), DEFAULT_SETTINGS.profiles.steel, DATE);
    await acts.issueOne(third, acts.offered(), async () => '');
    expect(windowOn(records)().journal.rows.map(({ number }) => number)).toEqual(['17/26', '18/26', '19/26']);
    expect(records.get('numbers')).toBe(numbers);
  });
});

test('an Act that the pane issued counts as an assessment at a later date, and its draft does not', async () => {
  const records = new Map<string, string>();
  const sections = ['А', 'Б'].map((id) => ({ ...PRINTED_EXAMPLE, id, reason: 'решение комиссии' }));
  for (const section of sections) {
    const acts = windowOn(records)(sections);
    acts.confirm(acts.of(section), section.id === 'А');
    await acts.issueOne(assess(section, DEFAULT_SETTINGS.profiles.steel, DATE), acts.offered(), async () => '');
  }
  const { rows } = windowOn(records)().journal;
  const assessedBy = (asOf: string) =>
    withAssessments(
      sections.map((section) => ({ section })),
      asOf,
      issuedBefore(rows, asOf),
    ).map(({ section }) => section.lastAssessed);
  expect([assessedBy(DATE), assessedBy('2026-06-02')]).toEqual([
    [undefined, undefined],
    [DATE, undefined],
  ]);
});

test('no run of batches, single Acts, corrections, reloads and cancellations spoils the journal', async () => {
  // The second and third have one id and place, and the last two are alike in everything.
  const IDS = ['А-1', 'А-2', 'А-2', 'А-3', 'Б-1', 'Б-1'];
  const pipe = fc.nat(IDS.length - 1);
  const common = {
    window: fc.nat(1),
    ending: fc.constantFrom('delivered', 'delivered', 'cancelled', 'reloaded'),
    first: fc.option(fc.integer({ min: 1, max: 9 }), { nil: undefined }),
  };
  const step = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.record({
        do: fc.constant('batch'),
        pipes: fc.subarray([0, 1, 2, 3, 4, 5], { minLength: 1 }),
        ...common,
      }),
    },
    {
      weight: 8,
      arbitrary: fc.record({
        do: fc.constantFrom('single', 'look', 'confirm', 'move', 'measure', 'year'),
        pipe,
        ...common,
      }),
    },
  );
  const run = async (steps) => {
    const records = new Map<string, string>();
    const windows = [windowOn(records), windowOn(records)];
    const sections: Section[] = IDS.map((id, at) => ({
      ...PRINTED_EXAMPLE,
      id,
      place: 'ул. Садовая',
      reason: 'решение комиссии',
      facts: { ...PRINTED_EXAMPLE.facts, length: 1 + Math.min(at, 4) / 10 },
    }));
    let year = 2026;
    /** What was handed over, by number. */
    const delivered = new Map<
      string,
      { pipe: number; date: string; id: string; state: string; rtc: number; draft: boolean }
    >();
    for (const [at, { do: action, window, ending, first, pipe, pipes = [pipe] }] of steps.entries()) {
      const date = `${year}-06-01`;
      const acts = windows[window](sections, date);
      const subjects = pipes.map((own) => assess(sections[own], DEFAULT_SETTINGS.profiles.steel, date));
      const section = sections[pipe];
      if (action === 'year') year++;
      if (action === 'look')
        expect([undefined, acts.of(section).row?.number]).toContain(acts.copyOf(subjects[0]).number);
      if (action === 'confirm') acts.confirm(acts.of(section), ending === 'delivered');
      if (action === 'move' && pipe < 4) sections[pipe] = { ...section, place: `ул. ${at}`, division: `Служба ${at}` };
      if (action === 'measure' && pipe < 4)
        sections[pipe] = { ...section, overrides: { ...section.overrides, ksv: 1 + (at % 9) } };
      if (action === 'batch' || action === 'single') {
        const own = subjects.map(({ section }) => acts.of(section));
        const handOver = async (numbers: string[]) => {
          if (ending === 'reloaded') windows[window] = windowOn(records);
          if (ending !== 'delivered') throw new Cancelled();
          expect(new Set(numbers.map((number, index) => packageNames(number, IDS[pipes[index]], 'ru').act)).size).toBe(
            pipes.length,
          );
          numbers.forEach((number, index) => {
            const { state, rtc } = subjects[index].outcome;
            const act = { pipe: pipes[index], date, id: IDS[pipes[index]], state, rtc, draft: !own[index].confirmed };
            const before = delivered.get(number) ?? act;
            expect([before.pipe, before.date]).toEqual([act.pipe, date]);
            if (before.draft || !act.draft) delivered.set(number, act);
          });
          return '';
        };
        try {
          if (action === 'single') {
            const number = own[0].row?.number ?? (first ? String(first) : acts.offered());
            await acts.issueOne(subjects[0], number, (details) => handOver([details.number]));
          } else {
            const numbers = acts.journal.numbersFor(
              own.map(({ section }) => section),
              first,
            );
            const rows = subjects.map((one, index) =>
              acts.journal.rowFor(one, acts.detailsOf(own[index], numbers[index])),
            );
            await acts.issue(own, { rows, handOver: () => handOver(numbers) });
          }
        } catch (error) {
          if (!(error instanceof Cancelled || error instanceof UserError)) throw error;
        }
      }
      const listed = windowOn(records)(sections, date).journal.ofRegister;
      expect(
        new Map(listed.map(({ number, date, id, state, rtc, draft }) => [number, { date, id, state, rtc, draft }])),
      ).toEqual(new Map([...delivered].map(([number, act]) => [number, { ...act, pipe: undefined }])));
      expect(new Set([...delivered.values()].map(({ pipe, date }) => `${pipe} ${date}`)).size).toBe(listed.length);
    }
    total += delivered.size;
  };
  let total = 0;
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 30 }), run), { seed: 17, numRuns: 80 });
  expect(total).toBeGreaterThan(240);
});
