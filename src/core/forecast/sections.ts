/** The forecast for a register's sections, whose histories hold the log. */
import { outcomeOfSection } from '../condition/assess';
import type { Section } from '../condition/section';
import type { IsoDate } from '../dates';
import { groupBy, sum } from '../lists';
import type { SectionResult } from '../network/network';
import { deriving, loggedFacts, type Derive, type RecordBasis } from '../records/derive';
import { FAILURE_KINDS, type Coverage, type Logged } from '../records/events';
import { unlessRefused } from '../refusal';
import { WORST_SHARES } from './backtest';
import { forecastOf, type Forecast, type PipeForecast } from './forecast';
import type { Pipe } from './model';

interface SectionPipe extends Pipe {
  readonly section: Section;
}

export interface SectionForecast extends Forecast<SectionPipe> {
  /** Undefined for a section with no forecast. */
  of(section: Section): PipeForecast<SectionPipe> | undefined;
}

/**
 * The standard's ratio as the records stood on a date. The register's own counts and the commission's scores have no
 * date and would give the future away, so they are left out.
 */
function earlierRatios(basis: RecordBasis): (pipe: SectionPipe, date: IsoDate) => number | undefined {
  const derivers = new Map<IsoDate, Derive>();
  return ({ section }, asOf) => {
    const { history } = section;
    if (!history) return undefined;
    const derive = derivers.get(asOf) ?? deriving({ ...basis, asOf });
    derivers.set(asOf, derive);
    const profile = basis.profiles[section.kind];
    const facts = { ...history.given.facts };
    for (const kind of FAILURE_KINDS)
      for (const key of Object.values(loggedFacts(kind, profile))) facts[key] = undefined;
    return unlessRefused(
      () =>
        outcomeOfSection(derive({ ...section, facts, overrides: undefined }, history, history.logged), profile).outcome
          .ratio,
    );
  };
}

/** A log with no leak at all still shows how long the pipes were watched. */
const watched = ({ skp, pip }: Logged): Coverage => (skp.to && skp.to <= skp.from ? pip : skp);

/** A section with no length is left out. `log` is what the log covers as a whole. */
export function forecastSections(sections: readonly Section[], basis: RecordBasis, log: Coverage): SectionForecast {
  // A section that is copied, as when it is pinned, keeps its history.
  const pipes = new Map<object, SectionPipe>();
  for (const section of sections) {
    const { kind, commissioned, facts, history } = section;
    const { length } = facts;
    if (typeof length !== 'number') continue;
    const covered = history?.logged && watched(history.logged);
    pipes.set(history ?? section, { section, kind, length, commissioned, events: history?.events ?? [], covered });
  }
  const forecast = forecastOf(
    [...pipes.values()],
    { logFrom: log.from, asOf: log.to ?? basis.asOf },
    earlierRatios(basis),
  );
  return {
    ...forecast,
    of(section) {
      const pipe = pipes.get(section.history ?? section);
      return pipe && forecast.pipes.get(pipe);
    },
  };
}

export type SectionLeaks = PipeForecast<SectionPipe>;

/** The highest rate first. */
export const rankedByRate = ({ pipes }: SectionForecast): SectionLeaks[] =>
  [...pipes.values()].sort((a, b) => b.rate - a.rate);

/** Sections that are operable by the standard, and by forecast in the worst tenth of their kind's length. */
export function overlooked<Result extends SectionResult>(
  forecast: SectionForecast,
  results: readonly Result[],
): Result[] {
  const places = new Map<SectionLeaks | undefined, number>();
  for (const pipes of groupBy(rankedByRate(forecast), ({ pipe }) => pipe.kind).values()) {
    let left = WORST_SHARES[0] * sum(pipes.map(({ length }) => length));
    for (const pipe of pipes) {
      if (left <= 0) break;
      places.set(pipe, places.size);
      left -= pipe.length;
    }
  }
  const placeOf = ({ source }: Result): number => places.get(forecast.of(source.section)) ?? -1;
  return results
    .filter((result) => result.state === 'operable' && placeOf(result) >= 0)
    .sort((a, b) => placeOf(a) - placeOf(b));
}
