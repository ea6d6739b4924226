/** For a section with no profile: what is known of it, its history, and an Act for the commission to complete. */
import type { ActDetails, Signatory } from '../../core/condition/act';
import { factsOf } from '../../core/condition/facts';
import type { IsoDate } from '../../core/dates';
import type { Unscored } from '../../core/records/unscored';
import { actText, withActDefaults, type FullActDetails } from '../../i18n/acts/act';
import { appendixText, inputsSheetText } from '../../i18n/appendix/book';
import { sheetText } from '../../i18n/common/sheet';
import { factTerms, kindTerms, withUnit } from '../../i18n/condition/terms';
import { formatLongDate } from '../../i18n/format';
import { describeLocation, describeParts, historyText, unscoredNotes } from '../../i18n/records/history';
import { actItems, type ActSource } from '../appendix/act-items';
import { addRemark, addTitle, caption } from '../common/blocks';
import { dateRule, dateValue } from '../common/inputs';
import { COLORS, FORMATS, formatted, STYLES } from '../common/theme';
import { WorkingSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import type { CellStyle, Ref, Value } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { addHistory, fullPlace, historyWidths } from './history';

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

/** A line for each field, with room to write those that the commission fills in. The place and the location share one. */
function addBlankItems(sheet: Sheet, source: ActSource): void {
  const section = { ...source.section, place: fullPlace(source.section, source.lang), location: undefined };
  actItems({ ...source, section }).forEach(({ heading, fields }, index) => {
    const number = (isFirst: boolean): CellSpec => caption(isFirst ? `${index + 1}.` : '', STYLES.centered);
    if (heading) sheet.addRow(number(true), caption(heading, STYLES.label, { columns: 3 }));
    fields.forEach(({ label, symbol, value = null }, line) => {
      if (value === null) sheet.setHeight(sheet.nextRow, 1.5 * HANDWRITING);
      const cell = { value, style: STYLES.label };
      const cells = symbol ? [caption(symbol, STYLES.centered), cell] : [{ ...cell, columns: 2 }];
      sheet.addRow(number(!heading && line === 0), caption(label), ...cells);
    });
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

  addSides(text.draft, text.approve, { ...PLAIN, bold: true, size: 14, color: COLORS.error });
  addSides(act.organisation ?? '', act.approver.role);
  addSides('', signature(act.approver));
  addSides('', text.approvalDate);
  addLine(text.title(act.number || text.blankNumber), { ...PLAIN, align: 'center', bold: true, size: 13 });
  addLine(text.subject(kindTerms[lang][section.kind].ofPipeline), { ...PLAIN, align: 'center', bold: true });
  addLine(text.dateAndSection(formatLongDate(asOf, lang), section.id), { ...PLAIN, align: 'center' });
  addLine(text.basis(act.normative), { ...PLAIN, size: 9 });
  addBlankItems(sheet, { section, act, asOf, lang });
  addLine(unscoredNotes(unscored, lang).join(' '), { ...PLAIN, size: 9 });
  addLine(text.commission, { ...PLAIN, bold: true });
  for (const member of act.commission) addSides(member.role, signature(member));
}

export function buildDataSheet(unscored: Unscored, options: BookOptions & { readonly act?: ActDetails }): Book {
  const { lang } = options;
  const text = historyText[lang];
  const book = new Book(text.dataBook(unscored.section.id), options);
  const data = book.addSheet(text.dataSheet, historyWidths(unscored.section));
  const act = book.addSheet(appendixText[lang].sheets.act, ACT_WIDTHS, { onePage: true });
  fillData(data, book, new WorkingSheet(book), unscored);
  fillBlankAct(act, book, unscored, withActDefaults(options.act ?? {}, lang));
  return book;
}
