/**
 * The register of a network workbook of format 1. It has no row of keys: an input's heading ends with its key in
 * brackets, and the computed columns are known by the wording below, which must therefore never change.
 */
import { textOf, type Cells } from '../grid';
import type { KeyedColumn, KeyedHeader } from '../table/keyed-header';
import { ORIGIN } from './keys';

const MIN_INPUTS = 8;
const TAG = /\S\s*\[([^[\]]+)\]$/;

/** The two languages' headings, with indices written on the line. The Excel add-in wrote them with `_` and `^`. */
const RESULTS: Readonly<Record<string, RegExp>> = {
  rank: /^(Ранг|Rank)\*$/,
  state: /^(Состояние|State)$/,
  life: /^(Остаточный ресурс, |Residual life, )/,
  disagreement: /^(Расхождение методов|Methods disagree)$/,
  ratio: /^Rтс \/ Rпр$/,
  rtc: /^Rтс, (руб\.|rub)$/,
  rpr: /^Rпр, (руб\.|rub)$/,
  pavTc: /^Pавтс$/,
  notes: /^(Примечания|Notes)$/,
  mainFactors: /^(Главные факторы|Main factors), .*\*$/,
  due: /^(Срок оценки|Assessment due)$/,
  overdue: /^(Просрочен|Overdue)$/,
  stateMin: /^(Состояние при нулевых баллах допущенных групп|State with the assumed groups at zero)$/,
  stateMax: /^(Состояние при наибольших баллах допущенных групп|State with the assumed groups at their highest)$/,
  inPlan: /^(В плане ремонта|In the overhaul plan)\*$/,
  assumedAnswers: /^(Что принято вместо недостающих данных|What stands in for missing data)\*$/,
  [ORIGIN]: /^(Строка исходного реестра|Row of the source register)\*$/,
};

/** The steps of the calculation, whose headings depend on the profiles, lie between these two. */
const FIRST_STEP = /^(Код ошибки ввода|Input error code)$/;
const LAST_STEP = /^(Результат изменился после построения|Result changed since the build)$/;

function columnsOf(headings: readonly string[]): KeyedColumn[] {
  const [first, last] = [FIRST_STEP, LAST_STEP].map((step) => headings.findIndex((text) => step.test(text))) as [
    number,
    number,
  ];
  return headings.map((heading, index) => {
    const tag = TAG.exec(heading)?.[1];
    if (tag !== undefined) return { role: 'input', key: tag, heading };
    const plain = heading.replace(/[_^]/g, '');
    const isStep = first >= 0 && index >= first && index <= last;
    const key = isStep ? `step${index}` : Object.entries(RESULTS).find(([, wording]) => wording.test(plain))?.[0];
    return key === undefined ? { role: 'added', heading } : { role: 'computed', key, heading };
  });
}

export function formatOneHeaderIn(rows: readonly Cells[]): KeyedHeader | undefined {
  const isTagged = (cell: unknown): boolean => typeof cell === 'string' && cell.includes('[') && TAG.test(cell.trim());
  const row = rows.findIndex((cells) => cells.filter(isTagged).length >= MIN_INPUTS);
  const columns = columnsOf(Array.from(rows[row] ?? [], textOf));
  const isOurs = columns.some(
    ({ role, heading }) => role === 'computed' && (heading.endsWith('*') || FIRST_STEP.test(heading)),
  );
  return isOurs ? { row, columns } : undefined;
}
