/** The queue, whose years and payments are formulas over the budgets. */
import { itemAt, keysOf, recordOf } from '../../core/lists';
import { type Programme, type ScheduledItem, paidInYear, type DivisionWork } from '../../core/programme/programme';
import type { Objective } from '../../core/programme/queue';
import { stateNames } from '../../i18n/condition/terms';
import { registerSheetText } from '../../i18n/network/register';
import { programmeText } from '../../i18n/programme/report';
import { gainsOf, type Gain, type ProgrammeStudy } from '../../study/programme';
import { addHeading, addParagraph, addRemark, addTitle, header } from '../common/blocks';
import { YES } from '../common/inputs';
import { COLORS, decimals, formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { eachRow, f } from '../model/formula';
import type { CellStyle, Formula, Ref, Value } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { FIGURES, nameWidths } from '../network/lists';
import type { BudgetCells } from './budget';

interface QueueColumn {
  readonly key: string;
  readonly heading: string | CellSpec;
  readonly width: number;
  readonly style: CellStyle;
  readonly value: (item: ScheduledItem, index: number) => Value | undefined;
  readonly formula?: (cell: (key: string) => Ref) => Formula;
}

/** The range of a column, by its key. A year's payments are under the year's index. */
export type QueueRanges = (key: string) => Ref;

function columnsOf(
  { lang }: Book,
  study: ProgrammeStudy,
  { guard, reached, firstYear, tolerance, years }: BudgetCells,
): Record<'names' | 'money' | 'years' | 'gains', QueueColumn[]> {
  const [text, register] = [programmeText[lang], registerSheetText[lang]];
  const widths = nameWidths(study.programme.queue.map(({ result }) => result.source));
  const name = (key: keyof typeof widths): QueueColumn => ({
    ...{ key, heading: register[key], width: Math.min(widths[key], 44), style: STYLES.label },
    value: ({ result }) => result.source.section[key],
  });
  const gain = (key: Gain, heading: string, style: CellStyle): QueueColumn => ({
    ...{ key, heading, width: 13, style },
    value: ({ work, result }) => (work === 'overhaul' ? gainsOf(study, result)[key] : null),
  });
  const yearsShort = (cell: QueueRanges): Formula => f`SUMPRODUCT(--(${reached}+${tolerance}<${cell('cumulative')}))`;
  const yearsIdle = (cell: QueueRanges): Formula =>
    f`SUMPRODUCT(--(${reached}<=${cell('cumulative')}-${cell('cost')}+${tolerance}))`;
  const yearAfter = (count: Ref): Formula =>
    guard.result(f`IF(${count}<${years.length},${firstYear}+${count},${text.later})`);
  const waited = (key: 'start' | 'finish', formula: (cell: QueueRanges) => Formula): QueueColumn => ({
    ...{ key: `${key}.waited`, heading: text.waited[key], width: 11, style: STYLES.number },
    value: (item) => (item[key] === undefined ? years.length : item[key] - study.programme.firstYear),
    formula: (cell) => guard.result(formula(cell)),
  });
  const year = (key: 'start' | 'finish'): QueueColumn => ({
    ...{ key, heading: text[key], width: 11, style: STYLES.number },
    value: (item) => item[key] ?? text.later,
    formula: (cell) => yearAfter(cell(`${key}.waited`)),
  });
  return {
    names: [
      { key: 'order', heading: text.order, width: 7, style: STYLES.number, value: (_, index) => index + 1 },
      ...(['id', 'place', 'division'] as const).map(name),
      {
        key: 'state',
        heading: register.state,
        width: 27,
        style: STYLES.centered,
        value: ({ result }) => stateNames[lang][result.state],
      },
      { key: 'work', heading: text.work, width: 21, style: STYLES.centered, value: ({ stage }) => text.stages[stage] },
      {
        key: 'isDear',
        heading: text.isDear,
        width: 9,
        style: STYLES.number,
        value: ({ isDear }) => (isDear ? YES : null),
      },
    ],
    money: [
      { key: 'cost', heading: text.cost, width: 14, style: FIGURES.money, value: ({ cost }) => cost },
      {
        ...{ key: 'cumulative', heading: text.cumulative, width: 15, style: FIGURES.money },
        value: ({ cumulative }) => cumulative,
        formula: (cell) => f`N(${{ ...cell('cumulative'), row: cell('cumulative').row - 1 }})+${cell('cost')}`,
      },
    ],
    years: [
      year('start'),
      year('finish'),
      waited('start', (cell) => f`MIN(${yearsIdle(cell)},${cell('finish.waited')})`),
      waited('finish', yearsShort),
    ],
    gains: [
      gain('length', text.length, FIGURES.length),
      gain('rtc', text.benefit, FIGURES.money),
      gain('pav', text.gains.pav, FIGURES.probability),
      ...(study.byObjective.leaks ? [gain('leaks', text.gains.leaks, formatted(decimals(3)))] : []),
    ],
  };
}

function paymentColumns(programme: Programme, { guard, years }: BudgetCells): QueueColumn[] {
  return years.map(({ year, reached, index }, count): QueueColumn => {
    const before = years[count - 1]?.reached ?? 0;
    return {
      key: String(count),
      heading: { value: year.value, formula: year, style: STYLES.header },
      width: 14,
      style: formatted('#,##0;-#,##0;', FIGURES.money),
      value: (item) => paidInYear(item, programme, count),
      formula: (cell) =>
        guard.result(
          f`MAX(0,MIN(${cell('cumulative')},${reached})-MAX(${cell('cumulative')}-${cell('cost')},${before}))*${index}`,
        ),
    };
  });
}

/** An empty queue's ranges are one empty row. */
function addQueue(sheet: Sheet, { queue }: Programme, columns: readonly QueueColumn[]): QueueRanges {
  sheet.addRow(...columns.map(({ heading }) => (typeof heading === 'string' ? header(heading) : heading)));
  const first = sheet.nextRow;
  const at = (key: string, rows: number): Ref =>
    sheet.at(
      first,
      columns.findIndex((column) => column.key === key),
      rows,
    );
  if (queue.length === 0) sheet.nextRow++;
  else {
    sheet.addTable({
      rowCount: queue.length,
      columns: columns.map(({ style, formula }) => ({ style, formula: formula?.((key) => eachRow(at(key, 1))) })),
      rowAt: (index) => ({ values: columns.map(({ value }) => value(itemAt(queue, index), index) ?? null) }),
    });
  }
  return (key) => at(key, Math.max(queue.length, 1));
}

const widthsOf = (columns: readonly QueueColumn[]): number[] => columns.map(({ width }) => width);

/** Adds the chosen objective's queue in full, and of the others what comparing them takes. */
export function addQueues(
  book: Book,
  study: ProgrammeStudy,
  budget: BudgetCells,
  divisions: readonly DivisionWork[],
): Partial<Record<Objective, QueueRanges>> {
  const text = programmeText[book.lang];
  const { programme, objective, byObjective } = study;
  const { names, money, years, gains } = columnsOf(book, study, budget);
  const groups = new Map(divisions.flatMap(({ items }, index) => items.map((item) => [item, index + 1] as const)));
  const group: QueueColumn = {
    key: 'group',
    heading: text.group,
    width: 10,
    style: STYLES.number,
    value: (item) => groups.get(item),
  };
  const printed = [...names, ...money, ...years.slice(0, 2), ...gains.slice(0, 2)];
  const payments = paymentColumns(programme, budget);
  const columns = [...printed, ...gains.slice(2), ...payments, ...years.slice(2), group];

  const sheet = book.addSheet(text.sheets.queue, widthsOf(columns));
  sheet.printedColumns = printed.length;
  addTitle(sheet, `${text.sheets.queue}. ${text.objectives[objective]}`);
  addRemark(sheet, text.queueHint);
  if (programme.queue.length === 0) addParagraph(sheet, text.emptyQueue);
  sheet.put(sheet.nextRow - 1, columns.indexOf(itemAt(payments, 0)), header(text.paid, { columns: payments.length }));
  sheet.page = { landscape: true, repeatRows: { row: sheet.nextRow, rows: 1 } };
  sheet.frozen = { rows: sheet.nextRow + 1, columns: 2 };
  const own = addQueue(sheet, programme, columns);
  const finish = own('finish');
  sheet.highlight(
    { ...finish, column: 0, columns: printed.length },
    f`${eachRow({ ...finish, rows: 1 })}=${text.later}`,
    { color: COLORS.muted },
  );

  const brief = [...names.slice(0, 2), ...money, ...gains];
  const others = book.addSheet(text.sheets.others, widthsOf(brief));
  others.leaveUnprinted();
  return recordOf(keysOf(byObjective), (one) => {
    const other = byObjective[one];
    if (one === objective || !other) return own;
    addHeading(others, text.objectives[one]);
    return addQueue(others, other, brief);
  });
}
