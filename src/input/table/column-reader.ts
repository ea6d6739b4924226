/** Reads the cells of one column, remembering what each spelling means. */
import { UNKNOWN } from '../../core/condition/section';
import { FIRST_YEAR, LAST_YEAR, toSerial } from '../../core/dates';
import { recordOf } from '../../core/lists';
import type { Lang } from '../../i18n/language';
import { fold, isBlank, parseDate, parseNumber, tidy } from '../cells';
import { readDateText, readUsualDate } from '../date-text';
import { DAYS_TO_1904, isCodeCell, isDateCell, isErrorCell, type GridCell } from '../grid';
import { answerOf, isDash, saysNone, saysUnknown, wordOf } from './answers';
import { causeOf, faulty, NOTHING, REMARKS, type ColumnContext, type Meaning } from './meaning';
import { numberMeaning } from './numbers';

type Plain = string | number | boolean;

/** Error values as they reach a CSV file, from an English or a Russian spreadsheet. */
const ERROR_TEXT = /^(#(N\/A|Н\/Д|[A-ZА-Я/0]+[!?]|#+)|Err:\d+)$/;
/** A smaller number in a column of dates is an age or a cut-off year, not a day in the 1900s. */
const FIRST_PLAUSIBLE_SERIAL = toSerial('1930-01-01');
const COMPACT_DATE = /^\d{8}$/;
/** As 1С and databases export a date that was never set: its mask, zeros, or the first day of their calendar. */
const EMPTY_DATE = /^([ ._/:-]*|(0?1\.0?1\.0001|0001-?01-?01|00[./]00[./]0000|0000-00-00)([ t]0?0:00(:00)?)?)$/;
const MAX_REMEMBERED = 20_000;
/** Answers and sizes repeat a few spellings, which are quicker to compare than to look up. */
const FEW = 4;
/** With more spellings than this, as among dates, the first few are seldom the one. */
const MANY = 100;

function answerMeaning(cell: Plain, column: ColumnContext): Meaning {
  const word = wordOf(String(cell));
  if (saysUnknown(word) && column.spec.mayBeUnknown) return { value: UNKNOWN, remark: 'unknown' };
  if (column.spec.zeroIsBlank && (word === '0' || isDash(word))) return NOTHING;
  if (column.spec.dashIsBlank && isDash(word)) return NOTHING;
  const isCounted = column.spec.mayBeCounted && column.sense === 'direct' && /^\d{1,3}( ?шт)?$/.test(word);
  const answer = isCounted ? parseInt(word) > 0 : answerOf(word, column);
  if (answer === 'unclear') return faulty('unclearAnswer', cell);
  if (answer === undefined) return { cause: causeOf({ code: 'not-yes-no', key: column.spec.key, value: cell }) };
  return { value: answer, remark: isDash(word) ? 'dash' : undefined };
}

function dateMeaning(cell: Plain, { spec, dayOrder, date1904 }: ColumnContext): Meaning {
  const usual = typeof cell === 'string' ? readUsualDate(cell) : undefined;
  if (usual) return { value: usual };
  const word = wordOf(String(cell));
  if (word === '0' || EMPTY_DATE.test(word) || saysNone(word) || saysUnknown(word)) return NOTHING;
  const written =
    typeof cell === 'string' || COMPACT_DATE.test(word) ? readDateText(fold(String(cell)), dayOrder) : undefined;
  if (written && 'date' in written) return { value: written.date, remark: written.shortYear ? 'shortYear' : undefined };
  if (written && written.doubt !== 'no-such-day') return faulty(written.doubt, cell);
  const number = written ? NaN : (parseNumber(cell) ?? NaN);
  const isYear = number >= FIRST_YEAR && number <= LAST_YEAR;
  const serial = number >= FIRST_PLAUSIBLE_SERIAL ? number + (date1904 ? DAYS_TO_1904 : 0) : undefined;
  const value = parseDate(isYear ? number : serial);
  return value ? { value } : { cause: causeOf({ code: 'not-a-date', key: spec.key, value: cell }) };
}

function choiceMeaning(cell: Plain, { spec: { key, choices = {}, allowed }, rule }: ColumnContext): Meaning {
  const word = wordOf(String(cell));
  if (word === '0' || isDash(word)) return NOTHING;
  const value = Object.entries(choices).find(([, pattern]) => new RegExp(pattern).test(word))?.[0];
  if (!value && rule?.loose) return NOTHING;
  if (value) return { value };
  const listed = (lang: Lang): string[] => (allowed ? [allowed(lang)] : Object.keys(choices));
  return {
    cause: (heading, lang) => causeOf({ code: 'not-a-choice', key, value: cell, choices: listed(lang) })(heading, lang),
  };
}

function textMeaning(cell: Plain, { spec }: ColumnContext): Meaning {
  const value = tidy(String(cell));
  return /^[-–—]*$/.test(value) || (value === '0' && spec.zeroIsBlank) ? NOTHING : { value };
}

function meaningOf(cell: GridCell, column: ColumnContext): Meaning {
  const { type } = column.spec;
  if (cell === null || cell === undefined || isBlank(cell)) return NOTHING;
  if (isCodeCell(cell)) return meaningOf(type === 'text' ? cell.shown : cell.number, column);
  if (isErrorCell(cell)) return faulty(cell.uncalculated ? 'uncalculated' : 'error', cell);
  if (isDateCell(cell)) return type === 'date' || type === 'text' ? { value: cell.date } : faulty('date', cell);
  if (typeof cell === 'string' && ERROR_TEXT.test(cell)) return faulty('error', cell);
  if (type === 'text') return textMeaning(cell, column);
  if (type === 'answer') return answerMeaning(cell, column);
  if (type === 'date') return dateMeaning(cell, column);
  if (type === 'choice') return choiceMeaning(cell, column);
  return numberMeaning(typeof cell === 'boolean' ? String(cell) : cell, column);
}

export class ColumnReader {
  readonly remarks = recordOf(REMARKS, () => 0);
  private readonly firstCells: GridCell[] = [];
  private readonly firstMeanings: Meaning[] = [];
  private readonly meanings = new Map<GridCell, Meaning>();

  constructor(
    /** The column's index in the grid. */
    readonly index: number,
    readonly letter: string,
    readonly heading: string,
    readonly context: ColumnContext,
  ) {}

  read(cell: GridCell): Meaning {
    const meaning = this.peek(cell);
    if (meaning.remark !== undefined) this.remarks[meaning.remark]++;
    return meaning;
  }

  /** The different cells that have been read so far, up to a limit; none for a column of text. */
  spellings(): GridCell[] {
    return this.context.spec.type === 'text' ? [] : [...this.meanings.keys()];
  }

  /** Reads the cell without counting it for the report. */
  peek(cell: GridCell): Meaning {
    const { firstCells, firstMeanings, meanings, context } = this;
    const compared = meanings.size > MANY ? 0 : firstCells.length;
    for (let index = 0; index < compared; index++) {
      if (firstCells[index] === cell) return firstMeanings[index] as Meaning;
    }
    // A few wordings are worth sharing among a long log's rows. Names cost no more to read than to look up.
    if (typeof cell === 'object' || (meanings.size > MANY && context.spec.type === 'text'))
      return meaningOf(cell, context);
    let meaning = meanings.get(cell);
    if (meaning) return meaning;
    meaning = meaningOf(cell, context);
    if (firstCells.length < FEW) {
      firstCells.push(cell);
      firstMeanings.push(meaning);
    }
    if (meanings.size < MAX_REMEMBERED) meanings.set(cell, meaning);
    return meaning;
  }
}
