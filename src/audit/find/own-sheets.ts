/**
 * Finds the appendices that GASRISK built by their defined names, and puts their tables together from the keys of
 * `input/cell-keys.ts`, whatever their layout and wording.
 */
import { KINDS } from '../../core/condition/profile';
import { groupBy, recordOf } from '../../core/lists';
import { kindTerms } from '../../i18n/condition/terms';
import { LANGS } from '../../i18n/language';
import { KEYS_NAME, keysFromText, type CellKey } from '../../input/cell-keys';
import type { Merge } from '../../input/grid';
import { spotAt, type Spot, type AuditSheet, type AuditWorkbook, rowsFrom, spotsInRow } from '../workbook';
import type { FigureTable, FigureTableKind } from './figure-tables';
import { readFormat1 } from './format-1';
import type { FoundQuestion } from './joint-table';
import type { FoundFactor, Pair } from './score-table';
import type { Layout, Keyed, TableSet } from './tables';

/** The second appendix in a workbook has `_2` after every name. */
const OWN_NAME = /^GR_([^_]+)(_\d+)?$/;

export function findOwnSets({ sheets }: AuditWorkbook): Pick<Layout, 'sheets' | 'tables'>[] {
  const names = sheets.flatMap((sheet) =>
    [...(sheet.names ?? [])].flatMap(([text, area]) => {
      const [, name, suffix = ''] = OWN_NAME.exec(text) ?? [];
      return name === undefined ? [] : [{ name, suffix, sheet, area }];
    }),
  );
  return [...new Set(names.map(({ suffix }) => suffix))].flatMap((suffix) => {
    const set = names.filter((name) => name.suffix === suffix);
    const named = new Map(set.map(({ name, sheet, area }) => [name, spotAt(sheet, area.row, area.column)]));
    const at = named.get('errors');
    // Tables that were copied without their inputs are checked as anyone's are.
    if (!at) return [];
    const keys = set.flatMap(({ name, sheet, area }) => readKeys(name, sheet, area));
    const { tables, sheets: own, ...cells } = keys.length > 0 ? keyedTables(keys) : readFormat1(named, sheets);
    const kindName = named.get('kind')?.cell?.value;
    const pipeline = KINDS.find((kind) => LANGS.some((lang) => kindTerms[lang][kind].name === kindName)) ?? 'steel';
    return [{ sheets: own, tables: { ...tables, own: { ...cells, kind: 'own', at, pipeline, named } } }];
  });
}

interface SheetKeys {
  readonly sheet: AuditSheet;
  readonly cells: readonly Keyed[];
  readonly isWhole: boolean;
}

/** The keys under a defined name, if it is one that covers a sheet's keys. */
function readKeys(name: string, sheet: AuditSheet, area: Merge): SheetKeys[] {
  if (!name.startsWith(KEYS_NAME)) return [];
  const [foot, last] = [area.row + area.rows - 1, area.column + area.columns - 1];
  const columns = new Map(spotsInRow(sheet, foot).map(({ cell, column }) => [cell?.value, column]));
  const cells = rowsFrom(area.row, area.rows).flatMap((row) =>
    keysFromText(String(sheet.rows[row]?.[last]?.value)).flatMap(({ letters, key, hasFormula: hadFormula }) => {
      const column = columns.get(letters);
      return column === undefined ? [] : [Object.assign(spotAt(sheet, row, column), { key, hadFormula })];
    }),
  );
  const written = sheet.rows[foot]?.[last]?.value;
  return [{ sheet, cells, isWhole: typeof written === 'number' && cells.length >= written }];
}

/** The cells whose keys begin so. Those that are numbered come in the order of their numbers. */
type Find = (role: CellKey[0], ...rest: string[]) => Keyed[];

const lastPart = ({ key }: Keyed): string => key[key.length - 1] ?? '';
const byLastPart = (cells: readonly Keyed[]): Record<string, Spot> =>
  Object.fromEntries(cells.map((cell) => [lastPart(cell), cell]));

