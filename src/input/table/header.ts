/** Finds a table's header, of one row or several, among the first rows of a grid. */
import { isBlank, parseDate, parseNumber, parseYesNo } from '../cells';
import { filledColumns, textOf, type Cells, type GridCell, type Merge } from '../grid';
import { isAnswerWord } from './answers';
import type { ColumnSpec } from './columns';
import { FILLER, hasStem, readingsOf, stemPattern, type Heading } from './heading-words';
import type { Mapper } from './mapping';
import { mayTurn, type HeaderColumn, type HeadingMatch, type HeadingMatcher } from './match-heading';
import { unitsLike } from './units';

export interface Header {
  /** Indices of its first and last rows. */
  readonly top: number;
  readonly bottom: number;
  readonly columns: readonly HeaderColumn[];
}

interface HeaderSearch {
  readonly rows: readonly Cells[];
  readonly merges: readonly Merge[];
  readonly matcher: HeadingMatcher;
  readonly mapper: Mapper;
}

/** The header must start within this many rows that are not empty. */
export const HEADER_SEARCH_ROWS = 50;
const MAX_HEADER_ROWS = 4;
/** No heading is longer; a paragraph of text is not worth taking apart. */
const MAX_HEADING_LENGTH = 400;
const MAX_PARENT_SHOWN = 30;

const isText = (cell: GridCell): cell is string => typeof cell === 'string' && !isBlank(cell);
const isWording = (cell: GridCell): cell is string => isText(cell) && cell.length <= MAX_HEADING_LENGTH;

const holdsData = (cells: Cells): boolean => cells.some(isDatum);

/** How many different columns the row names by itself. */
export function countHeadings(cells: Cells, { matcher, mapper }: Pick<HeaderSearch, 'matcher' | 'mapper'>): number {
  const names = cells.filter(isWording).map((cell) => (mapper.isMapped(cell) ? cell : matcher.match(cell)?.spec.key));
  return new Set(names.filter(Boolean)).size;
}

function matchParts(parts: readonly string[], matcher: HeadingMatcher): HeadingMatch | undefined {
  const [parent = '', ...rest] = parts;
  // Of two columns of ticks, "да" and "нет", neither holds the answer alone.
  if (parseYesNo(rest[rest.length - 1]) !== undefined) return undefined;
  const whole = matcher.match(parts.join(' '));
  const own = rest.length > 0 ? matchParts(rest, matcher) : undefined;
  if (!whole) return own && underParent(parent, rest.join(' '), own);
  // "Нарушения" over "Отсутствие ЭХЗ" names one fault twice, though the same words in one phrase would cancel out.
  const isTurnedTwice = own?.negated && own.sense === 'inverted' && whole.sense === 'direct';
  return isTurnedTwice ? { ...whole, sense: 'unclear' } : whole;
}

function mergeAt(merges: readonly Merge[], row: number, column: number): Merge | undefined {
  return merges.find(
    (m) => row >= m.row && row < m.row + m.rows && column >= m.column && column < m.column + m.columns,
  );
}

/** A long parent is cut short, so that a message which quotes the heading still shows its own part. */
function headingOf(parts: readonly string[]): string {
  const cut = (parent: string): string =>
    parent.length > MAX_PARENT_SHOWN ? `${parent.slice(0, MAX_PARENT_SHOWN - 5)}…` : parent;
  return [...parts.slice(0, -1).map(cut), ...parts.slice(-1)].join(' ');
}

/** The later part of a column that is merged across several: it lies under the same heading, and holds nothing. */
function isSpannedOnly({ rows, merges }: HeaderSearch, bottom: number, column: number): boolean {
  const merge = mergeAt(merges, bottom, column);
  if (!merge || merge.column === column) return false;
  return rows.every((cells, row) => row <= bottom || isBlank(cells[column]));
}

