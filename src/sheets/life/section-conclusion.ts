/** A section's verdict, with the reason for it in words. */
import type { LifeResult, LifeSection } from '../../core/life/assess';
import { LIFE_VERDICTS } from '../../core/life/weibull';
import { lifeSheetText, REASON_DECIMALS } from '../../i18n/life/sheets';
import { lifeText, lifeVerdictNames } from '../../i18n/life/terms';
import { addHeading, addLiveLine } from '../common/blocks';
import { numberText, onlyIf, phrase, type LiveText } from '../common/live-text';
import { STYLES } from '../common/theme';
import type { InputSheet } from '../common/working-sheet';
import { f } from '../model/formula';
import type { CellRef } from '../model/sheet';
import { resultFormulas } from './formulas';
import { verdictHighlights } from './inputs';
import { LIFE_PREFIX } from './parameters';
import type { SettingsCells } from './settings';

export interface Page extends SettingsCells {
  readonly target: InputSheet;
  readonly section: LifeSection;
  readonly result: LifeResult;
}

export type ResultCells = Record<'rate' | 'shape' | 'p', CellRef<number>> & { life: CellRef<number | string> };

export function addConclusion(
  { target, guard, result, tables }: Page,
  cells: ResultCells,
  basis: CellRef<string>,
): void {
  const { sheet, lang, working } = target;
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
  const reasons = {
    'no-damage': { value: text.noDamage, formula: f`${text.noDamage}` },
    'not-needed': phrase(text.abovePlan, ...figures),
    needed: phrase(text.notAbovePlan, ...figures),
  };
  const parts = LIFE_VERDICTS.map((key) => onlyIf(f`${verdict}=${names[key]}`, key === result.verdict, reasons[key]));
  const reason = working.joined(text.conclusion, parts, (formula) => formula);
  addLiveLine(sheet, reason, { roomFor: text.noDamage, name: `${LIFE_PREFIX}reason` });
  addLiveLine(
    sheet,
    {
      value: result.extrapolated ? text.extrapolatedNote : '',
      formula: f`IF(${basis}=${lifeText[lang].extrapolated},${text.extrapolatedNote},"")`,
    },
    { roomFor: text.extrapolatedNote },
  );
}
