import { KINDS } from '../../core/condition/profile';
import { templateText } from '../../i18n/settings/template';
import { NO_PARAMETERS, PARAMETER_FILE_VERSION, type ParameterFile } from '../../input/parameter-file';
import { TABLE_COLUMNS, FORMAT_TAG } from '../../input/settings/columns';
import { addParagraph, addTitle } from '../common/blocks';
import { STYLES } from '../common/theme';
import { Book, type BookOptions } from '../model/book';
import type { Sheet } from '../model/sheet';
import { addActs } from './acts';
import { addBlockHeading, headersOf, Inputs, setting } from './blocks';
import { addConditionParameters, addOtherMethods, addPrices } from './parameters';
import { addProfile } from './profile';
import { fillRegister, templateColumnsOf, widthOf } from './register';

const GUIDE_WIDTHS = [60, 16, 16];
const LIST_WIDTH = 24;

function fillGuide(sheet: Sheet, { lang }: Book): void {
  const text = templateText[lang];
  sheet.printedColumns = GUIDE_WIDTHS.length;
  addTitle(sheet, text.title);
  for (const paragraph of text.guide) {
    sheet.addGap();
    addParagraph(sheet, paragraph);
  }
  addBlockHeading(sheet, { tag: FORMAT_TAG, title: text.format });
  sheet.addRow(...headersOf(TABLE_COLUMNS.settings, lang));
  sheet.addRow(...setting(text.settings.version, 'version'), { value: PARAMETER_FILE_VERSION, style: STYLES.number });
}

/** An empty register with every setting laid out for editing. `parametersFromTemplate` reads the settings back. */
export function buildTemplate(options: Omit<BookOptions, 'style'>, file: ParameterFile = NO_PARAMETERS): Book {
  const text = templateText[options.lang];
  const { profiles } = file;
  const book = new Book(text.title, { ...options, style: 'native' });
  const register = book.addSheet(text.sheets.register, templateColumnsOf(profiles).map(widthOf), { landscape: true });
  const guide = book.addSheet(text.sheets.guide, [...GUIDE_WIDTHS, LIST_WIDTH]);
  const inputs = new Inputs(options.lang, guide);
  fillGuide(guide, book);
  fillRegister(register, profiles, inputs);
  addConditionParameters(book, profiles, inputs);
  addPrices(book, profiles, inputs);
  for (const kind of KINDS) addProfile(book, profiles[kind], inputs);
  addActs(book, file, inputs);
  addOtherMethods(book, file, inputs);
  return book;
}
