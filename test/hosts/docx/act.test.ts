import { BUILT_IN_PROFILES } from '../../../src/core/condition/built-in-profiles';
import { actDocx } from '../../../src/hosts/docx/write-act';
import { buildAppendix } from '../../../src/sheets/appendix';
import { runsOf } from '../../../src/sheets/model/symbols';
import { buildDataSheet } from '../../../src/sheets/records/data-sheet';
import { printed } from '../../support/libreoffice';
import { describeWith } from '../../support/programs';
import { openPackage } from '../xlsx/package';
import { documentText } from './document-text';
import { asOf, assessed, commissionOf, example, FULL_DETAILS, withNotes } from './sample-acts';

const ru = { lang: 'ru', asOf } as const;
const textOf = async (assessment, act = {}) => documentText(await actDocx(assessment, { ...ru, act }));

test('the Act of the published example gives its figures', async () => {
  const text = await textOf(example, { number: '12' });
  expect(text).toContain('АКТ № 12 оценки технического состояния подземного газопровода от 12 января 2016 г.');
  expect(text).toMatch(/Pавтс 0,00011770 .* Pавпр 0,00000298 .* Rтс 2 612 780,77 .* Rпр 2 635 786,03/);
  expect(text).toContain('техническое состояние Неработоспособное');
  expect(text).toContain('следующая оценка не позднее 12 января 2021 г.');
});

test('an Act has its counts, year and date of prices, and no note that changes nothing', async () => {
  const sound = { skp: 0, pip: 4, pipGrowth: false, resistanceOk: true, zoneViolations: 'unknown' };
  const text = await textOf(assessed({ commissioned: '1974-01-01' }, sound));
  expect(text).toMatch(
    /эксплуатацию 1974 .*\(СКП\), шт\. 0 .*\(ПИП\), шт\. 4 .* дата цен 2016 год.* Примечания Нет\. /,
  );
});

test('an Act is a draft until the prices and assumptions are confirmed', async () => {
  expect(await textOf(example)).toMatch(/^ПРОЕКТ УТВЕРЖДАЮ/);
  expect(await textOf(assessed(), { confirmed: true })).toMatch(/^УТВЕРЖДАЮ/);
});

describe.each(['ru', 'en'] as const)('in %s the document has the words of the sheet, in their order', (lang) => {
  const ownPrices = { cost1: 5000, cost2: 5000, damage: 1e7, costDiagnosis: 4e4, costDesign: 2e6, costOverhaul: 3e6 };
  const sound = { skp: 0, pip: 0, pipGrowth: false, resistanceOk: true };
  const ownScores = { bgp: 10, ksv: 10, bgpAfter: 0.3 };

  test.each([
    ['the example', example, {}],
    ['a new pipe with no note', assessed({ commissioned: '2010-01-01', parameters: ownPrices }, sound), FULL_DETAILS],
    ['a pipe in its limit state', assessed({ overrides: ownScores, reason: 'Шурф' }), { confirmed: true }],
    ['unknown answers', assessed({}, { ...sound, stray: 'unknown' }), { decisions: { operable: 'Своё решение.' } }],
    ['doubtful input', assessed({ parameters: { costDesign: 1297.5 } }, { wall: 0.5, skp: 0, skpGrowth: true }), {}],
    ['a pressure by its category', assessed({ pressureCategory: 'high2' }, { pressure: 0.6 }), {}],
    ['a place and a location', assessed({ place: 'ул. Садовая', location: { settlement: 'Заречный' } }), {}],
    ['a milder state than before', assessed({ earlier: { state: 'limit', date: '2012-01-01' } }), { confirmed: true }],
    ['a pipe of unknown size', assessed({ overrides: ownScores }, { diameter: undefined, wall: undefined }), {}],
  ])('%s', async (_, assessment, act) => {
    const { sheets } = buildAppendix(assessment, { style: 'values', lang, asOf, act });
    const sheet = sheets.find(({ name }) => name === { ru: 'Акт', en: 'Act' }[lang]);
    const shown = ({ value, symbols, style: { numberFormat } }) => {
      if (typeof value !== 'number')
        return symbols
          ? runsOf(value)
              .map(({ text }) => text)
              .join('')
          : (value ?? '');
      const decimals = numberFormat?.split('.')[1].length;
      const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
      return value.toLocaleString(lang, options);
    };
    const keyRow = Math.max(...sheet.cells.map(({ row }) => row));
    const cells = sheet.cells
      .filter(({ row, column }) => column < sheet.printedColumns && row < keyRow)
      .sort((a, b) => a.row - b.row || a.column - b.column);
    const expected = cells.map(shown).join(' ').replace(/\s+/g, ' ').trim();
    expect(documentText(await actDocx(assessment, { lang, asOf, act }))).toBe(expected);
  });
});