function keyedTables(keys: readonly SheetKeys[]): Layout {
  const cells = keys.flatMap((sheet) => sheet.cells);
  const byRole = groupBy(cells, ({ key }) => key[0]);
  const find: Find = (...start) =>
    (byRole.get(start[0]) ?? [])
      .filter(({ key }) => start.every((part, index) => key[index] === part))
      .sort((a, b) => Number(lastPart(a)) - Number(lastPart(b)) || 0);
  return {
    sheets: keys.map(({ sheet }) => sheet),
    tables: {
      score: scoreTable(find),
      joint: jointTable(find),
      probability: figureTable('probability', find('pavTc'), find('pavPr')),
      running: figureTable('running', find('rtc')),
      overhauled: figureTable('overhauled', find('rpr')),
      act: act(find('act')),
    },
    facts: new Map(Object.entries(byLastPart(find('fact')))),
    constants: [...find('default'), ...find('published'), ...find('price')],
    ratios: find('summary', 'ratio'),
    states: find('summary', 'state'),
    decisions: byLastPart(find('decision')),
    history: [...find('log'), ...find('logged')],
    formulas: cells.filter(({ hadFormula }) => hadFormula),
    damaged: keys.filter(({ isWhole }) => !isWhole).map(({ sheet }) => spotAt(sheet, 0, 0)),
  };
}

function scoreTable(find: Find): TableSet['score'] {
  const factorOf = (beta: Keyed): FoundFactor => {
    const [, key = ''] = beta.key;
    const [[running], [kept], [cleared]] = [find('score', key), find('kept', key), find('cleared', key)];
    const banded = find('band', key).map((score) => ({ score, edge: find('edge', key, lastPart(score))[0] }));
    const answers = (['yes', 'no'] as const).flatMap((word) =>
      find(word, key).map((score) => ({ score, when: { key: lastPart(score), answer: word === 'yes' } })),
    );
    const bands = [...banded, ...answers].map((band) => ({ ...band, label: '' }));
    return { key, label: '', beta, bands, states: [], running, overhauled: kept ?? cleared, isKept: !cleared };
  };
  const betas = groupBy(find('beta'), lastPart);
  const groups = find('alpha').map((alpha) => ({ alpha, factors: betas.get(lastPart(alpha))?.map(factorOf) ?? [] }));
  const pair = (total: string): Pair => recordOf(['running', 'overhauled'], (variant) => find(variant, total)[0]);
  const totals = { sum: pair('sum'), bgp: pair('bgp'), ksv: pair('ksv'), bsv: pair('bsv') };
  const at = totals.bgp.running;
  return at && { kind: 'score', at, groups, totals };
}

function jointTable(find: Find): TableSet['joint'] {
  const questions = find('answer').map((answer): FoundQuestion => {
    const [, key = '', or, fallback] = answer.key;
    const [threshold] = [...find('above', key), ...find('below', key)];
    const rule = { threshold, isBelow: threshold?.key[0] === 'below', or, fallback };
    return { key, label: '', reference: find('reference', key), answer, rule };
  });
  const [chosen] = find('chosen');
  const [coefficients, counts] = [find('coefficient'), find('matches')];
  return chosen && { kind: 'joint', at: chosen, questions, coefficients, counts, chosen };
}

function figureTable(kind: FigureTableKind, ...rows: Keyed[][]): FigureTable | undefined {
  const [at] = rows.flat();
  return at && { kind, at, rows: rows.map(byLastPart), isSteel: false, misplaced: [], unknown: [] };
}

function act(cells: readonly Keyed[]): TableSet['act'] {
  const { pavTc, pavPr, rtc, rpr, ratio, state, decision, ...facts } = byLastPart(cells);
  const results = { pavTc, pavPr, rtc, rpr, ratio };
  return cells[0] && { kind: 'act', at: cells[0], facts: new Map(Object.entries(facts)), results, state, decision };
}