/** Without merges, as in CSV, a parent is taken to reach right until another heading starts at its level or above. */
function columnsOf(search: HeaderSearch, top: number, bottom: number): HeaderColumn[] {
  const { rows, merges, matcher } = search;
  const block = rows.slice(top, bottom + 1);
  const blockMerges = merges.filter((merge) => merge.row <= bottom && merge.row + merge.rows > top);
  const width = Math.max(...block.map((cells) => cells.length));
  let reaching: string[] = [];
  let hasOrphans = false;
  return Array.from({ length: width }, (_, column) => {
    const own = block.map((cells, level) => {
      const merge = mergeAt(blockMerges, top + level, column);
      const cell = merge ? rows[merge.row]?.[merge.column] : cells[column];
      return textOf(cell).slice(0, MAX_HEADING_LENGTH);
    });
    const level = own.findIndex(Boolean);
    const inherited = blockMerges.length > 0 || level < 0 ? [] : reaching.slice(0, level).filter(Boolean);
    if (level > 0 && inherited.length === 0) hasOrphans = true;
    const isParent = own.filter(Boolean).length > 1 || inherited.length > 0;
    reaching = isParent ? own.map((text, index) => (index < level ? (reaching[index] ?? '') : text)) : [];

    if (isSpannedOnly(search, bottom, column)) return { heading: '', parts: [] };
    const ownParts = [...new Set(own.filter(Boolean))];
    const parts = [...inherited, ...ownParts];
    const alone = inherited.length > 0 ? matchParts(ownParts, matcher) : undefined;
    const match = matchParts(parts, matcher) ?? (hasOrphans ? alone : undefined);
    // Where some headings stand in the lower row with no parent, this one may have none either.
    const isInDoubt = hasOrphans && match && alone && match.sense !== alone.sense;
    return { heading: headingOf(parts), parts, match: isInDoubt ? { ...match, sense: 'unclear' } : match };
  });
}

/** A row of parents, and not a title, which is one cell at the table's left edge or across most of it. */
function isParentRow({ rows, merges }: HeaderSearch, row: number): boolean {
  const [cells = [], below = []] = [rows[row], rows[row + 1]];
  const [first, ...others] = filledColumns(cells);
  if (first === undefined || holdsData(cells)) return false;
  if (others.length > 0) return true;
  const under = filledColumns(below);
  return first > (under[0] ?? 0) && (mergeAt(merges, row, first)?.columns ?? 1) < under.length - 1;
}

/** A row of units or sub-headings: it has their shape, or some cell of it is understood as part of its heading. */
function continuesHeader(search: HeaderSearch, top: number, row: number): boolean {
  const cells = search.rows[row] ?? [];
  const filled = filledColumns(cells);
  if (filled.length === 0) return false;
  if (isUnderMergedHeadings(cells, row, search.merges)) return true;
  const matches = columnsOf(search, top, row - 1).map(({ match }) => match);
  if (qualifiesHeadings(cells, search.rows[row - 1] ?? [], matches)) return true;
  if (holdsData(cells)) return false;
  const columns = columnsOf(search, top, row);
  const isHeading = (column: number): boolean => columns[column]?.match !== undefined;
  return filled.some((column) => {
    const { match, parts = [] } = columns[column] ?? {};
    // "Дата оценки" under "План" is not read, but is a heading all the same.
    const alone = parts.length > 1 && filled.length > 1 ? search.matcher.match(textOf(cells[column]))?.spec : undefined;
    if (alone && alone.type !== 'text' && alone.type !== 'choice') return true;
    if (search.mapper.isMapped(parts.join(' ')) || (match && match.spec.type !== 'text')) return true;
    // «Дом» reads as a part of the heading «Здание», but is data unless the rest of its row is headings too.
    return match !== undefined && filled.length > 1 && filled.every((other) => isHeading(other) || !matches[other]);
  });
}

function headerAround(search: HeaderSearch, anchor: number): Header {
  let [top, bottom] = [anchor, anchor];
  while (bottom - top + 1 < MAX_HEADER_ROWS && isParentRow(search, top - 1)) top--;
  while (bottom - top + 1 < MAX_HEADER_ROWS && continuesHeader(search, top, bottom + 1)) bottom++;
  return { top, bottom, columns: withOpenQuestions(columnsOf(search, top, bottom)) };
}

/** The header around the row that names the most columns; the first such row, if the header is repeated. */
export function findHeader(search: HeaderSearch): Header | undefined {
  let best = { row: -1, count: 0 };
  let searched = 0;
  for (const [row, cells] of search.rows.entries()) {
    if (filledColumns(cells).length === 0) continue;
    if (++searched > HEADER_SEARCH_ROWS) break;
    const count = countHeadings(cells, search);
    // A later table must not hide an earlier one, so it wins only where the earlier row is far poorer.
    if (count > (row - best.row < MAX_HEADER_ROWS ? best.count : 2 * best.count)) best = { row, count };
  }
  return best.count > 0 ? headerAround(search, best.row) : unknownHeader(search);
}

