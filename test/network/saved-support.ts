/** A network workbook as the only input of the next assessment. */
import { openGrids } from '../../src/hosts/files/grids';
import { bytesSource } from '../support/files';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { savedBudget } from '../../src/input/saved-register';
import { networkProblems } from '../../src/study/problems';
import { studyNetwork, withPlan } from '../../src/study/study';
import { AS_OF, bookOf } from './support';

export const studyUnder = async (settings, grids, budget?, options = {}) =>
  withPlan(await studyNetwork({ register: { grids, options } }, settings, AS_OF), budget);

export const gridsIn = (bytes): Promise<any[]> => openGrids(bytesSource('network.xlsx', bytes));
export const savedGrids = async (study, options?) => gridsIn(await xlsxBytes(bookOf(study, options)));
export const reopened = (grids, settings = DEFAULT_SETTINGS) => studyUnder(settings, grids, savedBudget(grids));

/** All that an assessment says, in its order, without the places and headings that are a file's own. */
export function outcomeOf(study, lang = 'ru') {
  const { network, plan, register } = study;
  const ownCells = (source) =>
    Object.fromEntries(
      register.ownColumns.headings.map((heading, index) => [
        `${index} ${heading}`,
        register.ownColumns.cellOf(source, index),
      ]),
    );
  return {
    sections: network.sections.map(({ source, ...result }) => ({ ...result, ...source.section, life: source.life })),
    problems: networkProblems(study).map(({ id, key, column, message, kept, due, overdue }) => ({
      ...{ id, kept, due, overdue },
      key: key === 'material' || key === 'laying' ? 'kind' : key,
      cause: causeIn(message(lang), column),
    })),
    own: [...register.rows, ...register.unread].map(ownCells),
    plan: plan && { budget: plan.budget, ids: plan.funded.map(({ source }) => source.section.id) },
  };
}

/** A message begins with its column's heading, and may go on to name other columns and rows of the file. */
const causeIn = (message, column) =>
  (message.startsWith(`${column}:`) ? message.slice(column.length) : message)
    .replace(/^[^:]*:/, '')
    .replace(/ (Пусты также|These columns are blank).*|(строк|лист|row|sheet)\S* [\d«“].*/, '');

/** The register of a saved workbook, for editing as a user would. */
export function editable(grids) {
  const sheet = grids.find(({ cells }) => cells[0]?.includes('[id]'));
  const rows = sheet.cells.map((cells) => [...cells]);
  const [keys] = rows;
  const first = rows.findIndex((cells) => typeof cells[keys.indexOf('(order)')] === 'number');
  const rowOf = (id) => rows.find((cells) => cells[keys.indexOf('[id]')] === id);
  return {
    rows,
    keys,
    first,
    rowOf,
    get: (id, mark) => rowOf(id)[keys.indexOf(mark)],
    set: (id, mark, value) => (rowOf(id)[keys.indexOf(mark)] = value),
    /** Under the heading given, with nothing in the row of keys. */
    insertColumn: (index, heading, valueFor) =>
      rows.forEach((cells, row) =>
        cells.splice(index, 0, row === first - 1 ? heading : row < first ? undefined : valueFor(cells)),
      ),
    grids: () => grids.map((grid) => (grid === sheet ? { ...grid, cells: rows } : grid)),
  };
}
