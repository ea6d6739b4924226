/** The obligations and the year's plan, with the list of their sections. */
import { tierOf } from '../../core/network/plan';
import { formatWhole } from '../../i18n/format';
import { planText } from '../../i18n/network/plan';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { stateLabel } from '../../i18n/records/questions';
import { planReport, worksOf, type Work } from '../../report/plan';
import type { NetworkStudy, Result } from '../../study/study';
import { addWarning } from '../common/blocks';
import { STYLES } from '../common/theme';
import { addPlots, addReport } from '../report';
import { addFixedHead, addList, FIGURES, namingColumns, type FixedSheets } from './lists';

/** `leftOut` counts the rows with no result. */
export function addPlan(fixed: FixedSheets, study: NetworkStudy, ranking: readonly Result[], leftOut: number): void {
  const [{ book, widths }, { lang }] = [fixed, fixed.book];
  const [text, common, columns] = [planText[lang], networkText[lang], registerSheetText[lang]];
  const works = worksOf(study, ranking, lang).flat();
  if (!study.plan && works.length === 0 && !ranking.some(tierOf)) return;
  // The totals' names need the first three columns, and the list's figures leave no room for a wider place.
  const place = Math.min(Math.max(widths.place, 22), 36);
  const sheet = book.addSheet(text.name, [widths.id, place, 19, 19, 11, 16, 16, 16, 11]);
  addFixedHead(sheet, fixed, text.title);
  if (leftOut > 0) addWarning(sheet, text.leftOut(formatWhole(leftOut, lang)));
  const plots = addReport(sheet, planReport(study, ranking, lang), 3);
  sheet.addGap();
  addList<Work>(sheet, works, [
    ...namingColumns<Work>(lang, ({ result }) => result.source, 2),
    [columns.state, STYLES.centered, ({ result }) => stateLabel(result.state, result, lang)],
    [common.work, STYLES.centered, ({ title }) => title],
    [common.length, FIGURES.length, ({ result }) => result.length],
    [common.cost, FIGURES.money, ({ cost }) => cost],
    [common.benefit, FIGURES.money, ({ benefit }) => benefit],
    [columns.rtc, FIGURES.money, ({ result }) => result.rtc],
    [columns.pavTc, FIGURES.probability, ({ result }) => result.pavTc],
  ]);
  addPlots(sheet, plots, lang);
}