/** Where no heading is known, the first of the widest rows of words is offered, so that the user can map its columns. */
function unknownHeader(search: HeaderSearch): Header | undefined {
  const first = search.rows.filter((cells) => cells.length > 0).slice(0, HEADER_SEARCH_ROWS);
  const widths = first.map((cells) => (holdsData(cells) ? 0 : filledColumns(cells).length));
  const widest = Math.max(0, ...widths);
  const row = search.rows.indexOf(first[widths.indexOf(widest)] ?? []);
  const isWide = 2 * widest > Math.max(...first.map((cells) => filledColumns(cells).length));
  return row >= 0 && isWide ? { top: row, bottom: row, columns: columnsOf(search, row, row) } : undefined;
}

// What a parent heading does to a column's own heading, where the two do not make one known wording.

/** A heading under a parent whose words are not all known gives way to one that is understood in full. */
const UNKNOWN_PARENT = 0.5;

/** Words that only name a group of columns, or say where its data came from. */
const NEUTRAL = `\\d № конструк технолог внешн услови определяющ состояни оценк оценива критери фактор групп раздел исходн
  информац результат итог обследов диагност контрол осмотр измерени замер испытани шурф прибор визуальн мониторинг акт
  изол покрыти защитн металл стал материал корроз грунт почв сред[аы]$ окружающ трасс прокладк эксплуатац экспл$ размер
  геометр свойств механическ электр физическ качеств идентификац описани реестр проч дополнительн друг текущ последн дат
  год срок проект документац расч режим давлен эхз$ отс$ кпо$ тс$ охранн зон подземн распределительн указан приведен
  construction technolog external condition defining parameter general data result inspection survey coating other`;
/** "Замечания" over a fault still asks whether the fault is there. */
const FAULTS = `выявлен обнаружен дефект поврежд наруш замечани отказ неисправн риск опасн угроз воздействи влияни
  негативн неблагоприятн осложн динамик статистик defect damage found`;
/** Over a fault, these may ask whether all is well instead. */
const ALL_IS_WELL = 'устран ликвидир соотв соблюд норм[аеы]?$ нормам$ fixed complian';
const NOT_YET = 'план прогноз следующ очередн график ожидаем намеч будущ предстоящ plan next schedul';
const QUANTITY = 'шт$ ед$ кол$ количеств числ всего count number pcs$';

/** Yes is good, and the heading may be a bare name such as "Адгезия", which leaves the question to its parent. */
const asksIfGood = ({ spec, sense }: HeadingMatch): boolean => Boolean(spec.yesIsGood) && sense === 'direct';

function isNeutral({ words }: Heading, match: HeadingMatch): boolean {
  const { type, headings = [] } = match.spec;
  const stems = [
    NEUTRAL,
    ...headings.filter(({ sense }) => sense === undefined).map(({ needs, may = '' }) => `${needs} ${may}`),
    asksIfGood(match) ? 'защит от$' : FAULTS,
    type === 'answer' && !asksIfGood(match) ? 'наличи' : '',
  ];
  const neutral = stemPattern(stems.join(' '));
  // The rules know "Наличие нарушений ЭХЗ", but "Наличие" alone does not ask whether the norms are met.
  return words.every((word) => FILLER.test(word) || (neutral.test(word) && !(asksIfGood(match) && word === 'наличие')));
}

/** The parent shows that the column holds something else: a casing's size, a planned date, a flag and not a count. */
function namesOtherThing(parent: Heading, own: string, { type, unlike }: ColumnSpec): boolean {
  if (hasStem(parent, unlike) || (type === 'date' && hasStem(parent, NOT_YET))) return true;
  const asksYesNo = parent.asksYesNo || parent.words.join(' ') === 'наличие';
  return type === 'count' && asksYesNo && !readingsOf(own).some((heading) => hasStem(heading, QUANTITY));
}

