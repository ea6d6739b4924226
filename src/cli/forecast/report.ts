/** The forecast as text and as JSON. */
import { WORST_SHARES } from '../../core/forecast/backtest';
import { type KindForecast, ownFigures } from '../../core/forecast/forecast';
import { overlooked, rankedByRate, type SectionLeaks } from '../../core/forecast/sections';
import { keysOf } from '../../core/lists';
import { kindTerms } from '../../i18n/condition/terms';
import { describeForecast, forecastText } from '../../i18n/forecast/report';
import { formatDate, formatFixed, formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { PARAMETER_FILE_VERSION } from '../../input/settings/company-settings';
import type { RecordProblem } from '../../input/records/join';
import { describeRecords } from '../../input/records/outcome';
import { ownRows, type ForecastStudy } from '../../study/forecast';
import { aligned } from '../aligned';
import { problemJson } from '../assess/problems';
import type { Context } from '../command';
import { writeJsonList } from '../json-list';
import { doubtLines, readingJson } from '../reading';

const LISTED_SECTIONS = 10;

function kindLines(fit: KindForecast, { settings }: ForecastStudy, lang: Lang): string[] {
  const text = forecastText[lang];
  const percent = (share: number): string => `${formatFixed(100 * share, 0, lang)} %`;
  const caught = typeof fit.backtest === 'object' ? fit.backtest.caught : undefined;
  const shares = caught ? keysOf(caught).map((key) => [text.rankings[key], ...(caught[key] ?? []).map(percent)]) : [];
  const own = ownRows(fit, settings, lang).map(({ name, value, count, published, inForce }) => [
    name,
    ...[value, count, published, inForce].map((figure) => (figure === undefined ? '—' : formatNumber(figure, lang))),
  ]);
  return [
    kindTerms[lang][fit.kind].name,
    ...describeForecast(fit, lang).map((line) => `  ${line.text}`),
    ...(caught ? aligned([[text.caught, ...WORST_SHARES.map(percent)], ...shares]) : []),
    ...(own.length > 0 ? aligned([[text.own, ...text.ownColumns], ...own]) : []),
  ];
}

function sectionLines(title: string, pipes: readonly SectionLeaks[], lang: Lang): string[] {
  const text = forecastText[lang];
  const rows = pipes
    .slice(0, LISTED_SECTIONS)
    .map(({ pipe, observed, rate, leaks }) => [
      pipe.section.id,
      String(observed),
      formatFixed(rate, 3, lang),
      formatFixed(leaks, 2, lang),
    ]);
  const head = [registerSheetText[lang].id, text.observed, text.rate, text.leaks];
  return rows.length > 0 ? [`${title}: ${formatFixed(pipes.length, 0, lang)}`, ...aligned([head, ...rows])] : [];
}

/** Each kind's own figures under the keys of the parameter file. */
function ownJson(kinds: readonly KindForecast[]): Record<string, object> {
  const valuesOf = (fit: KindForecast): object =>
    Object.fromEntries(ownFigures(fit).map(({ key, value }) => [key, value]));
  return Object.fromEntries(kinds.map((fit) => [fit.kind, valuesOf(fit)]));
}

export function describeForecastStudy(study: ForecastStudy, lang: Lang): string {
  const { forecast, register, network } = study;
  const text = forecastText[lang];
  const operable = overlooked(forecast, network.sections).flatMap(({ source }) => forecast.of(source.section) ?? []);
  return [
    ...forecast.kinds.map((fit) => kindLines(fit, study, lang)),
    sectionLines(text.sections, rankedByRate(forecast), lang),
    sectionLines(text.overlooked, operable, lang),
    [
      `${text.own}. ${text.ownHint}`,
      text.howToAdopt,
      JSON.stringify({ version: PARAMETER_FILE_VERSION, ...ownJson(forecast.kinds) }),
    ],
    [`${text.basis(formatDate(forecast.logFrom, lang), formatDate(forecast.asOf, lang))} ${text.ours}`],
    register.records ? describeRecords(register.records, lang) : [],
    doubtLines(register.reports, lang),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

/** An infinite shape, the Poisson limit, is written as null. */
function fitJson({ kind, model, own, pipes, leaks, backtest }: KindForecast): object | [] {
  if (typeof model === 'string') return [];
  const tested = typeof backtest === 'object' ? backtest : undefined;
  const { asOf, actual, caught, unbeaten } = tested ?? {};
  return {
    kind,
    ...model,
    pipes,
    observed: own.skp.count,
    leaks,
    backtest: tested ? { asOf, leaks: tested.leaks, actual, caught, unbeaten } : null,
  };
}

export async function writeForecastJson(
  { forecast, register, network }: ForecastStudy,
  problems: readonly RecordProblem[],
  { terminal, lang }: Context,
): Promise<void> {
  const { kinds, pipes, logFrom } = forecast;
  const opening = `{"fits":${JSON.stringify(kinds.flatMap(fitJson))},\n"sections":[`;
  await writeJsonList(
    terminal,
    opening,
    [...pipes.values()],
    ({ pipe: { section }, observed, rate, leaks, years, age }) => {
      return { id: section.id, kind: section.kind, observed, rate, leaks, years, age };
    },
  );
  await writeJsonList(terminal, '\n],\n"problems":[', problems, (problem) => problemJson(problem, lang));
  const rest = {
    notes: kinds.flatMap((fit) =>
      describeForecast(fit, lang).map(({ text, isWarning = false }) => ({
        kind: fit.kind,
        message: text,
        warning: isWarning,
      })),
    ),
    own: ownJson(kinds),
    overlooked: overlooked(forecast, network.sections).map(({ source }) => source.section.id),
    ...{ logFrom, log: register.records?.tally, ...readingJson(register.reports, lang) },
  };
  await terminal.write(`\n],\n${JSON.stringify(rest).slice(1)}\n`);
}
