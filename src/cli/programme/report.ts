/** The programme as text and as JSON. */
import { keysOf, recordOf } from '../../core/lists';
import { volumesOf } from '../../core/programme/programme';
import { formatFixed } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { programmeText } from '../../i18n/programme/report';
import { plainSymbols } from '../../sheets/model/symbols';
import type { NetworkProblem } from '../../study/problems';
import {
  describeBasis,
  describeLimit,
  GAIN_DECIMALS,
  gainName,
  GAINS,
  gainScale,
  MILLION,
  totalGains,
  workloadOf,
  type ProgrammeStudy,
} from '../../study/programme';
import { aligned } from '../aligned';
import { problemJson } from '../assess/problems';
import type { Context } from '../command';
import { writeJsonList } from '../json-list';
import { doubtLines, readingJson } from '../reading';

function yearLines(study: ProgrammeStudy, lang: Lang): string[] {
  const { rows, year, now } = programmeText[lang];
  const { programme, calendar } = study;
  const { years, untouched } = programme;
  const volumes = volumesOf(programme.queue, programme);
  const row = (name: string, places: number, values: readonly number[], start?: number): string[] => [
    plainSymbols(name),
    ...[start, ...values].map((value) => (value === undefined ? '' : formatFixed(value, places, lang))),
  ];
  return aligned([
    [year, now, ...years.map((own) => String(own.year))],
    row(
      rows.budget,
      1,
      years.map(({ budget }) => budget / MILLION),
    ),
    row(
      rows.spent,
      1,
      years.map(({ spent }) => spent / MILLION),
    ),
    row(
      rows.length,
      1,
      volumes.map(({ length }) => length),
    ),
    row(
      rows.count,
      0,
      volumes.map(({ count }) => count),
    ),
    ...(calendar
      ? [
          row(
            rows.assessments,
            0,
            workloadOf(study).map(({ count }) => count),
          ),
        ]
      : []),
    row(
      rows.rtc,
      1,
      years.map(({ rtc }) => rtc / MILLION),
      untouched.rtc / MILLION,
    ),
    row(
      rows.pav,
      GAIN_DECIMALS.pav,
      years.map(({ pav }) => pav),
      untouched.pav,
    ),
  ]);
}

function objectiveLines(study: ProgrammeStudy, lang: Lang): string[] {
  const text = programmeText[lang];
  const totals = Object.values(study.byObjective).map((programme) => totalGains(study, programme));
  const rows = GAINS.filter((gain) => gain !== 'leaks' || study.byObjective.leaks).map((gain) => [
    gainName(gain, lang),
    ...totals.map((own) => formatFixed(own[gain] / gainScale(gain), GAIN_DECIMALS[gain], lang)),
  ]);
  return aligned([[text.sideBySide, ...keysOf(study.byObjective).map((one) => text.shortObjectives[one])], ...rows]);
}

export function describeProgramme(study: ProgrammeStudy, lang: Lang): string {
  const text = programmeText[lang];
  const beyond = study.calendar?.filter(({ year }) => year === undefined).length ?? 0;
  return [
    [`${text.title}. ${text.objectives[study.objective]}`, ...yearLines(study, lang)],
    [
      `${text.queueCost}: ${formatFixed(study.programme.cost, 2, lang)}`,
      ...describeLimit(study, lang),
      ...(beyond > 0 ? [text.beyond(formatFixed(beyond, 0, lang))] : []),
    ],
    objectiveLines(study, lang),
    [
      text.restsOn,
      ...describeBasis(study, lang).map((line) => `  ${line}`),
      ...doubtLines(study.register.reports, lang),
    ],
  ]
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export async function writeProgrammeJson(
  study: ProgrammeStudy,
  problems: readonly NetworkProblem[],
  { terminal, lang }: Context,
): Promise<void> {
  const { programme, calendar, limit, objective, byObjective } = study;
  await writeJsonList(
    terminal,
    '{"queue":[',
    programme.queue,
    ({ result, work, cost, start = null, finish = null, stage, isDear }) => {
      return { id: result.source.section.id, work, cost, start, finish, stage, dear: isDear };
    },
  );
  await writeJsonList(terminal, '\n],\n"years":[', programme.years, ({ year, budget, spent, rtc, pav }) => ({
    year,
    budget,
    spent,
    rtc,
    pav,
  }));
  if (calendar) {
    await writeJsonList(
      terminal,
      '\n],\n"calendar":[',
      calendar,
      ({ entry: { source, due, overdue }, year = null }) => {
        return { id: source.section.id, due, overdue, year };
      },
    );
  }
  await writeJsonList(terminal, '\n],\n"problems":[', problems, (problem) => problemJson(problem, lang));
  const rest = {
    objective,
    cost: programme.cost,
    untouched: programme.untouched,
    limit: { count: limit.count, year: limit.year ?? null, clearIn: limit.clearIn, budget: limit.budget },
    objectives: recordOf(keysOf(byObjective), (one) => totalGains(study, byObjective[one] ?? programme)),
    basis: describeBasis(study, lang),
    ...readingJson(study.register.reports, lang),
  };
  await terminal.write(`\n],\n${JSON.stringify(rest).slice(1)}\n`);
}
