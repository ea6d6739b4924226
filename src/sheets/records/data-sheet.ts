/** For a section with no profile: what is known of it, its history, and an Act for the commission to complete. */
import type { ActDetails, Signatory } from '../../core/condition/act';
import { factsOf } from '../../core/condition/facts';
import type { IsoDate } from '../../core/dates';
import type { Unscored } from '../../core/records/unscored';
import { ACT_SYMBOLS, actText, withActDefaults, type FullActDetails } from '../../i18n/acts/act';
import { appendixText, inputsSheetText } from '../../i18n/appendix/book';
import { sheetText } from '../../i18n/common/sheet';
import { factTerms, kindTerms, withUnit } from '../../i18n/condition/terms';
import { formatLongDate } from '../../i18n/format';
import { describeLocation, historyText, unscoredNotes } from '../../i18n/records/history';
import { addRemark, addTitle, caption } from '../common/blocks';
import { dateRule, dateValue, NO_RESULT } from '../common/inputs';
import { COLORS, FORMATS, formatted, STYLES } from '../common/theme';
import { WorkingSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import type { CellStyle, Ref, Value } from '../model/model';
import type { Sheet } from '../model/sheet';
import { addHistory, HISTORY_WIDTHS } from './history';

const LABEL = { columns: 2 };
const ACT_WIDTHS = [4, 44, 11, 34];
const PLAIN: CellStyle = { wrap: true, align: 'left' };
/** Points: room to write a line by hand. */
const HANDWRITING = 28;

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
  const [errors] = sheet.addRow(caption(sheetText[lang].errorCount, STYLES.label, LABEL));
  const { checks } = working;
  if (section.history) addHistory({ sheet, lang, checks, section, profile, date, asOf, commissioned }, section.history);
  checks.check({ ...asOf, value: dateValue(date) }, labels.asOf, dateRule(lang));
  checks.close(sheet.at(errors.row, LABEL.columns), {
    name: 'GRD_errors',
    lang,
    columns: sheet.printedColumns - LABEL.columns - 1,
  });
}

function fillBlankAct(sheet: Sheet, { lang, asOf }: Book, unscored: Unscored, act: FullActDetails): void {
  const [text, { section }] = [actText[lang], unscored];
  const addLine = (value: string, style: CellStyle): unknown =>
    sheet.addRow({ value, style, columns: ACT_WIDTHS.length });
  const addSides = (left: string, right: string, style = PLAIN): void => {
    sheet.setHeight(sheet.nextRow, HANDWRITING);
    sheet.addRow({ value: left || null, style, columns: 3 }, { value: right, style: PLAIN });
  };
  const signature = ({ name }: Signatory): string => `${text.signature} ${name || text.blankName}`;
  const addItem = (number: number | undefined, label: string, value: Value, symbol = ''): void => {
    if (value === null) sheet.setHeight(sheet.nextRow, 1.5 * HANDWRITING);
    const cells = symbol
      ? [caption(symbol, STYLES.centered), { value, style: STYLES.label }]
      : [{ value, style: STYLES.label, columns: 2 }];
    sheet.addRow(caption(number ? `${number}.` : '', STYLES.centered), caption(label), ...cells);
  };
  const addItemHeading = (number: number, label: string): unknown =>
    sheet.addRow(caption(`${number}.`, STYLES.centered), caption(label, STYLES.label, { columns: 3 }));
  const measure = (key: string): Value => section.facts[key] ?? NO_RESULT;

  addSides(text.draft, text.approve, { ...PLAIN, bold: true, size: 14, color: COLORS.error });
  addSides(act.organisation ?? '', act.approver.role);
  addSides('', signature(act.approver));
  addSides('', text.approvalDate);
  addLine(text.title(act.number || text.blankNumber), { ...PLAIN, align: 'center', bold: true, size: 13 });
  addLine(text.subject(kindTerms[lang][section.kind].ofPipeline), { ...PLAIN, align: 'center', bold: true });
  addLine(text.dateAndSection(formatLongDate(asOf, lang), section.id), { ...PLAIN, align: 'center' });
  addLine(text.basis(act.normative), { ...PLAIN, size: 9 });
  addItem(1, text.place, [section.place, describeLocation(section, lang)].filter(Boolean).join(', '));
  addItem(2, text.pressure, measure('pressure'));
  addItem(3, text.length, measure('length'));
  addItem(undefined, text.diameter, measure('diameter'));
  addItem(4, text.material, kindTerms[lang][section.kind].material);
  addItem(undefined, text.wall, measure('wall'));
  addItemHeading(5, text.probability);
  addItem(undefined, text.ifRunning, null, ACT_SYMBOLS.pavTc);
  addItem(undefined, text.afterOverhaul, null, ACT_SYMBOLS.pavPr);
  addItemHeading(6, text.risk);
  addItem(undefined, text.ifRunning, null, ACT_SYMBOLS.rtc);
  addItem(undefined, text.afterOverhaul, null, ACT_SYMBOLS.rpr);
  addItemHeading(7, text.conclusion);
  addItem(undefined, text.ratio, null, ACT_SYMBOLS.ratio);
  for (const label of [text.state, text.decision, text.next]) addItem(undefined, label, null);
  addLine(unscoredNotes(unscored, lang).join(' '), { ...PLAIN, size: 9 });
  addLine(text.commission, { ...PLAIN, bold: true });
  for (const member of act.commission) addSides(member.role, signature(member));
}

export function buildDataSheet(unscored: Unscored, options: BookOptions & { readonly act?: ActDetails }): Book {
  const { lang } = options;
  const text = historyText[lang];
  const book = new Book(text.dataBook(unscored.section.id), options);
  const data = book.addSheet(text.dataSheet, HISTORY_WIDTHS);
  const act = book.addSheet(appendixText[lang].sheets.act, ACT_WIDTHS, { onePage: true });
  fillData(data, book, new WorkingSheet(book), unscored);
  fillBlankAct(act, book, unscored, withActDefaults(options.act ?? {}, lang));
  return book;
}
