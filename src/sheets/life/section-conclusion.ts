/** A section's verdict, with the reason for it in words. */
import type { LifeResult, LifeSection } from '../../core/life/assess';
import { lifeSheetText, REASON_DECIMALS } from '../../i18n/life/sheets';
import { lifeVerdictNames } from '../../i18n/life/terms';
import { addHeading } from '../common/blocks';
import type { CheckedSheet } from '../common/checked-sheet';
import { addLiveLine } from '../common/figures';
import { numberText, phrase, type LiveText } from '../common/live-text';
import { STYLES } from '../common/theme';
import { f } from '../model/formula';
import type { CellRef } from '../model/sheet';
import { resultFormulas, type InputFormulas } from './formulas';
import { verdictHighlights } from './inputs';
import { LIFE_PREFIX } from './parameters';
import type { SettingsCells } from './settings';

export interface Page extends SettingsCells {
  readonly target: CheckedSheet;
  readonly section: LifeSection;
  readonly result: LifeResult;
}

export type ResultCells = Record<'rate' | 'shape' | 'p', CellRef<number>> & { life: CellRef<number | string> };

export function addConclusion(
  { target, guard, result, tables }: Page,
  cells: ResultCells,
  formulas: InputFormulas,
): void {
  const { sheet, lang } = target;
  const text = lifeSheetText[lang];
  const names = lifeVerdictNames[lang];
  addHeading(sheet, text.conclusion);
  const verdict = addLiveLine(
    sheet,
    {
      value: names[result.verdict],
      formula: guard.verdict(resultFormulas(cells.rate, cells.shape, tables, lang).verdict),
    },
    { style: STYLES.result, name: `${LIFE_PREFIX}verdict`, roomFor: '\n' },
  );
  sheet.highlights.push(...verdictHighlights(sheet.at(verdict.row, 0, 1, sheet.printedColumns), lang));

  const number = (cell: CellRef<number | string>, digits: number): LiveText =>
    numberText(cell, Number(cell.value), digits, lang);
  const { p, life } = REASON_DECIMALS;
  const figures = [
    number(tables.years, life),
    number(cells.p, p),
    number(tables.pPlan, p),
    number(cells.life, life),
  ] as const;
  const [above, notAbove] = [phrase(text.abovePlan, ...figures), phrase(text.notAbovePlan, ...figures)];
  const reasons = { 'no-damage': text.noDamage, 'not-needed': above.value, needed: notAbove.value };
  const withDamage = f`IF(${verdict}=${names.needed},${notAbove.formula},${above.formula})`;
  addLiveLine(
    sheet,
    { value: reasons[result.verdict], formula: guard.note(f`IF(${cells.rate}=0,${text.noDamage},${withDamage})`) },
    { roomFor: text.noDamage, name: `${LIFE_PREFIX}reason` },
  );
  addLiveLine(
    sheet,
    {
      value: result.extrapolated ? text.extrapolatedNote : '',
      formula: guard.note(f`IF(${formulas.isExtrapolated},${text.extrapolatedNote},"")`),
    },
    { roomFor: text.extrapolatedNote },
  );
}
