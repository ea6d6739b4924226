/** Excel is not at hand, so three calculators that share no code stand in for it. LibreOffice alone forgives too much. */
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { stateNames } from '../../src/i18n/condition/terms';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { studyNetwork } from '../../src/study/study';
import { bookOf, registerOf } from '../network/support';
import { everyBook } from '../office/every-book';
import { AS_OF, companyFile, MADE_UP_NORMS } from '../records/support';
import { recalculateInGnumeric } from '../support/gnumeric';
import { expectAgreesWithModel, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { cellOf, disagreements, spreadsheetOf } from '../support/spreadsheet';

const BOOKS = Object.entries(everyBook({ style: 'native', lang: 'ru', asOf: '2026-06-01' }));

describeWith(['gnumeric'], 'every kind of workbook', () => {
  test.each(BOOKS)('%s gives the core’s values in the evaluator and in Gnumeric', async (_, build) => {
    const book = await build();
    expect(disagreements(spreadsheetOf(book), book)).toEqual([]);
    const [recalculated] = await recalculateInGnumeric([book]);
    expectAgreesWithModel(book, recalculated, { absolute: 1e-15 });
  });
});

describeWith(['gnumeric', 'libreoffice'], 'the synthetic branch of 1500 sections', () => {
  test('has the core’s states in the evaluator, LibreOffice and Gnumeric alike', async () => {
    const files = { register: 'register', log: 'log', surveys: 'pits', acts: 'acts-2025' };
    const sources: any = {};
    for (const [table, name] of Object.entries(files)) {
      sources[table] = { grids: await openGrids(await pathSource(companyFile(`${name}.xlsx`))) };
    }
    const study = await studyNetwork(sources, { ...DEFAULT_SETTINGS, norms: MADE_UP_NORMS }, AS_OF);
    const { sections } = study.network;
    const expected = sections.map(({ state }) => stateNames.ru[state]);
    expect([sections.length, new Set(expected).size]).toEqual([842, 4]);

    const book = bookOf(study);
    const register = registerOf(book);
    const cells = sections.map(({ source }) => register.at(source.section.id, 'Состояние'));
    const spreadsheet = spreadsheetOf(book);
    expect(cells.map((cell) => spreadsheet.get(cellOf(cell)))).toEqual(expected);
    for (const [result] of [await recalculate([book]), await recalculateInGnumeric([book])]) {
      const rows = result.rows(register.sheet.name);
      expect(cells.map(({ row, column }) => rows[row][column])).toEqual(expected);
    }
  });
});
