/** Positions given along the whole route, which a study needs along the site. */
import { isWithin, type Limits } from '../../core/limits';
import { BUILDING_LIMITS } from '../../core/trunk/study';
import { formatNumber } from '../../i18n/format';
import { reportText } from '../../i18n/input/report';
import type { Message } from '../../i18n/language';
import type { SheetReport } from '../table/report';

/** Metres: no route is longer. */
export const CHAINAGE: Limits = { ...BUILDING_LIMITS.along, max: 10_000_000 };

interface Placed<Row> {
  readonly rows: readonly Row[];
  readonly reports: readonly SheetReport[];
}

/** Where a position is too far along for a site, all are counted from the first, and the report says so. */
export function fromFirstRow<Row extends { readonly along: number }>({ rows, reports }: Placed<Row>): Placed<Row> {
  const origin = rows[0]?.along ?? 0;
  if (rows.every(({ along }) => isWithin(along, BUILDING_LIMITS.along))) return { rows, reports };
  const warning: Message = (lang) => reportText[lang].chainage(formatNumber(origin, lang));
  const first = reports.find(({ failure }) => !failure);
  return {
    rows: rows.map((row) => ({ ...row, along: Number((row.along - origin).toFixed(6)) })),
    reports: reports.map((report) =>
      report === first ? { ...report, warnings: [...report.warnings, warning] } : report,
    ),
  };
}
