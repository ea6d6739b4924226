/** Excel is not at hand, so three calculators that share no code stand in for it. LibreOffice alone forgives too much. */
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { stateNames } from '../../src/i18n/condition/terms';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { bookOf, registerOf, sampleStudy } from '../network/support';
import { everyBook } from '../office/every-book';
import { AS_OF, companyFile, MADE_UP_NORMS, studyFiles } from '../records/support';
import { recalculateInGnumeric } from '../support/gnumeric';
import { editCells, expectAgreesWithModel, recalculate } from '../support/libreoffice';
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
    const study = await studyFiles(sources, { ...DEFAULT_SETTINGS, norms: MADE_UP_NORMS }, AS_OF);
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

describeWith(['gnumeric', 'libreoffice'], 'a wrong input in the register', () => {
  test('is named in place of a state in all three, and an edited answer marks its row as changed', async () => {
    const book = bookOf(await sampleStudy());
    const register = registerOf(book);
    const cases: [Record<string, unknown>, RegExp][] = [
      [{ length: 'много' }, /^Протяжённость.*«много»/],
      [{ length: null }, /^Протяжённость.*пусто/],
      [{ length: 0 }, /^Протяжённость.*«0»/],
      [{ skp: -1 }, /^СКП.*«-1»/],
      [{ skp: null }, /^СКП.*пусто/],
      [{ stray: 'ага' }, /«ага»/],
      [{ stray: null }, /пусто/],
      [{ ksv: ' ' }, /« »/],
      [{ length: -1, diameter: -2, wall: -3 }, /«-3»/],
    ];
    const [flipped, untouched] = register.ids.slice(cases.length);
    const edits = cases.flatMap(([typed], index) =>
      Object.entries(typed).map(([key, value]) => [register.at(register.ids[index], key), value] as any),
    );
    edits.push([register.at(flipped, 'pinned'), 'да']);
    const spreadsheet = spreadsheetOf(book);
    for (const [cell, value] of edits) spreadsheet.set(cellOf(cell), value);
    const edited = editCells(await xlsxBytes(book), edits);
    const results = [...(await recalculate([edited])), ...(await recalculateInGnumeric([edited]))];
    const readers = [(cell) => spreadsheet.get(cellOf(cell)), ...results.map((result) => (cell) => result.value(cell))];
    for (const read of readers) {
      const shown = (id, heading) => read(register.at(id, heading));
      expect(
        cases.map((_, index) => ['Состояние', 'Примечания'].map((own) => shown(register.ids[index], own))),
      ).toEqual(cases.map(([, message]) => ['Ошибка ввода', expect.stringMatching(message)]));
      const changed = register.headings.find((heading) => /изменились/.test(heading));
      expect([flipped, untouched].map((id) => shown(id, changed))).toEqual([1, 0]);
    }
  });
});
