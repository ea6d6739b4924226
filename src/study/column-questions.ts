/** Asks about the columns that were not read, and for the values of those that a sheet lacks. The rules are ours. */
import { factsOf } from '../core/condition/facts';
import { hasTables, KINDS, type Profiles } from '../core/condition/profile';
import { EVENT_KINDS, FAILURE_KINDS } from '../core/records/events';
import { quoteValue } from '../i18n/format';
import type { Message } from '../i18n/language';
import { unreadText } from '../i18n/records/unread';
import { fold, parseDate, parseNumber } from '../input/cells';
import { readDateText } from '../input/date-text';
import { textOf } from '../input/grid';
import type { QuestionList, Subject } from '../input/questions';
import type { Register } from '../input/read-register';
import type { Joining } from '../input/records/join';
import { isPickets, picketsIn } from '../input/records/pickets';
import { MAX_COUNT } from '../input/records/tables';
import { eventMeanings } from '../input/records/wordings';
import { RECORD_COLUMNS } from '../input/register-columns';
import { KIND_WORDS } from '../input/section-headings';
import { factKeysOf } from '../input/register-table';
import { columnsOf } from '../input/saved/traces';
import { type CompanySettings } from '../input/settings/company-settings';
import { isAnswerWord, isDash } from '../input/table/answers';
import type { ColumnSpec } from '../input/table/columns';
import type { Asking } from '../input/table/layout';
import { STATUS_WORDS, type Gap, type UnreadColumn } from '../input/table/gaps';
import { choiceIn } from '../input/table/mapping';
import type { SheetReport } from '../input/table/report';
import type { CompanyTableName } from './sources';

const HARMLESS = ['id', 'place', 'material', 'cost', 'document', 'mark'];
const STATUS_KEYS = ['status', 'deleted'];
const FILLABLE = { log: ['event', 'date'], surveys: ['date'], acts: [], register: [] };

/** The keys whose loss could make a state milder. */
export function fearedKeys(table: CompanyTableName, profiles: Profiles): Set<string> {
  if (table === 'register') return new Set([...factKeysOf(profiles), ...RECORD_COLUMNS.map(({ key }) => key)]);
  const keys = columnsOf(table, profiles).map(({ key }) => key);
  return new Set(table === 'acts' ? ['state'] : keys.filter((key) => !HARMLESS.includes(key)));
}

const valueKey = (table: string, key: string, sheet: string): string => `${table}.${key}: ${sheet}`;
const isDate = (text: string): boolean =>
  /\d\D+\d+\D+\d|\d{4}/.test(text) && 'date' in (readDateText(fold(text)) ?? {});
const isValue = (key: string, answer = ''): boolean =>
  key === 'date' ? isDate(answer) || parseDate(answer) !== undefined : answer !== '';

export function askingFor(table: CompanyTableName, profiles: Profiles, questions: QuestionList): Asking {
  const valueFor = (key: string, sheet: string): string | undefined => {
    const answer = questions.answerTo('value', valueKey(table, key, sheet));
    return answer !== 'ignore' && isValue(key, answer) ? answer : undefined;
  };
  return { keys: fearedKeys(table, profiles), fillable: FILLABLE[table], valueFor };
}

/** Headings of numbers and dates that are plainly none of ours. */
const OTHER_THING =
  /№|#|^(n|no\.?|пп|п\/п|год|time|year)$|номер|number|(^| )(код|пк|дом|d|ду|дн)($|[ ,.])|пикет|диаметр|толщин|глубин|давлени|температур|^время|стоимост|затрат|сумм|руб|износ|телефон|широт|долгот|координат|паспорт|diameter|depth|thickness|pressure|cost|price/;
const QUANTITY = /^(\d+(?:[.,]\d+)?) ?[а-яa-z.]{0,6}$/;
const SAYS_LENGTH = /\d ?(п\.? ?)?(м|км|метр[а-я]*|m|km)($|[^а-яa-z²])/;
const SAYS_COUNT = /\d ?(шт|мест|свищ|утеч|поврежд|дефект)/;
const LAYING = new RegExp(`^(${KIND_WORDS.above}|${KIND_WORDS.underground})[а-я. ]{0,6}$`);
const VERDICT = /^(не ?)?(уд$|удовл|соотв|норм|в норме)|^(хорош|плох|высок|средн|низк)[а-я]{0,3}$|^[xх]$/;

interface Judging {
  readonly table: CompanyTableName;
  readonly feared: ReadonlySet<string>;
  /** Those that a column of this table might hold, as far as its values alone can tell. */
  readonly specs: readonly ColumnSpec[];
  readonly isId: (text: string) => boolean;
  readonly isDefect: (text: string) => boolean;
}

