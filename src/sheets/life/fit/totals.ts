/** What the records come to, and the checks of them as a whole. */
import { FIRST_YEAR, LAST_YEAR } from '../../../core/dates';
import type { FitStudy } from '../../../core/life/fit-study';
import { fitText } from '../../../i18n/life/fit';
import { addHeading, addFigure } from '../../common/blocks';
import { NO, YES } from '../../common/inputs';
import { FORMATS, formatted } from '../../common/theme';
import type { InputSheet } from '../../common/working-sheet';
import { f, type Formula } from '../../model/formula';
import type { CellRef } from '../../model/sheet';
import { FIT_PREFIX } from './bounds';
import type { RecordsSheet } from './records';

type Count = 'failures' | 'survivors' | 'lateEntries';
type Age = 'earliest' | 'longest';

export function addTotals(
  { sheet, lang, checks }: InputSheet,
  study: FitStudy,
  records: RecordsSheet,
): Record<Count | Age, CellRef<number>> {
  const text = fitText[lang];
  const { time, failed, count, entry } = records.columns;
  const addCount = (key: Count, formula: Formula): CellRef<number> => {
    const [symbol, symbolName] = key === 'failures' ? ['r', 'r_отк'] : [];
    const spec = { value: study.fit[key], formula, style: formatted(FORMATS.whole), name: FIT_PREFIX + key };
    return addFigure(sheet, { name: text[key], symbol, unit: text.pieces }, { ...spec, symbol: symbolName });
  };
  const addAge = (key: Age, formula: Formula): CellRef<number> =>
    addFigure(sheet, { name: text[key] }, { value: study[key], formula });
  addHeading(sheet, text.sheets.records);
  const totals = {
    failures: addCount('failures', f`SUMIF(${failed},${YES},${count})`),
    survivors: addCount('survivors', f`SUMIF(${failed},${NO},${count})`),
    lateEntries: addCount('lateEntries', f`SUMIF(${entry},">0",${count})`),
    earliest: addAge('earliest', f`MIN(${entry})`),
    longest: addAge('longest', f`MAX(${time})`),
  };
  const { failures, longest } = totals;
  const hasWrongRecord = f`${records.checks.errors}>0`;
  const hasEarlierFailure = f`SUMPRODUCT((${failed}=${YES})*(${time}<${longest}))>0`;
  checks.together(f`OR(${hasWrongRecord},${failures}>0)`, failures, text.noFailures);
  checks.together(f`OR(${hasWrongRecord},${failures}=0,${hasEarlierFailure})`, failures, text.noMaximum);
  checks.together(f`OR(MIN(${time})<${FIRST_YEAR},${longest}>${LAST_YEAR})`, longest, text.calendarYears);
  return totals;
}
