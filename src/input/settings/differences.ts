/** How two sets of settings differ, by a listing in which each setting has a lasting key, a name and a value in words. */
import type { ActDetails, Signatory } from '../../core/condition/act';
import { PRICE_KEYS } from '../../core/condition/parameters';
import type { Factor, Profile, Question } from '../../core/condition/profile';
import { divisionKey, fingerprintOf } from '../../core/ids';
import { DAMAGE_KEYS } from '../../core/life/rates';
import { recordOf } from '../../core/lists';
import { KINDS_OF_RECORDS } from '../../core/records/questions';
import { noteText } from '../../i18n/condition/notes';
import { parameterTerms } from '../../i18n/condition/parameters';
import { factTerms, groupName, kindTerms, withUnit } from '../../i18n/condition/terms';
import { formatDate, formatNumber, formatSpaced, quoteValue } from '../../i18n/format';
import { LANGS, type Lang, type Message } from '../../i18n/language';
import { optionName, questionKindNames } from '../../i18n/records/questions';
import { eventNames, recordSettingsText } from '../../i18n/records/settings';
import { differenceText } from '../../i18n/settings/file';
import { templateColumns, templateText, templateWords } from '../../i18n/settings/template';
import { fold } from '../cells';
import { METHODS, TABLE_NAMES, type CompanySettings } from './company-settings';
import { choiceOf } from '../table/mapping';
import { alone, SCALARS, scalarsIn, type ScalarTable } from './scalars';

type Listed = readonly [key: string, name: string, value: string | undefined];
type Shown = number | boolean | string | undefined;
type Item = readonly [key: string, name: string, value: Shown];

function shown(value: Shown, lang: Lang): string | undefined {
  if (typeof value === 'boolean') return noteText[lang][value ? 'yes' : 'no'];
  return typeof value === 'number' ? formatSpaced(value, lang) : value?.replace(/\s+/g, ' ').trim() || undefined;
}

const listed = ([key, name, value]: Item, lang: Lang): Listed => [key, name, shown(value, lang)];

const under = (key: string, name: string, lang: Lang, items: readonly Item[]): Listed[] =>
  items.map(([own, ownName, value]) => listed([`${key}.${own}`, `${name}, ${ownName}`, value], lang));

const joined = (parts: readonly Shown[], lang: Lang, separator = ' '): string =>
  parts.flatMap((part) => shown(part, lang) ?? []).join(separator);

function listScalars(part: object, table: ScalarTable, lang: Lang): Item[] {
  const values = scalarsIn(part, table);
  return table.settings.flatMap(({ key, spec, terms, ofOneAct, default: byDefault }) => {
    const { name, unit, choices } = terms(lang);
    const value = values[key] ?? byDefault;
    const isDate = 'type' in spec && spec.type === 'date' && typeof value === 'string';
    const worded = isDate ? formatDate(value, lang) : (choices?.[String(value)] ?? value);
    return ofOneAct ? [] : [[key, withUnit(name, unit), worded] as const];
  });
}

function scoresOf(factor: Factor, lang: Lang): string {
  const rows: Shown[][] =
    factor.type === 'answer'
      ? [true, false].map((answer) => [answer, '—', answer ? factor.yes : factor.no])
      : factor.bands.map(({ upTo, score, overlaps, name }) => [
          ...(upTo === null ? [templateWords[lang].beyond] : [overlaps ? '≤*' : '≤', upTo]),
          ...[name, '—', score],
        ]);
  if (factor.type === 'banded' && factor.unless) rows.push([factor.unless.key, '—', factor.unless.score]);
  return rows.map((row) => joined(row, lang)).join('; ');
}

function ruleOf({ name, group, test, fallback, or, reference }: Question, lang: Lang): string {
  const comparison = test && joined([templateWords[lang][test.is], test.threshold], lang);
  return joined([name, group, comparison, fallback, or, reference.map(Number).join('')], lang, '; ');
}

/** Workbooks store the fingerprint of its keys and English values, so those and their order may not change. */
function listProfile(profile: Profile, lang: Lang): Listed[] {
  const { kind } = profile;
  const [text, { settings, coefficients }, columns] = [differenceText[lang], templateText[lang], templateColumns[lang]];
  const nameOf = (key: (typeof PRICE_KEYS)[number]): string => {
    const { name, unit } = parameterTerms(key, kind, lang);
    return withUnit(name, unit);
  };
  return under(kind, kindTerms[lang][kind].name, lang, [
    ...listScalars(profile, alone(SCALARS[kind]), lang),
    ...profile.priceBands.flatMap((band) =>
      under(`prices.${band.upTo}`, text.upTo(formatNumber(band.upTo, lang)), lang, [
        ['upTo', columns.upTo, band.upTo],
        ['date', settings.priceDate, band.date && formatDate(band.date, lang)],
        ...PRICE_KEYS.map((key) => [key, nameOf(key), band.prices[key]] as const),
      ]),
    ),
    ...listScalars(profile, alone(SCALARS[`${kind}.profile`]), lang),
    ...profile.groups.flatMap((group) => [
      ...under(`groups.${group.key}`, groupName(group, lang), lang, [
        ['name', columns.name, group.name],
        ['weight', 'α', group.weight],
        ...(['assumed', 'keptAfterOverhaul'] as const).map((key) => [key, columns[key], group[key]] as const),
      ]),
      ...group.factors.flatMap((factor) =>
        under(`factors.${factor.key}`, factTerms(factor, lang).short, lang, [
          ['name', columns.name, factor.name],
          ['group', columns.group, group.key],
          ['weight', 'β', factor.weight],
          ['scores', text.bands, scoresOf(factor, lang)],
        ]),
      ),
    ]),
    ...profile.questions.map((question, index): Item => {
      const rule = `${factTerms({ key: question.key }, lang).short}: ${ruleOf(question, lang)}`;
      return [`questions.${index}`, `${text.question} ${index + 1}`, rule];
    }),
    ['coefficients', coefficients, joined(profile.coefficients, lang, '; ')],
  ]);
}

