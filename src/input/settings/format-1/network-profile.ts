/**
 * A profile's tables from the sheets of scores and combinations of format 1. They show no keys, so facts are known by
 * their wording. What they do not show at all (overlapping edges, a question's fallback) is taken as GASRISK has it.
 */
import { STEEL } from '../../../core/condition/built-in-profiles';
import { EDGE_LIMITS, SCORE_LIMITS, WEIGHT_LIMITS } from '../../../core/condition/check-profile';
import { factsOf } from '../../../core/condition/facts';
import type { Band, Factor, Group, Profile, Question } from '../../../core/condition/profile';
import { OVERRIDE_LIMITS } from '../../../core/condition/section';
import { itemAt } from '../../../core/lists';
import { factTerms, groupName, withUnit } from '../../../i18n/condition/terms';
import { quoteValue } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { templateError, type SettingsRow } from '../tables';
import type { Line, Words } from './network-sheets';

export interface Reading {
  readonly lang: Lang;
  readonly words: Words;
  /** The register's headings, by key. */
  readonly headings: ReadonlyMap<string, string>;
}

/** «Ответ 1. » */
const NUMBERED = /^\S+ \d+\. /;
const ZERO_OR_ONE = { min: 0, max: 1, whole: true };
const SCORE_COLUMNS = ['name', 'weight', 'edge', 'score', 'source'];
const STEEL_FACTORS = STEEL.groups.flatMap(({ factors }) => factors);

function factCalled(text: string, at: SettingsRow, { lang, headings }: Reading): { key: string; name?: string } {
  const builtIn = factsOf(STEEL).find(({ key }) => {
    const { name, short, unit } = factTerms({ key }, lang);
    return [name, short].some((own) => text === own || text === withUnit(own, unit));
  });
  if (builtIn) return { key: builtIn.key };
  const [key] = [...headings].find(([, heading]) => heading === text) ?? [];
  if (key === undefined)
    return at.refuse(
      'name',
      templateError((words, own) => words.notRecognised(quoteValue(text, own))),
    );
  const { unit } = factTerms({ key }, lang);
  return { key, name: text === key ? undefined : text.slice(0, unit ? -withUnit('', unit).length : undefined) };
}

function readFactor(rows: readonly SettingsRow[], reading: Reading): Factor {
  const { words } = reading;
  const first = itemAt(rows, 0);
  const base = {
    ...factCalled(first.requiredText('name'), first, reading),
    weight: first.number('weight', WEIGHT_LIMITS),
  };
  const score = (row: SettingsRow): number => row.number('score', SCORE_LIMITS);
  const [yes, no] = ['да', 'нет'].map((answer) => rows.find((row) => row.text('edge') === answer));
  if (yes && no) return { type: 'answer', ...base, yes: score(yes), no: score(no) };

  const published = STEEL_FACTORS.find(({ key }) => key === base.key);
  const overruling = rows.find((row) => row.text('edge')?.endsWith(words.ifYes));
  const bands = rows
    .filter((row) => row !== overruling)
    .map((row): Band => {
      const upTo = row.text('edge') === words.beyond ? null : row.number('edge', EDGE_LIMITS);
      const same = published?.type === 'banded' ? published.bands.find((band) => band.upTo === upTo) : undefined;
      return { upTo, score: score(row), overlaps: same?.overlaps };
    });
  const unless = overruling && {
    key: factCalled(overruling.requiredText('edge').slice(0, -words.ifYes.length), overruling, reading).key,
    score: score(overruling),
  };
  return { type: 'banded', ...base, bands, unless };
}

/** Each item that `starts`, with those that follow it. */
function runsOf<Item>(items: readonly Item[], starts: (item: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const item of items)
    if (starts(item)) runs.push([item]);
    else runs[runs.length - 1]?.push(item);
  return runs;
}

export function readScores(
  lines: readonly Line[],
  base: Profile,
  reading: Reading,
): Pick<Profile, 'groups' | 'complete'> {
  const { words, lang } = reading;
  const start = lines.findIndex(({ label }) => label === words.scoreHeader);
  const end = lines.findIndex(({ label }) => label.startsWith(words.complete));
  if (start < 0 || end < 0)
    throw templateError((text, own) =>
      text.notRecognised(quoteValue(words[start < 0 ? 'scoreHeader' : 'complete'], own)),
    );
  const complete = itemAt(lines, end).as(['name', 'complete']).yesNo('complete');
  const rows = lines
    .slice(start + 1, end)
    .map((line) => line.as(SCORE_COLUMNS))
    .filter((row) => SCORE_COLUMNS.some((key) => row.has(key)));
  const groups = runsOf(rows, (row) => row.has('source')).map((run, index): Group => {
    const head = itemAt(run, 0);
    const name = head.requiredText('name');
    const builtIn = STEEL.groups.find((group) => groupName(group, lang) === name);
    return {
      ...(builtIn ? { key: builtIn.key } : { key: `group${index + 1}`, name }),
      weight: head.number('weight', WEIGHT_LIMITS),
      assumed:
        head.text('source') === words.assumed || base.groups.some((own) => complete && own === builtIn && own.assumed),
      keptAfterOverhaul: head.has('edge'),
      factors: runsOf(run.slice(1), (row) => row.has('name')).map((own) => readFactor(own, reading)),
    };
  });
  return { groups, complete };
}

export function readCombinations(
  lines: readonly Line[],
  groups: readonly Group[],
  reading: Reading,
): Pick<Profile, 'questions' | 'coefficients'> {
  const { words } = reading;
  const [thresholds, coefficients] = [words.threshold, words.coefficients].map((text) => {
    const line = lines.find(({ label }) => label.endsWith(text));
    if (!line) throw templateError((errors, lang) => errors.notRecognised(quoteValue(text, lang)));
    return line;
  }) as [Line, Line];
  const combinations = lines.filter(({ label }) => label.startsWith(words.combination));
  const headings = lines.find(({ texts }) => texts.some((text) => NUMBERED.test(text))) ?? thresholds;
  const questions = headings.texts.flatMap((heading, column): Question[] => {
    if (!NUMBERED.test(heading)) return [];
    const at = headings.as(['name'], column);
    const [asked = '', other] = heading.replace(NUMBERED, '').split(words.orElse);
    const is = (['above', 'below'] as const).find((comparison) => asked.endsWith(words[comparison]));
    const { key, name } = factCalled(is ? asked.slice(0, -words[is].length) : asked, at, reading);
    const published = STEEL.questions.find((question) => question.key === key);
    const scoring = groups.find(({ factors }) => factors.some((factor) => factor.key === key));
    const group = scoring ?? groups.find((own) => own.key === published?.group) ?? itemAt(groups, 0);
    const question = {
      key,
      name: scoring ? undefined : name,
      group: group.key,
      test: is && { is, threshold: thresholds.as([key], column).number(key, EDGE_LIMITS) },
      fallback: published?.fallback,
      or: other && factCalled(other, at, reading).key,
      reference: combinations.map((line) => line.as([key], column).number(key, ZERO_OR_ONE) === 1),
    };
    return [question];
  });
  const ksv = (index: number): number => coefficients.as(['ksv'], index + 1).number('ksv', OVERRIDE_LIMITS.ksv);
  return { questions, coefficients: combinations.map((_, index) => ksv(index)) };
}
