/** What a row of the register was given, as the workbook's cells hold it. */
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { OVERRIDE_KEYS, UNKNOWN, type Section } from '../../core/condition/section';
import { DAMAGE_KEYS } from '../../core/life/rates';
import { choiceWords } from '../../i18n/input/columns';
import { NO_DATA } from '../../i18n/network/register';
import { isCodeCell, isErrorCell, type GridCell } from '../../input/grid';
import { writeParts } from '../../input/parts';
import { FAVOURABLE_BLANKS, PARAMETER_PREFIX, PARTS } from '../../input/register-columns';
import { cellOf } from '../../input/saved/leftover-cells';
import { dateValue, YES, yesNo } from '../common/inputs';
import type { Value } from '../model/model';
import type { Listed, SheetRow } from './shape';

type Reader = (section: Section, row: SheetRow) => GridCell;

const ANSWER = { type: 'answer' } as const;

const READERS = new Map<string, Reader>([
  ...(['id', 'kind', 'place', 'division', 'reason'] as const).map((key): [string, Reader] => [key, (own) => own[key]]),
  ...(['commissioned', 'lastAssessed'] as const).map((key): [string, Reader] => [key, (own) => dateValue(own[key])]),
  ...(['pinned', 'excluded'] as const).map((key): [string, Reader] => [key, (own) => (own[key] ? YES : undefined)]),
  ...OVERRIDE_KEYS.map((key): [string, Reader] => [key, ({ overrides }) => overrides?.[key]]),
  ...DAMAGE_KEYS.map((key): [string, Reader] => [key, (_, { life }) => life?.[key]]),
  ...PARAMETER_KEYS.map((key): [string, Reader] => [
    PARAMETER_PREFIX + key,
    ({ parameters }) => cellOf(parameters?.[key], ANSWER),
  ]),
  ['pressureCategory', ({ pressureCategory }) => pressureCategory && choiceWords.ru.categories[pressureCategory]],
  [FAVOURABLE_BLANKS, ({ favourableBlanks }) => favourableBlanks?.join(', ')],
  [PARTS, ({ parts }) => parts && writeParts(parts)],
]);

/** An error value becomes its text, which the reader refuses alike. */
export const valueOf = (cell: GridCell): Value =>
  isErrorCell(cell) ? cell.error : isCodeCell(cell) ? cell.number : (cell ?? null);

/** Gives a row's cell for one key of the register. Any key that is not the section's own is a fact's. */
export function givenFor(key: string): (row: SheetRow) => Value {
  const read = READERS.get(key) ?? (({ facts }) => cellOf(facts[key], ANSWER));
  // A refused row's list has grown by the blanks that this reading filled, and records outweigh a cell that was not read.
  const isSectionFirst = key === FAVOURABLE_BLANKS;
  return (row) => {
    const [own, kept] = [read(row.section, row), row.kept?.inputs?.[key]];
    return valueOf(isSectionFirst || row.section.history ? (own ?? kept) : (kept ?? own));
  };
}

/** An unknown answer with the value that was assumed for it. */
export const assumed = (answer: string): string => `${NO_DATA}: ${answer}`;

/** Gives a row's cell for one key. In a row that was assessed, an unknown answer shows the value assumed for it. */
export function shownFor(key: string): (row: Listed) => Value {
  const given = givenFor(key);
  return ({ source, notes }) => {
    const note = source.section.facts[key] === UNKNOWN && notes?.find((own) => own.code === 'unknown-answers');
    const answer = note ? note.settled?.assumed[key] : undefined;
    return answer === undefined ? given(source) : assumed(yesNo(answer));
  };
}
