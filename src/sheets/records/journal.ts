/** The journal of Acts as a sheet, in the network workbook and in a batch's own file. */
import type { Profiles } from '../../core/condition/profile';
import type { JournalRow } from '../../core/records/history';
import { recordSheetText } from '../../i18n/records/terms';
import { keyOf, type Journal } from '../../input/records/journal';
import { NO_RECORDS, type CarriedRow } from '../../input/records/read';
import { placeKey } from '../../input/table/problems';
import type { Book } from '../model/book';
import { addRecordSheet } from './tables';

/** The company's rows keep their places and their own columns, read or not. */
export function addJournalSheet(book: Book, journal: Journal, profiles: Profiles): void {
  const text = recordSheetText[book.lang];
  const { table } = journal.basis;
  const carried = table?.carried ?? NO_RECORDS;
  const acts = new Map(journal.ofRegister.map((act) => [keyOf(act), act]));
  const keys = new Map(table?.rows.map((row) => [placeKey(row), keyOf(row)]));
  const filled = (act: JournalRow, held?: CarriedRow): CarriedRow => {
    const { id, number, date, state, rtc, rpr, priceDate, traits } = act;
    const status = act.draft ? 'draft' : 'issued';
    const dates = { date: { date }, priceDate: priceDate && { date: priceDate } };
    const inputs = { id, number, ...dates, state, rtc, rpr, status: text.statuses[status], traits };
    // A row that was read from the company's table has its place there.
    const origin = 'row' in act ? held?.kept?.origin : text[status];
    return { row: 0, ...held, kept: { ...held?.kept, inputs: { ...held?.kept?.inputs, ...inputs }, origin } };
  };
  const earlier = carried.rows.map((row) => {
    const key = keys.get(placeKey(row)) ?? '';
    const act = acts.get(key);
    acts.delete(key);
    return act ? filled(act, row) : row;
  });
  const rows = [...earlier, ...[...acts.values()].map((act) => filled(act))];
  const used = new Set(rows.some(({ kept }) => kept?.inputs?.traits) ? ['traits'] : []);
  addRecordSheet(book, { name: 'acts', carried: { ...carried, rows, keys: used }, profiles });
}
