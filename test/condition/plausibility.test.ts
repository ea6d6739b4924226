import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { draftReasonsOf } from '../../src/core/condition/act';
import { actDocx } from '../../src/hosts/docx/write-act';
import { appendixOf, AS_OF } from '../appendix/edits';
import { documentText } from '../hosts/docx/document-text';
import { cellOf, disagreements, spreadsheetOf } from '../support/spreadsheet';
import { toSerial } from '../../src/core/dates';
import { WORKED } from './sections';

const changed = ({ facts = {}, ...rest }: any) => ({ ...WORKED, ...rest, facts: { ...WORKED.facts, ...facts } });
const assessed = (changes: object, profile = STEEL) => assess(changed(changes), profile, AS_OF);
const noteOf = (code: string, changes: object, profile = STEEL): any =>
  assessed(changes, profile).notes.find((note) => note.code === code);

test.each([
  [{ facts: { workingPressure: 0.31 } }, ['workingPressure']],
  [{ facts: { workingPressure: 0.1 + 0.2 } }, undefined],
  [{ facts: { wall: 0.5 } }, ['wall']],
  [{ facts: { wall: 1 } }, undefined],
  [{ facts: { skp: 0, skpGrowth: true, pip: 0 } }, ['skpGrowth', 'pipGrowth']],
  [{ facts: { skp: 0, skpGrowth: 'unknown' } }, undefined],
  [{ commissioned: '2026-12-26', lastAssessed: '2027-01-01' }, ['commissioned', 'lastAssessed']],
  [{ commissioned: AS_OF }, undefined],
])('%j is contradictory at %j', (changes, keys) => {
  expect(noteOf('contradiction', changes)?.found.map(({ key }) => key)).toEqual(keys);
});

// An overhaul cost 1 513 408 roubles a kilometre in 2016: 1/50 is 30 268.16, and 200 times is 302 681 600.
test.each([
  [30268, true],
  [30269, false],
  [302681600, false],
  [302681601, true],
])('an overhaul at %d is off scale: %s, wherever the price comes from', (costOverhaul, isOff) => {
  const notes = [
    noteOf('price-scale', { parameters: { costOverhaul } }),
    noteOf('price-scale', {}, { ...STEEL, parameters: { ...STEEL.parameters, costOverhaul } }),
    noteOf('price-scale', {}, { ...STEEL, priceBands: [{ upTo: 219, prices: { costOverhaul } }] }),
  ];
  expect(notes.map(Boolean)).toEqual([isOff, isOff, isOff]);
});

const actOf = (spreadsheet, book) => {
  const sheet = book.sheets.find(({ name }) => name === 'Акт');
  return sheet.cells.map(({ row, column }) => spreadsheet.get(cellOf(sheet.at(row, column)))).join(' ');
};

test.each([
  [{}, false, ['unconfirmed'], 'Цены и допущения не подтверждены.'],
  [{ parameters: { costDesign: 1297 } }, true, ['price-scale'], 'Цены неправдоподобны.'],
  [{ overrides: { ksv: 1 }, reason: ' ' }, true, ['override-without-reason'], 'Не указана причина замены'],
  [{ overrides: { ksv: 1 }, reason: 'Шурфы' }, true, [], ''],
  [{ facts: { wall: 0.5, workingPressure: 1.2, pip: 0 }, commissioned: '2030-01-01' }, true, [], ''],
])(
  'the Act of %j, confirmed: %s, is a draft for %j on its sheet and in Word',
  async (changes, confirmed, reasons, words) => {
    const act = { confirmed };
    expect(draftReasonsOf(assessed(changes), act)).toEqual(reasons);
    const book = appendixOf(changed(changes), 'native', STEEL, { act });
    const spreadsheet = spreadsheetOf(book);
    expect(disagreements(spreadsheet, book)).toEqual([]);
    const document = documentText(await actDocx(assessed(changes), { lang: 'ru', asOf: AS_OF, act }));
    for (const text of [actOf(spreadsheet, book), document]) {
      expect([text.includes('ПРОЕКТ'), text.includes(`Акт остаётся проектом. ${words}`)]).toEqual([!!words, !!words]);
    }
  },
);

test.each([
  ['GR_costOverhaul', 1513.4, /ПРОЕКТ.*Цены неправдоподобны.*ремонт — 1513,4 при 1\s513\s408/s],
  ['GR_ksvOverride', 1, /ПРОЕКТ.*Не указана причина замены/s],
  ['GR_workingPressure', 1.2, /^(?!.*ПРОЕКТ).*Рабочее давление 1,2 МПа выше расчётного, 0,3 МПа/s],
  ['GR_wall', 0.5, /Толщина стенки 0,5 мм/],
  ['GR_pip', 0, /Указан рост ПИП/],
  ['GR_lastAssessed', toSerial('2027-01-01'), /Дата последней оценки позже/],
])('a final Act follows %s typed as %s', (name, value, words) => {
  const book = appendixOf(WORKED, 'native', STEEL, { act: { confirmed: true } });
  const spreadsheet = spreadsheetOf(book);
  expect(actOf(spreadsheet, book)).not.toMatch(/ПРОЕКТ|Проверьте|не в рублях/);
  expect(actOf(spreadsheet.set(name, value), book)).toMatch(words);
});
