import { forecastText } from '../../../i18n/forecast/report';
import type { Lang } from '../../../i18n/language';
import { decimals, formatted } from '../../common/theme';
import { savedColumn, type SavedColumn } from '../saved';
import type { NetworkStudy } from '../../../study/study';

/** Fixed at the build. A section with no state has its forecast too. */
export function leakColumns({ forecast }: NetworkStudy, lang: Lang): SavedColumn[] {
  if (!forecast || forecast.pipes.size === 0) return [];
  const look = { width: 11, style: formatted(decimals(2)) };
  return [savedColumn('leaks', forecastText[lang].leaks, look, ({ section }) => forecast.of(section)?.leaks ?? null)];
}
