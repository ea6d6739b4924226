/** The built command on a synthetic register with its log: the assessment, the programme and the forecast. */
import assert from 'node:assert';
import { dateOf, partsOf } from '../src/core/dates';
import { itemAt, sum } from '../src/core/lists';
import { LIVE_LIMITS } from '../src/sheets/records/log-reading';
import { inScratchFolder } from '../test/support/libreoffice/convert';
import { SLOW_RUNS, type Bench, type Measurement, type Target } from './contract';
import { measureOffice } from './office';
import { AS_OF, registerCells, seededRandom, SIZE_DIVISOR, syntheticNetwork } from './synthetic-network';
import { atMost, growth, LARGE, memoryWithin, SMALL, Trial, type Run } from './trial';

const EVENTS_PER_SECTION = 5;
const LIMITS = { withLog: 3, memory: 800, added: 1 };
const LIMITS_BY_ADDRESS = { withLog: 4, memory: 900 };
const LOGGED_COLUMNS = ['skp', 'skpGrowth', 'pip', 'pipGrowth'];
const RUNS = 3;

const [HOUSES, SECTIONS_ON_STREET, STREETS] = [20, 5, 50];

/** A made-up word for each number. */
const nameOf = (index: number): string =>
  [...String(index)].map((digit) => 'ба ве ги до жу за ке ли мо ну'.split(' ')[Number(digit)]).join('');

/** Every town has the same streets. The log spells an address in three ways, and the register in a fourth. */
function addressOf(section: number, house?: number): string {
  const street = Math.floor(section / SECTIONS_ON_STREET);
  const [town, name] = [`${nameOf(Math.floor(street / STREETS))}нск`, `${nameOf(street % STREETS)}вая`];
  const first = 1 + HOUSES * (section % SECTIONS_ON_STREET);
  if (house === undefined) return `Г/п н/д г. ${town}, ул. ${name}, д. ${first}-${first + HOUSES - 1}`;
  const own = first + house;
  return itemAt(
    [`${town}, ${name} ${own}`, `г. ${town} ул.${name} у д.${own}`, `${name} улица, дом ${own}, ${town}`],
    own % 3,
  );
}

/** The register without its counts, and a log in which some sections fail far more often than others. */
function writeRecords(
  trial: Trial,
  byAddress = false,
  eventCount = EVENTS_PER_SECTION * trial.rows,
): { args: string[]; leaks: number } {
  const sections = syntheticNetwork(trial.rows).map((row, index) =>
    byAddress ? { ...row, section: { ...row.section, place: addressOf(index) } } : row,
  );
  const cells = registerCells(sections);
  const isKept = itemAt(cells, 0).map((key) => !LOGGED_COLUMNS.includes(String(key)));
  const register = cells.map((row) => row.filter((_, column) => isKept[column]));
  const random = seededRandom(2);
  const below = (limit: number): number => Math.floor(random() * limit);
  const events = Array.from({ length: eventCount }, (_, index) => {
    const section = Math.floor(trial.rows * random() ** 1.5);
    const { id, commissioned = AS_OF } = itemAt(sections, section).section;
    const firstYear = partsOf(commissioned)[0] + 1;
    const date = dateOf(firstYear + below(partsOf(AS_OF)[0] - firstYear), 1 + below(12), 1 + below(28));
    const cells = [
      date,
      random() < 0.2 ? 'СКП' : 'Повреждение изоляции',
      1000 * (5 + below(50)),
      `заявка ${index + 1}`,
    ];
    if (!byAddress) return [id, ...cells];
    return index % 2 ? [id, ...cells, ''] : ['', ...cells, addressOf(section, below(HOUSES))];
  });
  const prefix = byAddress ? 'addressed-' : '';
  const log = trial.writeCsv(`${prefix}log`, [
    ['id', 'date', 'event', 'cost', 'document', ...(byAddress ? ['place'] : [])],
    ...events,
  ]);
  return {
    args: [trial.writeCsv(`${prefix}uncounted`, register), '--log', log, '--json'],
    leaks: events.filter((event) => event[2] === 'СКП').length,
  };
}

