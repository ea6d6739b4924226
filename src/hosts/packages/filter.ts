import type { State } from '../../core/condition/state';
import { partsOf } from '../../core/dates';
import type { SectionResult } from '../../core/network/network';

/** Which sections get an Act. A section must meet every condition that is given. */
export interface PackageFilter {
  /** Letter case, spacing and ё do not count. "" stands for the sections that have no division. */
  readonly division?: string;
  readonly states?: readonly State[];
  /** The assessment is due in this very year. */
  readonly dueIn?: number;
  /** The assessment is due in this year or before it. */
  readonly dueBy?: number;
}

const divisionKey = (name = ''): string => name.trim().replace(/\s+/g, ' ').toLowerCase().replaceAll('ё', 'е');

/** Keeps the register's order. */
export function filterSections<Result extends SectionResult>(
  sections: readonly Result[],
  { division, states, dueIn, dueBy }: PackageFilter,
): Result[] {
  return sections.filter(({ source, state, due }) => {
    const year = due === undefined ? Infinity : partsOf(due)[0];
    return (
      (division === undefined || divisionKey(division) === divisionKey(source.section.division)) &&
      (states === undefined || states.includes(state)) &&
      (dueIn === undefined || year === dueIn) &&
      (dueBy === undefined || year <= dueBy)
    );
  });
}

/** Each division once, as it is first spelled. */
export function divisionsOf(sections: readonly SectionResult[]): string[] {
  const names = new Map<string, string>();
  for (const { source } of sections) {
    const { division } = source.section;
    const key = divisionKey(division);
    if (division && key && !names.has(key)) names.set(key, division);
  }
  return [...names.values()];
}