/** `match` is what the column's `own` heading means by itself. */
function underParent(parent: string, own: string, match: HeadingMatch): HeadingMatch | undefined {
  const readings = readingsOf(parent);
  const [above] = readings;
  const { spec } = match;
  if (!above || namesOtherThing(above, own, spec)) return undefined;
  // A parent with figures in it is a caption, such as "Всего 45 км", and its unit is not the column's.
  const parentUnit = /\d\s*\p{L}/u.test(parent)
    ? undefined
    : above.units.find((unit) => unitsLike(spec.unit).includes(unit));
  const placed = { ...match, unit: match.unit ?? parentUnit, vague: match.vague + UNKNOWN_PARENT };
  if (match.byKey || spec.type === 'text' || spec.type === 'choice') return placed;
  if (mayTurn(above, spec)) return { ...placed, sense: 'unclear' };
  if (readings.some((reading) => isNeutral(reading, match))) return placed;
  const couldTurn = spec.type === 'answer' && (asksIfGood(match) || hasStem(above, ALL_IS_WELL));
  return {
    ...placed,
    unknownParent: { text: parent, couldTurn: couldTurn || Boolean(match.unknownParent?.couldTurn) },
  };
}

/** Leaves open the questions that an unknown parent could turn. One that spans measures too is a title, and asks none. */
function withOpenQuestions(columns: readonly HeaderColumn[]): HeaderColumn[] {
  const isTitle = (text: string): boolean =>
    columns.some(({ parts, match }) => match?.spec.type === 'number' && parts.includes(text));
  return columns.map((column) => {
    const { match } = column;
    const isOpen = match?.unknownParent?.couldTurn && !isTitle(match.unknownParent.text);
    return isOpen ? { ...column, match: { ...match, sense: 'unclear' } } : column;
  });
}

// Knows a row of sub-headings by its shape, where its words are not understood or look like data.

const MIN_MERGED_DOWN = 2;

function isDatum(cell: GridCell): boolean {
  if (isBlank(cell)) return false;
  if (typeof cell !== 'string' || parseNumber(cell) !== undefined) return true;
  return /\p{L}/u.test(cell) ? isAnswerWord(cell) : parseDate(cell) !== undefined;
}

/** Headings are merged down into this row, in at least as many columns as it fills itself. */
function isUnderMergedHeadings(cells: Cells, row: number, merges: readonly Merge[]): boolean {
  const reaching = merges.filter((merge) => merge.row < row && merge.row + merge.rows > row);
  return reaching.length >= Math.max(MIN_MERGED_DOWN, filledColumns(cells).length);
}

/**
 * The row splits a known heading, as "2024" and "2025" do "СКП", or has words under several columns of values and
 * names nothing. Either way it holds no data under the headings that it leaves whole. `above` is the header's last row so
 * far, and `matches` what its columns are read as.
 */
function qualifiesHeadings(cells: Cells, above: Cells, matches: readonly (HeadingMatch | undefined)[]): boolean {
  const isLaterPart = (column: number): boolean =>
    column > 0 && isBlank(above[column]) && !isBlank(cells[column]) && !isBlank(cells[column - 1]);
  const isPart = (column: number): boolean => isLaterPart(column) || isLaterPart(column + 1);
  const valued = matches.flatMap((match, column) => (match && match.spec.type !== 'text' ? column : []));
  const filled = filledColumns(cells);
  const isUnderValues = filled.length > 1 && filled.every((column) => column > 0 && valued.includes(column));
  return (
    (valued.some(isPart) || isUnderValues) &&
    valued.some((column) => isBlank(cells[column])) &&
    filled.every((column) => isPart(column) || !isDatum(cells[column]))
  );
}

const MIN_NUMBERED_COLUMNS = 3;
/** So many different small whole numbers are column numbers, even after columns were moved, added or deleted. */
const MIN_NUMBERED_OUT_OF_ORDER = 10;

export function isNumbering(cells: Cells, headedColumns: number): boolean {
  const numbers = filledColumns(cells).map((column) => Number(cells[column]));
  if (numbers.every((number, index) => number === index + 1)) {
    return numbers.length >= Math.max(MIN_NUMBERED_COLUMNS, headedColumns / 2);
  }
  const distinct = new Set(
    numbers.filter((number) => Number.isInteger(number) && number > 0 && number <= 2 * cells.length),
  );
  return distinct.size >= Math.max(MIN_NUMBERED_OUT_OF_ORDER, 0.8 * numbers.length);
}
