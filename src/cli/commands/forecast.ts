import { ownFigures, type KindForecast } from '../../core/forecast/forecast';
import { overlooked } from '../../core/forecast/sections';
import { UserError } from '../../i18n/errors';
import { describeForecast, forecastHelp, forecastText } from '../../i18n/forecast/report';
import type { Lang } from '../../i18n/language';
import { recordCommandText } from '../../i18n/records/command';
import { PARAMETER_FILE_VERSION } from '../../input/settings/company-settings';
import { forecastReport } from '../../report/forecast';
import type { Report } from '../../report/model';
import { recordsReport } from '../../report/network';
import { forecastProblems, type ForecastStudy } from '../../study/forecast';
import { withForecast } from '../../study/study';
import { defineCommand } from '../command';
import * as flag from '../flags';
import { openStudy } from '../inputs';
import { each } from '../terminal';

/** Each kind's own figures under the keys of the parameter file. */
function ownJson(kinds: readonly KindForecast[]): Record<string, object> {
  const valuesOf = (fit: KindForecast): object =>
    Object.fromEntries(ownFigures(fit).map(({ key, value }) => [key, value]));
  return Object.fromEntries(kinds.map((fit) => [fit.kind, valuesOf(fit)]));
}

function describeStudy(study: ForecastStudy, lang: Lang): Report {
  return [
    forecastReport(study, lang),
    forecastText[lang].howToAdopt,
    JSON.stringify({ version: PARAMETER_FILE_VERSION, ...ownJson(study.forecast.kinds) }),
    recordsReport(study, lang),
  ];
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

function forecastJson(study: ForecastStudy, lang: Lang): object {
  const { forecast, register, network } = study;
  const { kinds, pipes, logFrom } = forecast;
  return {
    fits: kinds.flatMap(fitJson),
    sections: each(pipes.values(), ({ pipe, observed, rate, leaks, years, age }) => {
      return { id: pipe.section.id, kind: pipe.section.kind, observed, rate, leaks, years, age };
    }),
    notes: kinds.flatMap((fit) =>
      describeForecast(fit, lang).map(({ text, isWarning = false }) => ({
        kind: fit.kind,
        message: text,
        warning: isWarning,
      })),
    ),
    own: ownJson(kinds),
    overlooked: overlooked(forecast, network.sections).map(({ source }) => source.section.id),
    logFrom,
    log: register.records?.tally,
  };
}

export const forecastCommand = defineCommand({
  name: 'forecast',
  summary: forecastHelp,
  workbook: 'gasrisk-forecast.xlsx',
  flags: flag.recordFlags,
  run: async (values, context) => {
    const { forecast, ...opened } = withForecast(
      await openStudy(values, context, { lean: true, lengthsSuffice: true }),
    );
    if (!forecast) throw new UserError((own) => `${forecastText[own].noLog} ${recordCommandText[own].giveLog}`);
    const study = { ...opened, forecast };
    context.showProblems(forecastProblems(study));
    await context.deliver({
      text: () => describeStudy(study, context.lang),
      json: () => forecastJson(study, context.lang),
      book: async (options) => (await import('../../sheets/forecast')).buildForecast(study, options),
    });
  },
});
