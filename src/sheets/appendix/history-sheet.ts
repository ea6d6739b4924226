import type { History } from '../../core/condition/section';
import { describeLocation, historyText } from '../../i18n/records/history';
import { addTitle } from '../common/blocks';
import { STYLES } from '../common/theme';
import type { Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { addHistory } from '../records/history';
import type { Context } from './context';

/** The first row is left for the head of the page. */
export function fillHistory(
  sheet: Sheet,
  { book, lang, checks, assessment: { section, profile } }: Context,
  history: History,
  dates: Readonly<Record<'asOf' | 'commissioned', Ref>>,
): ReadonlyMap<string, CellRef> {
  sheet.nextRow++;
  addTitle(sheet, historyText[lang].title);
  const where = [section.place, describeLocation(section, lang)].filter(Boolean).join(', ');
  if (where) sheet.addRow({ value: where, style: STYLES.paragraph, columns: sheet.printedColumns });
  return addHistory({ sheet, lang, checks, section, profile, date: book.asOf, ...dates }, history);
}