function listAct(key: string, name: string, act: ActDetails, lang: Lang): Listed[] {
  const text = differenceText[lang];
  const person = ({ role, name }: Signatory): string => joined([role, name], lang);
  return under(key, name, lang, [
    ...listScalars(act, alone(SCALARS.act), lang),
    ['approver', text.approver, act.approver && person(act.approver)],
    ['commission', text.commission, act.commission?.map(person).join('; ')],
  ]);
}

function listHeadings({ columns }: CompanySettings, lang: Lang): Listed[] {
  const text = differenceText[lang];
  return TABLE_NAMES.flatMap((table) => {
    const items = Object.entries(columns[table]).map(([heading, given]) => {
      const { key, unit, inverted } = choiceOf(given);
      const value = key === 'ignore' ? text.ignored : joined([key, unit, inverted ? text.inverted : ''], lang, ', ');
      return [fold(heading), text.column(quoteValue(heading, lang)), value] as const;
    });
    return under(`columns.${table}`, text.tables[table], lang, items);
  });
}

function listAnswers({ answers }: CompanySettings, lang: Lang): Listed[] {
  return KINDS_OF_RECORDS.flatMap((kind) => {
    const items = Object.entries(answers[kind] ?? {}).map(
      ([key, answer]) => [key, quoteValue(key, lang), optionName(kind, answer, lang)] as const,
    );
    return under(`answers.${kind}`, questionKindNames[lang][kind], lang, items);
  });
}

function listSettings(settings: CompanySettings, lang: Lang): Listed[] {
  const [text, recordText] = [templateText[lang], recordSettingsText[lang]];
  const rates = settings.life.rates.map((row): Listed => {
    const values = DAMAGE_KEYS.map((key) => row[key]);
    return [`${row.diameter}x${row.wall}`, joined([row.diameter, '×', row.wall], lang), joined(values, lang, '; ')];
  });
  const events = Object.entries(settings.events).map(([wording, kind]): Listed => [
    fold(wording),
    quoteValue(wording, lang),
    eventNames[lang][kind],
  ]);
  const rules = settings.eventRules.map(({ contains, event }, index): Listed => [
    `${index}`,
    `${index + 1}`,
    `${quoteValue(contains, lang)} — ${eventNames[lang][event]}`,
  ]);
  return [
    ...Object.values(settings.profiles).flatMap((profile) => listProfile(profile, lang)),
    ...METHODS.flatMap((name) => under(name, text.methods[name], lang, listScalars(settings, SCALARS[name], lang))),
    ...under('life.rates', text.rates, lang, rates),
    ...listAct('act', text.act, settings.act, lang),
    ...Object.entries(settings.divisions).flatMap(([name, own]) =>
      listAct(`divisions.${divisionKey(name)}`, `${text.act} (${name})`, own, lang),
    ),
    ...under('norms', recordText.norms, lang, listScalars(settings, SCALARS.norms, lang)),
    ...under('events', recordText.event, lang, events),
    ...under('eventRules', recordText.eventRules, lang, rules),
    ...listHeadings(settings, lang),
    ...listAnswers(settings, lang),
    ...listScalars(settings, SCALARS.reading, lang).map((item) => listed(item, lang)),
  ];
}

export interface Difference {
  /** Such as `steel.damage` or `act.commission`. */
  readonly key: string;
  /** The setting's name, with what it was and what it is. */
  readonly line: Message;
}

/** Numbers count as equal to the 15 digits that a spreadsheet keeps. */
export function differences(was: CompanySettings, now: CompanySettings): Difference[] {
  const listing = (file: CompanySettings): Record<Lang, Map<string, Listed>> =>
    recordOf(LANGS, (lang) => new Map(listSettings(file, lang).map((item) => [item[0], item])));
  const [before, after] = [listing(was), listing(now)];
  const lineOf = (key: string, lang: Lang): string => {
    const [old, own, { none }] = [before[lang].get(key), after[lang].get(key), differenceText[lang]];
    return `${(own ?? old)?.[1]}: ${old?.[2] ?? none} → ${own?.[2] ?? none}`;
  };
  return [...new Set([...after.en.keys(), ...before.en.keys()])]
    .filter((key) => before.en.get(key)?.[2] !== after.en.get(key)?.[2])
    .map((key) => ({ key, line: (lang) => lineOf(key, lang) }));
}

/** A fingerprint of the prices, parameters and profiles. A confirmation holds while it does. */
export function basisOf({ profiles }: Pick<CompanySettings, 'profiles'>): string {
  const items = Object.values(profiles).flatMap((profile) => listProfile(profile, 'en'));
  return fingerprintOf(items.map(([key, , value]) => [key, value]));
}
