/** Finds the appendices that GASRISK built by their defined names, and their cells by the keys that they carry. */
import { KINDS, type Kind } from '../../core/condition/profile';
import { groupBy } from '../../core/lists';
import { kindTerms } from '../../i18n/condition/terms';
import { LANGS } from '../../i18n/language';
import { KEYS_NAME, keysFromText } from '../../input/cell-keys';
import type { Merge } from '../../input/grid';
import { Cells, keyed, type Keyed } from '../cells';
import { spotAt, type AuditSheet, type AuditWorkbook, rowsFrom, spotsInRow } from '../workbook';
import { readFormat1 } from './format-1';

/** The second appendix in a workbook has `_2` after every name. */
const OWN_NAME = /^GR_([^_]+)(_\d+)?$/;

export function findOwnSets({ sheets: all }: AuditWorkbook): { sheets: AuditSheet[]; cells: Cells }[] {
  const names = all.flatMap((sheet) =>
    [...(sheet.names ?? [])].flatMap(([text, area]) => {
      const [, name, suffix = ''] = OWN_NAME.exec(text) ?? [];
      return name === undefined ? [] : [{ name, suffix, sheet, area }];
    }),
  );
  return [...groupBy(names, ({ suffix }) => suffix).values()].flatMap((set) => {
    // Tables that were copied without their inputs are checked as anyone's are.
    if (!set.some(({ name }) => name === 'errors')) return [];
    const named = set.flatMap(({ name, sheet, area }) => keyed(spotAt(sheet, area.row, area.column), ['named', name]));
    const areas = set.filter(({ name }) => name.startsWith(KEYS_NAME));
    const keys = areas.flatMap(({ sheet, area }) => readKeys(sheet, area));
    const own = areas.length > 0 ? [...keys, ...anchorsOf(new Cells(keys))] : readFormat1(new Cells(named), all);
    const sheets = all.filter((sheet) =>
      (areas.length > 0 ? areas : [...named, ...own]).some((one) => one.sheet === sheet),
    );
    return { sheets, cells: new Cells([...own, ...named]) };
  });
}

export function pipelineOf(cells: Cells): Kind {
  const name = cells.one('named', 'kind')?.cell?.value;
  return KINDS.find((kind) => LANGS.some((lang) => kindTerms[lang][kind].name === name)) ?? 'steel';
}

function readKeys(sheet: AuditSheet, area: Merge): Keyed[] {
  const [foot, last] = [area.row + area.rows - 1, area.column + area.columns - 1];
  const columns = new Map(spotsInRow(sheet, foot).map(({ cell, column }) => [cell?.value, column]));
  const cells = rowsFrom(area.row, area.rows).flatMap((row) =>
    keysFromText(String(sheet.rows[row]?.[last]?.value)).flatMap(({ letters, key, hasFormula: hadFormula }) => {
      const column = columns.get(letters);
      return column === undefined ? [] : [Object.assign(spotAt(sheet, row, column), { key, hadFormula })];
    }),
  );
  const written = sheet.rows[foot]?.[last]?.value;
  const isWhole = typeof written === 'number' && cells.length >= written;
  return isWhole ? cells : [...cells, ...keyed(spotAt(sheet, 0, 0), ['gap', 'cells-lost'])];
}

const anchorsOf = (cells: Cells): Keyed[] => [
  ...keyed(cells.one('running', 'bgp'), ['table', 'score']),
  ...keyed(cells.one('chosen'), ['table', 'joint']),
  ...keyed(cells.one('pavTc'), ['table', 'probability']),
  ...keyed(cells.one('rtc'), ['table', 'running']),
  ...keyed(cells.one('rpr'), ['table', 'overhauled']),
  ...keyed(cells.one('act'), ['table', 'act']),
];
