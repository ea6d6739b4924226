/** What the sheets of constants share. */
import type { Limits } from '../../../core/limits';
import type { Profile } from '../../../core/condition/profile';
import { kindTerms } from '../../../i18n/condition/terms';
import { tablesText } from '../../../i18n/network/tables';
import type { CheckedSheet } from '../../common/checked-sheet';
import { complaint, crossCheck, inputCell, numberRule, optional } from '../../common/inputs';
import { STYLES } from '../../common/theme';
import { f, join } from '../../model/formula';
import type { Ref } from '../../model/model';
import type { CellRef } from '../../model/sheet';

/** Starts every defined name of a network workbook: `GRN_years` for steel, `GRN_pe_years` for another kind. */
export const NETWORK_PREFIX = 'GRN_';
export const prefixOf = ({ kind }: Profile): string =>
  kind === 'steel' ? NETWORK_PREFIX : `${NETWORK_PREFIX}${kind}_`;

export function addKindHeading({ sheet, lang }: CheckedSheet, { kind, title }: Profile): void {
  const heading = tablesText[lang].ofKind(kindTerms[lang][kind].name);
  sheet.addGap();
  sheet.addRow({
    value: title ? `${heading} — ${title}` : heading,
    style: STYLES.heading,
    columns: sheet.printedColumns,
  });
}

interface NumberInput {
  readonly label: string;
  /** `null` for an input that may stay empty. */
  readonly value: number | null;
  readonly limits: Limits;
  readonly mayBeEmpty?: boolean;
  readonly rows?: number;
}

/** Puts a number that the user may change, with its check. */
export function putNumber(target: CheckedSheet, row: number, column: number, input: NumberInput): CellRef {
  const { sheet, lang } = target;
  const required = numberRule(input.limits, lang);
  const rule = input.mayBeEmpty ? optional(required, lang) : required;
  const cell = sheet.put(row, column, { ...inputCell(input.value, rule), rows: input.rows });
  target.check(row, complaint(cell, input.label, rule, lang));
  return cell;
}

export function checkAscends(target: CheckedSheet, cells: readonly Ref[], message: string): void {
  const [first] = cells;
  const steps = cells.flatMap((cell, index) => (index > 0 ? [f`${cells[index - 1] as Ref}<${cell}`] : []));
  if (first && steps.length > 0)
    target.check(first.row, crossCheck(f`AND(${join(',', steps)})`, first, message, target.lang));
}