test('the blank Act of a section with no scores has the same words on its sheet and in its document', async () => {
  const profile = BUILT_IN_PROFILES.pe;
  const facts = { length: 1.25, diameter: 110, pressure: 0.3 };
  const unscored = {
    profile,
    section: { id: 'ПЭ-1', kind: profile.kind, place: 'ул. Садовая', facts, pressureCategory: 'medium' },
  };
  const { cells } = buildDataSheet(unscored, { ...ru, style: 'values' }).sheets.find(({ name }) => name === 'Акт');
  const onSheet = cells.map(({ value }) => value?.toLocaleString('ru').replace(/[_^]\{|\}/g, '')).join(' ');
  const items = await textOf(unscored);
  expect(items).toContain(
    'МПа 0,3 — верхняя граница; указано «среднее давление» 3. Протяжённость газопровода, км 1,25 наружный диаметр, мм 110 4.',
  );
  expect(items).toContain('7. Заключение комиссии: отношение рисков Rтс / Rпр техническое состояние решение');
  expect(onSheet.replace(/\s+/g, ' ').trim()).toBe(items);
});

test("users' text stays text", async () => {
  const place = '</w:t><b>=1+1 & R^{тс} 🔥\u0000\r\nвторая строка';
  const bytes = await actDocx(assessed({ place, id: '<w:p>' }), { ...ru, act: { number: '1\u0007&' } });
  expect(documentText(bytes)).toContain('</w:t><b>=1+1 & R^{тс} 🔥 вторая строка');
  expect(documentText(bytes)).toContain('участок <w:p>');
  expect(openPackage(bytes).all('docProps/core.xml', 'dc:title')[0].textContent).toBe('АКТ № 1 &');
});

describeWith(['libreoffice', 'pdftotext'], 'a printed Act', () => {
  test('is one page with any number of notes, and up to eight signatories', async () => {
    const capitals = { ...FULL_DETAILS, commission: commissionOf(8, 'ЗАМЕСТИТЕЛЬ НАЧАЛЬНИКА ЖИЛИЩНОЙ СЛУЖБЫ ФИЛИАЛА') };
    const acts = [{ commission: commissionOf(4) }, { commission: commissionOf(8) }, FULL_DETAILS, capitals];
    const files = acts.flatMap((act) => [0, 2, 4, 6].map((count) => actDocx(withNotes(count), { ...ru, act })));
    files.push(actDocx(withNotes(), { lang: 'en', asOf, act: FULL_DETAILS }));
    const prints = await printed(await Promise.all(files));
    expect(prints.map(({ pages }) => pages.length)).toEqual(files.map(() => 1));
    for (const { text } of prints.slice(4)) expect(text).toMatch(/Фамилия-8 И\. О\. GASRISK \S+ · \S+ 1 ?\/ ?1$/);
  });

  test('runs on, with nothing cut, when a text is too long for any page', async () => {
    const reason = `${'Очень длинная причина. '.repeat(600)}Конец причины.`;
    const [{ pages, text }] = await printed([await actDocx(assessed({ overrides: { ksv: 3 }, reason }), ru)]);
    expect(pages).toHaveLength(2);
    expect(text).toContain('Конец причины.');
  });
});