/** The keys that the column might hold, the likeliest first. */
function keysFor({ heading, values, resembled, rival, free }: UnreadColumn, judging: Judging): string[] {
  const { table, feared, specs, isId, isDefect } = judging;
  const words = [...values].map((cell) => fold(textOf(cell))).filter((word) => !isDash(word));
  const most = (test: (word: string) => boolean): boolean => words.filter(test).length >= Math.max(1, words.length / 2);
  const some = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  const numberOf = (word: string): number => parseNumber(QUANTITY.exec(word)?.[1] ?? word) ?? NaN;
  const isOther = OTHER_THING.test(fold(heading));
  const isNumbers = !isOther && most((word) => numberOf(word) >= 0);
  const isAnswers = !isOther && most((word) => isAnswerWord(word) || VERDICT.test(word) || /^(true|false)$/.test(word));
  const fits = ({ key, type }: ColumnSpec): boolean => {
    if (key === 'id') return most(isId);
    if (key === 'event') return words.some(isDefect);
    // A cell that holds nothing but pickets is read under any heading.
    if (key === 'picket') return most((word) => picketsIn(word).length > 0 && !isPickets(word));
    if (key === 'laying') return most((word) => LAYING.test(word));
    if (STATUS_KEYS.includes(key)) return some(STATUS_WORDS) || (table === 'log' && isAnswers);
    if (type === 'date') return key === 'date' ? most((word) => isValue(key, word)) : !isOther && most(isDate);
    if (type === 'answer') return isAnswers;
    if (type === 'count' && table === 'log' && some(SAYS_COUNT)) return true;
    if (type === 'count')
      return isNumbers && most((word) => Number.isInteger(numberOf(word)) && numberOf(word) <= MAX_COUNT);
    return type === 'number' && table !== 'register' && (isNumbers || (key === 'length' && some(SAYS_LENGTH)));
  };
  const isRival = (key: string): boolean => key === rival && key !== 'date' && feared.has(key);
  const named = resembled.filter((key) => free.includes(key) || (key !== 'event' && isRival(key)));
  const isOpen = ({ key }: ColumnSpec): boolean => free.includes(key) || isRival(key) || STATUS_KEYS.includes(key);
  const fitting = specs.filter((spec) => isOpen(spec) && fits(spec)).map(({ key }) => key);
  return words.length > 0
    ? [...new Set([...named.filter((key) => key !== 'id' && !(key === 'picket' && most(isPickets))), ...fitting])]
    : [];
}

/** A register's values alone speak only for the facts that its kinds of pipeline are scored by. */
function judgedSpecs(table: CompanyTableName, { rows }: Register, profiles: Profiles): readonly ColumnSpec[] {
  const kinds = KINDS.filter((kind) => hasTables(profiles[kind]) && rows.some(({ section }) => section.kind === kind));
  const facts = kinds.flatMap((kind) => factsOf(profiles[kind]).map(({ key }) => key));
  return columnsOf(table, profiles).filter(({ key }) => table !== 'register' || facts.includes(key));
}

/** What the company has said of a heading. */
export const headingAnswer = (
  { columns }: CompanySettings,
  table: CompanyTableName,
  name: string,
): string | undefined => choiceIn(columns[table], name)?.key;

const SHOWN_KEYS = 3;

/** `placeOf` tells where a sheet is from, or gives nothing for one whose columns are not to be asked about. */
export function askColumns(
  register: Register,
  reports: readonly SheetReport[],
  placeOf: (report: SheetReport) => Pick<Subject, 'file' | 'sheet'> | undefined,
  { settings, questions, finder }: Joining,
): void {
  const { profiles } = settings;
  const ask = (subject: Subject, { rows, records, typed }: Gap): void => {
    // The rows of a register with no ids, of a sheet that was not read, or that wait for a value may be any section's.
    const own = [...records.values()];
    const found = own.flatMap((record) => finder.find(record).map((target) => finder.reachOf(target)));
    const isPlaced =
      subject.kind === 'value' ? found.every(({ length }) => length > 0) : found.some(({ length }) => length > 0);
    questions.ask(subject, { rows, ids: isPlaced && subject.suggested !== 'id' ? found.flat() : null });
    for (const row of typed) questions.ask(subject, { rows: 0, ids: [], typed: row });
  };
  const read = eventMeanings(settings);
  const isDefect = (text: string): boolean => FAILURE_KINDS.some((kind) => read(text).meaning.steel === kind);
  const isId = (id: string): boolean => finder.find({ id }).some((target) => finder.reachOf(target).length > 0);
  for (const report of reports) {
    const { table = 'register', gaps, failure } = report;
    const place = placeOf(report);
    if (!gaps || !place) continue;
    const [feared, all] = [fearedKeys(table, profiles), columnsOf(table, profiles)];
    // The workbook holds nothing of a sheet that could not be read.
    const lasts = failure && true;
    const about = (heading: string, keys: readonly string[], answer?: string): Subject => {
      const labels = keys.slice(0, SHOWN_KEYS).flatMap((key) => all.find((spec) => spec.key === key)?.label ?? []);
      const message: Message = (lang) =>
        unreadText[lang].column(
          quoteValue(heading, lang),
          labels.map((label) => quoteValue(label(lang), lang)).join(', '),
        );
      const [path, options] = [['columns', table, heading], [...new Set([...keys, 'ignore'])]];
      return { kind: 'column', path, sample: heading, message, options, suggested: keys[0], answer, lasts, ...place };
    };
    for (const column of gaps.unread) {
      const specs = judgedSpecs(table, register, profiles);
      const keys = keysFor(column, { table, feared, specs, isId, isDefect });
      const isIgnored = column.isIgnored || headingAnswer(settings, table, column.heading) === 'ignore';
      if (keys.length > 0) ask(about(column.heading, keys, isIgnored ? 'ignore' : undefined), column);
    }
    if (failure) continue;
    for (const { heading, key } of report.columns) {
      if (key && feared.has(key) && headingAnswer(settings, table, heading) === key) {
        questions.ask(about(heading, [key], key), { ids: [], rows: report.rowCount });
      }
    }
    for (const [key, bySheet] of gaps.lacked) {
      for (const [sheet, gap] of bySheet) {
        const name = valueKey(table, key, sheet);
        const given = questions.answerTo('value', name);
        const shown = report.computed ? sheet : report.sheet;
        const message: Message = (lang) =>
          unreadText[lang][key === 'date' ? 'date' : 'event'](quoteValue(shown ?? sheet, lang));
        const answer = given === 'ignore' || isValue(key, given) ? given : undefined;
        const options = key === 'event' ? EVENT_KINDS : [];
        ask({ kind: 'value', path: ['answers', 'value', name], sample: key, message, options, answer, ...place }, gap);
      }
    }
  }
}
