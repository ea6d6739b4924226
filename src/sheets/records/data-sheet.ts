/** For a section with no profile: what is known of it, its history, and an Act for the commission to complete. */
import type { ActDetails } from '../../core/condition/act';
import { factsOf } from '../../core/condition/facts';
import type { IsoDate } from '../../core/dates';
import type { Unscored } from '../../core/records/unscored';
import { actText, withActDefaults } from '../../i18n/acts/act';
import { appendixText, inputsSheetText } from '../../i18n/appendix/book';
import { factTerms, kindTerms, withUnit } from '../../i18n/condition/terms';
import { describeLocation, describeParts, historyText } from '../../i18n/records/history';
import { ACT_WIDTHS, putAct } from '../appendix/act-page';
import { addRemark, addTitle, caption } from '../common/blocks';
import { dateRule, dateValue } from '../common/inputs';
import { FORMATS, formatted, STYLES } from '../common/theme';
import { addGuardRow, WorkingSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import type { CellStyle, Ref, Value } from '../model/model';
import type { Sheet } from '../model/sheet';
import { addHistory, historyWidths } from './history';

const LABEL = { columns: 2 };

function fillData(sheet: Sheet, book: Book, working: WorkingSheet, unscored: Unscored): void {
  const { lang, asOf: date } = book;
  const { section, profile, due } = unscored;
  const [text, labels] = [historyText[lang], inputsSheetText[lang]];
  const addLine = (label: string, value: Value, style: CellStyle = STYLES.label): Ref =>
    sheet.addRow(caption(label, STYLES.label, LABEL), {
      value,
      style,
      columns: sheet.printedColumns - LABEL.columns,
    })[1];
  const addDate = (label: string, day?: IsoDate): Ref =>
    addLine(label, dateValue(day), formatted(FORMATS.date, STYLES.label));
  addTitle(sheet, text.dataSheet);
  addRemark(sheet, text.noScores(kindTerms[lang][section.kind].ofPipelines));
  const names = [
    [labels.id, section.id],
    [actText[lang].place, section.place],
    [text.location, describeLocation(section, lang)],
    [text.parts, describeParts(section, lang)],
    [labels.division, section.division],
    [labels.kind, kindTerms[lang][section.kind].name],
  ] as const;
  for (const [label, value] of names) if (value) addLine(label, value);
  for (const fact of factsOf(profile).filter(({ type }) => type === 'measure')) {
    const [{ short, unit }, value] = [factTerms(fact, lang), section.facts[fact.key]];
    if (typeof value === 'number') addLine(withUnit(short, unit), value);
  }
  const [asOf, commissioned] = [addDate(labels.asOf, date), addDate(labels.commissioned, section.commissioned)];
  addDate(labels.lastAssessed, section.lastAssessed);
  addDate(labels.due, due);
  const { checks } = working;
  const { close } = addGuardRow({ sheet, lang, checks }, 'GRD_errors', LABEL.columns);
  if (section.history) addHistory({ sheet, lang, checks, section, profile, date, asOf, commissioned }, section.history);
  checks.check({ ...asOf, value: dateValue(date) }, labels.asOf, dateRule(lang));
  close();
}

export function buildDataSheet(unscored: Unscored, options: BookOptions & { readonly act?: ActDetails }): Book {
  const { lang } = options;
  const text = historyText[lang];
  const book = new Book(text.dataBook(unscored.section.id), options);
  const data = book.addSheet(text.dataSheet, historyWidths(unscored.section));
  const act = book.addSheet(appendixText[lang].sheets.act, ACT_WIDTHS, { onePage: true });
  fillData(data, book, new WorkingSheet(book), unscored);
  putAct(act, { subject: unscored, act: withActDefaults(options.act ?? {}, lang), asOf: book.asOf, lang });
  return book;
}
