/** What else tells where a pipe is, for its Act. These columns stay the user's own, and no result depends on them. */
import { LOCATION_KEYS, type Location, type LocationKey } from '../core/condition/section';
import { fold } from './cells';
import { textOf } from './grid';
import type { TableInfo, TableRow } from './table/row';

const NUMBER = '(№|#|n|no\\.?|ном\\.?|номер|number)';
const OF_PIPE = '( (газопровода|объекта|участка|сети))?';

const HEADINGS: Readonly<Record<LocationKey, RegExp>> = {
  name: new RegExp(`^((наименование|название)${OF_PIPE}|(pipeline )?name)$`),
  settlement: /^((наименование )?нас(еленн(ый|ого)|\.) ?пункта?|н\.? ?п\.?|город|поселение|settlement|town)$/,
  inventory: new RegExp(`^(${NUMBER} ?)?(инв(ентарный|\\.)?|inventory) ?${NUMBER}?${OF_PIPE}$`),
  passport: new RegExp(`^(${NUMBER} ?)?((тех|экспл)[а-я]*\\.? ?)?(паспорта?|passport) ?${NUMBER}?${OF_PIPE}$`),
};

/** Undefined for a table with no such column beside those read as the id and the place. */
export function locating({ looseColumns, sources }: TableInfo): ((row: TableRow) => Location) | undefined {
  const taken = ['id', 'place', 'division'].map((key) => sources.get(key)?.own?.index);
  const columns = LOCATION_KEYS.flatMap((key) => {
    const column = looseColumns.find(
      ({ index, ownHeading }) => !taken.includes(index) && HEADINGS[key].test(fold(ownHeading)),
    );
    return column ? [[key, column.index] as const] : [];
  });
  if (columns.length === 0) return undefined;
  return (row) => {
    const location: Partial<Record<LocationKey, string>> = {};
    for (const [key, index] of columns) location[key] = textOf(row.cellAt(index)) || undefined;
    return location;
  };
}
