/** A register with its forecast: what the sheets, the pane and the command all show. */
import type { SectionForecast } from '../core/forecast/sections';
import { forecastText } from '../i18n/forecast/report';
import type { RecordProblem } from '../input/records/account';
import { problemAt } from '../input/table/row';
import type { NetworkStudy } from './study';

export interface ForecastStudy extends NetworkStudy {
  readonly forecast: SectionForecast;
}

/** The register's problems, with every section that was not observed; then the records'. */
export function forecastProblems({ register, forecast }: ForecastStudy): RecordProblem[] {
  const unobserved = new Set(forecast.unobserved.map(({ section }) => section.history));
  const skipped = register.rows.flatMap(({ section, row, table }) => {
    const hasLength = typeof section.facts.length === 'number';
    if (hasLength && !unobserved.has(section.history)) return [];
    const [key, why] = hasLength ? (['commissioned', 'unobserved'] as const) : (['length', 'noLength'] as const);
    const value = (hasLength && section.commissioned) || '';
    return { ...problemAt(table, row, key, value, (_, lang) => forecastText[lang][why]), id: section.id };
  });
  return [...[...register.problems, ...skipped].sort(register.inOrder), ...(register.records?.problems ?? [])];
}
