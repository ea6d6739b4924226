/** Finds the appendices that GASRISK built by their defined names and keys, whatever their layout and wording. */
import { KINDS, type Kind } from '../../core/condition/profile';
import { kindTerms } from '../../i18n/condition/terms';
import { LANGS } from '../../i18n/language';
import { spotAt, type Spot } from '../spot';
import type { AuditSheet, AuditWorkbook } from '../workbook';
import type { TableSet } from './table-set';
import { readFormat1 } from './format-1';
import { keyedTables, readKeys, type Keyed } from './keyed-tables';

/** What a workbook of ours has besides the standard's tables. */
export interface OwnCells {
  readonly kind: 'own';
  readonly at: Spot;
  readonly pipeline: Kind;
  /** By defined name, without its prefix and suffix. */
  readonly named: ReadonlyMap<string, Spot>;
  readonly facts: ReadonlyMap<string, Spot>;
  /** Defaults and published values that are shown for comparison, and prices by diameter. */
  readonly constants: readonly Keyed[];
  /** Where the ratio and the state are shown again. */
  readonly ratios: readonly Spot[];
  readonly states: readonly Spot[];
  /** Every cell that was written with a formula. */
  readonly formulas: readonly Spot[];
  /** The first cells of sheets from which keyed rows or columns were deleted. */
  readonly damaged: readonly Spot[];
}

export interface Layout extends Omit<OwnCells, 'kind' | 'at' | 'pipeline' | 'named'> {
  readonly sheets: readonly AuditSheet[];
  readonly tables: TableSet;
}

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
