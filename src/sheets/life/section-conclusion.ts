/** A section's verdict, with the reason for it in words. */
import type { LifeResult, LifeSection } from '../../core/life/assess';
import { lifeSheetText } from '../../i18n/life/sheets';
import { lifeText, lifeVerdictNames } from '../../i18n/life/terms';
import { addFigure, addLiveLine } from '../common/blocks';
import { decimals, formatted, STYLES } from '../common/theme';
import { shownIf, type InputSheet } from '../common/working-sheet';
import { f } from '../model/formula';
import type { Ref } from '../model/model';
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

export type ResultCells = Record<'rate' | 'shape', CellRef<number>> & { life: CellRef<number | string> };

/** The verdict, its reason, the life, and the note on extrapolation. */
export const CONCLUSION_ROWS = 4;

export function addConclusion({ target, guard, result, tables }: Page, cells: ResultCells, basis: Ref): void {
  const { sheet, lang } = target;
  const [text, words, names] = [lifeSheetText[lang], lifeText[lang], lifeVerdictNames[lang]];
  const formula = guard.verdict(resultFormulas(cells.rate, cells.shape, tables, lang).verdict);
  const look = { style: STYLES.result, name: `${LIFE_PREFIX}verdict`, roomFor: '\n' };
  const verdict = addLiveLine(sheet, { value: names[result.verdict], formula }, look);
  sheet.highlights.push(...verdictHighlights(sheet.at(verdict.row, 0, 1, sheet.printedColumns), lang));

  const reasons = { 'no-damage': text.noDamage, 'not-needed': text.isAbovePlan, needed: text.isNotAbovePlan };
  const byPlan = f`IF(${verdict}=${names.needed},${reasons.needed},${reasons['not-needed']})`;
  const reason = guard.note(f`IF(${verdict}=${names['no-damage']},${reasons['no-damage']},${byPlan})`);
  addLiveLine(
    sheet,
    { value: reasons[result.verdict], formula: reason },
    { roomFor: text.noDamage, name: `${LIFE_PREFIX}reason` },
  );
  const life = { value: cells.life.value, formula: cells.life, style: formatted(decimals(2), STYLES.result) };
  addFigure(sheet, { name: words.life, symbol: 't', unit: words.years }, life);
  const note = { text: text.extrapolatedNote, when: f`${basis}=${words.extrapolated}`, holds: result.extrapolated };
  addLiveLine(sheet, shownIf(note), { roomFor: note.text });
}
