import { templateText, templateWords } from '../i18n/settings/template';
import { DEFAULT_SETTINGS, type CompanySettings } from '../input/settings/company-settings';
import { SHEET_NAME, TEMPLATE_PREFIX } from '../input/settings/layout';
import { addParagraph, addTitle, caption } from './common/blocks';
import { unchecked, ChoiceLists } from './common/checks';
import { Book, type BookOptions } from './model/book';
import { addSettings } from './settings';
import { addParameterSheet } from './settings/parameters';
import { KINDS, type Profiles } from '../core/condition/profile';
import { factsOf } from '../core/condition/facts';
import { DAMAGE_KEYS } from '../core/life/rates';
import { FIRST_YEAR } from '../core/dates';
import { COUNT } from '../core/limits';
import { sheetText } from '../i18n/common/sheet';
import type { Lang } from '../i18n/language';
import { kindTerms } from '../i18n/condition/terms';
import { registerColumns, registerHeading } from '../input/register-columns';
import type { ColumnSpec } from '../input/table/columns';
import { NO, numberRule, YES } from './common/inputs';
import { TEXT_INPUT } from './common/keyed-table';
import { COLORS, STYLES } from './common/theme';
import type { CellStyle } from './model/model';
import type { CellSpec, Sheet } from './model/sheet';

const RULED_ROWS = 40;
const VALIDATED_ROWS = 20_000;
const TITLE_COLUMNS = 10;
const REQUIRED: CellStyle = { ...STYLES.header, fill: COLORS.accent, color: 'FFFFFF' };

/** The built-in order puts the pipe's own figures first, and the facts that other profiles bring last. */
function templateColumnsOf(profiles: Profiles): ColumnSpec[] {
  const facts = KINDS.flatMap((kind) => factsOf(profiles[kind]).map(({ key }) => key));
  const keys = new Set([
    ...['id', 'place', 'division', 'kind', 'commissioned', 'lastAssessed', 'length', 'diameter', 'wall', 'pressure'],
    ...facts.filter((key) => key === 'workingPressure'),
    ...facts,
    ...['bgp', 'ksv', 'bgpAfter', 'reason', 'pinned', 'excluded', ...DAMAGE_KEYS],
  ]);
  return [...keys].flatMap((key) => registerColumns(profiles).filter((column) => column.key === key));
}

function widthOf({ key, type }: ColumnSpec): number {
  if (key === 'id') return 12;
  return type === 'text' || type === 'choice' ? 22 : 17;
}

function validationOf(spec: ColumnSpec, lang: Lang, lists: ChoiceLists): CellSpec['validation'] {
  const { type, limits = COUNT, mayBeUnknown } = spec;
  if (type === 'text') return undefined;
  if (type === 'date') {
    const message = sheetText[lang].allowed(templateText[lang].yearOrDate);
    return { rule: { type: 'number', limits: { min: FIRST_YEAR } }, message };
  }
  if (type === 'choice') return lists.ruleFor(KINDS.map((kind) => kindTerms[lang][kind].name)).validation;
  if (type === 'answer')
    return lists.ruleFor(mayBeUnknown ? [YES, NO, templateWords[lang].unknown] : [YES, NO]).validation;
  return numberRule(limits, lang).validation;
}

function fillRegister(sheet: Sheet, profiles: Profiles, lang: Lang, lists: ChoiceLists): void {
  const text = templateText[lang];
  const columns = templateColumnsOf(profiles);
  sheet.addRow(caption(text.registerTitle, STYLES.title, { columns: TITLE_COLUMNS }));
  sheet.addRow(caption(text.registerRemark, STYLES.remark, { columns: TITLE_COLUMNS }));
  sheet.addGap();
  sheet.addRow(
    ...columns.map(({ key, required, headings }) => ({
      // A profile's own wording might pass for another column, so its key goes with it.
      value: registerHeading(key, lang, profiles) + (headings ? '' : ` [${key}]`),
      style: required ? REQUIRED : STYLES.header,
    })),
  );
  const row = sheet.nextRow;
  sheet.frozen = { rows: row, columns: 0 };
  columns.forEach((spec, column) => {
    const validation = validationOf(spec, lang, lists);
    if (validation) sheet.validations.push({ ...validation, area: { row, column, rows: VALIDATED_ROWS, columns: 1 } });
  });
  const values = columns.map(() => null);
  sheet.addTable({
    rowCount: RULED_ROWS,
    columns: columns.map(({ type }) => ({ style: type === 'text' ? TEXT_INPUT : STYLES.input })),
    rowAt: () => ({ values }),
  });
}

/** The text, and the items of the drop-down lists. */
const GUIDE_WIDTHS = [92, 34];

/** An empty register with every setting laid out for editing. */
export function buildTemplate(options: Omit<BookOptions, 'style'>, file: CompanySettings = DEFAULT_SETTINGS): Book {
  const { lang } = options;
  const text = templateText[lang];
  const book = new Book(text.title, { ...options, style: 'native' });
  const register = book.addSheet(text.sheets.register, templateColumnsOf(file.profiles).map(widthOf), {
    landscape: true,
  });
  const guide = book.addSheet(text.sheets.guide, GUIDE_WIDTHS);
  const lists = new ChoiceLists(guide.at(0, 1), lang);
  guide.printedColumns = 1;
  addTitle(guide, text.title);
  for (const paragraph of text.guide) addParagraph(guide, paragraph);
  fillRegister(register, file.profiles, lang, lists);
  register.define(register.at(0, 0, register.nextRow), { name: `${TEMPLATE_PREFIX}${SHEET_NAME}0` });
  const writing = { book, lang, idle: unchecked(lists.ruleFor) };
  addSettings(writing, file, addParameterSheet(writing, text.sheets.parameters));
  return book;
}
