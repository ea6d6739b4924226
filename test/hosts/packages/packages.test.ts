import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { BUILT_IN_PROFILES } from '../../../src/core/condition/built-in-profiles';
import { PRINTED_EXAMPLE } from '../../../src/core/condition/published-example';
import { assessNetwork } from '../../../src/core/network/network';
import { Cancelled } from '../../../src/core/work';
import { actIn, packageNames } from '../../../src/hosts/packages/file-names';
import { divisionsOf, filterSections, MAX_ZIPPED } from '../../../src/hosts/packages/filter';
import { planPackages, zipPackages } from '../../../src/hosts/packages/packages';
import { collectBytes } from '../../../src/hosts/zip';
import { describeError } from '../../../src/i18n/errors';
import { readSaved } from '../../support/libreoffice';
import { documentText } from '../docx/document-text';
import { commissionOf } from '../docx/sample-acts';

const withKsv = (ksv: number) => ({ ...PRINTED_EXAMPLE, overrides: { ...PRINTED_EXAMPLE.overrides, ksv } });
/** The example's ratio is 0.99 at k_св = 8.5, and nearly proportional to it. */
const [operable, inoperable, limit] = [1, 8.5, 10].map(withKsv);
const SECTIONS = [
  { ...operable, id: 'а', division: 'Озёрный участок', commissioned: '1980-06-01' },
  { ...limit, id: 'А', division: 'Южный', commissioned: '1986-01-01' },
  { ...inoperable, id: '../б', division: 'ОЗЕРНЫЙ  участок', commissioned: '1997-12-31' },
  { ...limit, id: 'в' },
];
const COMMISSIONS = { Южный: commissionOf(2, 'Мастер южного участка') };
const detailsFor = (division) => ({ number: 'не тот', commission: COMMISSIONS[division] });
let network, options;

beforeAll(async () => {
  const rows = SECTIONS.map((section, index) => ({ row: index + 2, section }));
  network = await assessNetwork(rows, { profiles: BUILT_IN_PROFILES, asOf: '2026-03-01' });
  options = { network, style: 'native', lang: 'ru', firstNumber: 99, detailsFor };
});

// A steel pipe is first due 30 years after commissioning.
test.each([
  [{}, 'а А ../б в'],
  [{ division: ' озерный участок' }, 'а ../б'],
  [{ division: '' }, 'в'],
  [{ states: ['limit', 'inoperable'] }, 'А ../б в'],
  [{ states: [] }, ''],
  [{ dueIn: 2016 }, 'А'],
  [{ dueBy: 2016 }, 'а А'],
  [{ dueBy: 2027, states: ['inoperable'], division: 'Озёрный участок' }, '../б'],
] as const)('the filter %j chooses "%s"', (filter, ids) => {
  const chosen = filterSections(network.sections, filter).map(({ source }) => source.section.id);
  expect(chosen.join(' ')).toBe(ids);
});

test('a division is listed once, however it is spelled', () => {
  expect(divisionsOf(network.sections)).toEqual(['Озёрный участок', 'Южный']);
});

describe('file names', () => {
  test.each([
    ['ГП-001', 'Акт 0007 ГП-001.docx'],
    ['../../etc\\passwd', 'Акт 0007 _.._etc_passwd.docx'],
    ['CON', 'Акт 0007 CON.docx'],
    ['a:b*?"<>|[1]. ', 'Акт 0007 a_b_1_.docx'],
    ['12/3 —\nввод\u202E', 'Акт 0007 12_3 - ввод_.docx'],
    ['...', 'Акт 0007.docx'],
  ])('%j gives %s', (id, name) => {
    expect(packageNames(7, id, 'ru').act).toBe(name);
  });

  test('are safe and short for any id, and tell the number', () => {
    const ids = fc.oneof(fc.string({ unit: 'binary', maxLength: 400, size: 'max' }), fc.constant('𠀀'.repeat(300)));
    const check = (id: string, number: number) => {
      const names = packageNames(number, id, 'ru');
      for (const name of Object.values(names)) {
        expect(name).not.toMatch(/[\p{C}/\\:*?"<>|[\]]/u);
        expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255);
      }
      expect([Number(actIn(names.act)?.number), actIn(names.appendix) ?? actIn(names.note)]).toEqual([
        number,
        undefined,
      ]);
    };
    fc.assert(fc.property(ids, fc.integer({ min: 1, max: 999_999_999 }), check), { seed: 1 });
  });
});

describe('the archive', () => {
  const steps = [];
  let files;

  beforeAll(async () => {
    const work = { step: async (done, total) => void steps.push(`${done}/${total}`) };
    files = unzipSync(await collectBytes((sink) => zipPackages(network.sections.slice(0, 3), options, sink, work)));
  });

  test('has three files for each section, named apart even where ids differ only in case', () => {
    const stems = ['Акт 0099 а', 'Акт 0100 А', 'Акт 0101 _б'];
    expect(Object.keys(files)).toEqual([
      ...stems.flatMap((stem) => [`${stem} Приложение 1.xlsx`, `${stem} Записка.docx`, `${stem}.docx`]),
      'Для печати 0099-0101.docx',
      'Журнал актов 0099-0101.xlsx',
    ]);
    expect(steps).toEqual(['0/3', '1/3', '2/3', '3/3']);
  });

  test("gives an Act and its workbook one number, one verdict and the division's commission", () => {
    const sheet = readSaved(files['Акт 0100 А Приложение 1.xlsx']).rows('Акт').flat().join(' ');
    for (const text of [documentText(files['Акт 0100 А.docx']), sheet]) {
      expect(text).toMatch(/АКТ № 100 [^]*1 марта 2026[^]* Предельное [^]*Мастер южного участка/);
    }
    for (const name of ['Акт 0100 А Записка.docx', 'Для печати 0099-0101.docx'])
      expect(documentText(files[name])).toMatch(/записка к акту № 100 от 1 марта 2026 .* состояние — «Предельное»/);
    expect(documentText(files['Акт 0099 а.docx'])).toMatch(/АКТ № 99 .* Работоспособное .*Слесарь/);
  });
});

test('cancelling stops before the next package', async () => {
  const step = jest.fn(async (done) => {
    if (done === 1) throw new Cancelled();
  });
  await expect(zipPackages(network.sections, options, () => {}, { step })).rejects.toThrow(Cancelled);
  expect(step).toHaveBeenCalledTimes(2);
});

describe('before anything is written', () => {
  const refusal = (sections, changes = {}) => {
    try {
      return planPackages(sections, { ...options, ...changes });
    } catch (error) {
      return describeError(error, 'ru');
    }
  };

  test('an empty choice, a wrong first number and too large a commission are refused', () => {
    expect(refusal([])).toContain('не подходит ни один');
    for (const firstNumber of [0, 1.5, NaN])
      expect(refusal(network.sections, { firstNumber })).toMatch(/^Номер первого/);
    expect(refusal(network.sections, { detailsFor: () => ({ commission: commissionOf(8) }) })).toHaveLength(4);
    expect(refusal(network.sections, { detailsFor: () => ({ commission: commissionOf(9) }) })).toContain('членов: 9');
  });

  test('too many packages for one archive are refused', async () => {
    const sink = jest.fn();
    const sections = Array(MAX_ZIPPED + 1).fill(network.sections[0]);
    await expect(zipPackages(sections, options, sink)).rejects.toThrow('5,001 sections are chosen');
    expect(sink).not.toHaveBeenCalled();
  });
});
