import type { State } from '../../core/condition/state';
import { partsOf } from '../../core/dates';
import { divisionKey } from '../../core/ids';
import type { Limits } from '../../core/limits';
import { groupBy } from '../../core/lists';
import type { NetworkRow, RefusedSection, SectionResult } from '../../core/network/network';

export const ACT_NUMBER: Limits = { min: 1, max: 999_999_999, whole: true };
/** A browser holds the whole archive in memory, at about 75 KB a package. */
export const MAX_ZIPPED = 5000;

/** An assessed section, or one with no profile, whose Act the commission completes. */
export type Signable<Row extends NetworkRow = NetworkRow> = SectionResult<Row> | RefusedSection<Row>;

/** Which sections get an Act. A section must meet every condition that is given. */
interface PackageFilter {
  /** "" stands for the sections that have no division. */
  readonly division?: string;
  readonly states?: readonly State[];
  /** The assessment is due in this very year. */
  readonly dueIn?: number;
  /** The assessment is due in this year or before it. */
  readonly dueBy?: number;
}

/** Keeps the register's order. */
export function filterSections<Result extends Signable>(
  sections: readonly Result[],
  { division, states, dueIn, dueBy }: PackageFilter,
): Result[] {
  return sections.filter((result) => {
    const { source, due } = result;
    const year = due === undefined ? Infinity : partsOf(due)[0];
    return (
      (division === undefined || divisionKey(division) === divisionKey(source.section.division)) &&
      (states === undefined || ('state' in result && states.includes(result.state))) &&
      (dueIn === undefined || year === dueIn) &&
      (dueBy === undefined || year <= dueBy)
    );
  });
}

/** Each division once, as it is first spelled. */
export function divisionsOf(sections: readonly Pick<Signable, 'source'>[]): string[] {
  const named = sections.map(({ source }) => source.section.division ?? '');
  return [...groupBy([...new Set(named)], divisionKey)].flatMap(([key, [name = '']]) => (key ? name : []));
}