async function runsOf(
  trial: Trial,
): Promise<Record<'alone' | 'withLog' | 'byAddress' | 'programme' | 'forecast', Run>> {
  const [{ args, leaks }, addressed] = [writeRecords(trial), writeRecords(trial, true)];
  const budgets = Array(5).fill(trial.rows * 1e5);
  const money = ['--budgets', budgets.join(','), '--assessments', String(trial.rows / 10)];
  const commands = {
    alone: { name: 'assess --json', args: ['assess', trial.register, '--json'] },
    withLog: { name: 'assess --json with the log', args: ['assess', ...args] },
    byAddress: { name: 'assess --json with half the log by address', args: ['assess', ...addressed.args] },
    programme: { name: 'programme --json', args: ['programme', ...args, ...money] },
    forecast: { name: 'forecast --json', args: ['forecast', ...args] },
  };
  const runs = await trial.runAll(commands, RUNS);

  const { sections } = trial.json<{ sections: { facts: { skp: number }; rtc: number }[] }>('withLog');
  assert.equal(sum(sections.map(({ facts }) => facts.skp)), leaks);
  const joined = trial.json<{ sections: { facts: { skp: number } }[] }>('byAddress').sections;
  assert.equal(sum(joined.map(({ facts }) => facts.skp)), addressed.leaks);
  const { untouched } = trial.json<{ untouched: { rtc: number } }>('programme');
  assert(Math.abs(untouched.rtc / sum(sections.map(({ rtc }) => rtc)) - 1) < 1e-9, 'The programme has another risk');
  const fit = itemAt(trial.json<{ fits: { observed: number; backtest: unknown }[] }>('forecast').fits, 0);
  assert.equal(fit.observed, leaks);
  assert(fit.backtest, 'The forecast has no backtest');
  return runs;
}

/** The largest workbook whose counts are formulas over its log. */
async function liveCounts(folder: string): Promise<Measurement[]> {
  const trial = new Trial(folder, LIVE_LIMITS.sections / SIZE_DIVISOR);
  const [{ args }, path] = [writeRecords(trial, false, LIVE_LIMITS.records / SIZE_DIVISOR), trial.path('book.xlsx')];
  // So small a network has too few pipes in its first years to fill them with leaks.
  const flags = ['--log-from', '1950-01-01', '--out', path];
  const { time } = await trial.run('assess --out with live counts', ['assess', ...args, ...flags], 1);
  const risk = sum(trial.json<{ sections: { rtc: number }[] }>().sections.map(({ rtc }) => rtc));
  const live = { name: 'LibreOffice on that workbook, with ten records for each row', path };
  return [time, (await measureOffice({ live }, risk, SLOW_RUNS)).live];
}

const bench: Bench = () =>
  inScratchFolder(async (folder) => {
    const small = await runsOf(new Trial(folder, SMALL));
    const large = await runsOf(new Trial(folder, LARGE));
    const { alone, withLog, byAddress, programme, forecast } = large;
    // Both commands assess the sections first.
    const added = ({ time }: Run): Target =>
      atMost(`${time.name}: added to the assessment`, time.value / withLog.time.value - 1, LIMITS.added);
    return {
      measurements: [
        ...[small, large].flatMap((runs) => Object.values(runs).map(({ time }) => time)),
        ...(await liveCounts(folder)),
      ],
      targets: [
        atMost('With the log against the sections alone', withLog.time.value / alone.time.value, LIMITS.withLog),
        memoryWithin(withLog, LIMITS.memory),
        atMost(
          'Half by address against the sections alone',
          byAddress.time.value / alone.time.value,
          LIMITS_BY_ADDRESS.withLog,
        ),
        memoryWithin(byAddress, LIMITS_BY_ADDRESS.memory),
        growth(byAddress, small.byAddress),
        added(programme),
        added(forecast),
        growth(withLog, small.withLog),
        growth(programme, small.programme),
        growth(forecast, small.forecast),
      ],
    };
  });

export default bench;
