/**
 * The settings on the sheets of a network workbook of format 1: parameters, prices and tables of the kinds that it
 * assessed, and those of residual life. It held no others, so they are the defaults.
 */
import { BUILT_IN_PROFILES } from '../../../core/condition/built-in-profiles';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, PRICE_KEYS } from '../../../core/condition/parameters';
import { KINDS, type Kind, type Profile } from '../../../core/condition/profile';
import { LIFE_PARAMETERS, lifeSettings } from '../../../core/life/parameters';
import { RATE_KEYS } from '../../../core/life/rates';
import { keysOf, recordOf } from '../../../core/lists';
import { LANGS } from '../../../i18n/language';
import { formatOneWords } from '../../../i18n/settings/format-1';
import { parseDate } from '../../cells';
import { isWhole, type GridSource } from '../../grid';
import { DEFAULT_SETTINGS, type CompanySettings } from '../company-settings';
import { checkedProfile } from '../checks';
import { changesIn, readPriceBands, readRates } from '../from-sheets';
import { NETWORK_PREFIX } from '../keys';
import { namedRows, onSheet, templateError, type SettingsRow } from '../tables';
import { readCombinations, readScores } from './network-profile';
import { inputHeadingsOf, linesOf, sheetSuffixOf, type Line } from './network-sheets';

const LIFE_PREFIX = 'GRL_';
const PRICE_COLUMNS = ['upTo', 'date', ...PRICE_KEYS];

/** Whether `grid` is the register that goes with this sheet of parameters. */
export const isFormatOneRegister = (grid: GridSource, parameters: GridSource, isOnly: boolean): boolean =>
  inputHeadingsOf(grid).size > 0 && (isOnly || sheetSuffixOf(grid) === sheetSuffixOf(parameters));

/** `sheet` holds the parameters, whose defined names end with `suffix`. */
export function formatOneNetwork(sources: readonly GridSource[], sheet: GridSource, suffix: string): CompanySettings {
  const grids = sources.filter(isWhole);
  const parameterSheet = grids.find((grid) => grid === sheet);
  const lang = LANGS.find((own) => linesOf(parameterSheet, 'steel', formatOneWords[own]).length > 0);
  if (!lang)
    return onSheet(parameterSheet, () => {
      throw templateError((text) => text.notRecognised(formatOneWords.ru.kinds.steel));
    });
  const words = formatOneWords[lang];
  const ours = <Source extends GridSource>(found: readonly Source[]): Source | undefined =>
    found.length === 1 ? found[0] : found.find((grid) => sheetSuffixOf(grid) === sheetSuffixOf(sheet));
  const sheetWith = (test: (line: Line) => boolean): (typeof grids)[number] | undefined =>
    ours(grids.filter((grid) => KINDS.some((kind) => linesOf(grid, kind, words).some(test))));
  const isPriceHeader = ({ label }: Line): boolean => label.startsWith(words.priceHeader);
  const scoreSheet = sheetWith(({ label }) => label === words.scoreHeader);
  const referenceSheet = sheetWith(({ label }) => label.startsWith(words.combination));
  const priceSheet = sheetWith(isPriceHeader);
  const register = ours(sources.filter((grid) => inputHeadingsOf(grid).size > 0));
  const reading = { lang, words, headings: register ? inputHeadingsOf(register) : new Map<string, string>() };
  const named = (prefix: string, keys: readonly string[]): Map<string, SettingsRow> =>
    new Map(
      keys.flatMap((key) => namedRows(grids, prefix + key + suffix, ['value']).map((row) => [key, row] as const)),
    );
  const allLines = KINDS.flatMap((kind) => linesOf(parameterSheet, kind, words));
  const isCount = (key: string): boolean =>
    allLines.some(({ label, texts }) => label === reading.headings.get(key) && texts[2]?.startsWith(words.count));

  const readProfile = (kind: Kind): Profile => {
    const base = BUILT_IN_PROFILES[kind];
    const [own, scores, reference, prices] = [parameterSheet, scoreSheet, referenceSheet, priceSheet].map((grid) =>
      linesOf(grid, kind, words),
    ) as [Line[], Line[], Line[], Line[]];
    if (!own[0]) return base;
    const cells = named(kind === 'steel' ? NETWORK_PREFIX : `${NETWORK_PREFIX}${kind}_`, PARAMETER_KEYS);
    const lost = keysOf(base.parameters).find((key) => !cells.has(key));
    if (lost)
      onSheet(parameterSheet, () => {
        throw templateError((text) => text.noRow(kind, lost));
      });
    const bandRows = prices.slice(prices.findIndex(isPriceHeader) + 1).map((line) => line.as(PRICE_COLUMNS));
    const dated = own.find(({ label }) => label.startsWith(words.priceDate));
    const profile: Profile = {
      ...base,
      title: own[0].label.slice(words.kinds[kind].length).replace(/^ — /, '') || undefined,
      parameters: { ...base.parameters, ...changesIn(cells, CONDITION_PARAMETERS, base.parameters) },
      priceDate: dated && parseDate(dated.label.slice(words.priceDate.length, -1)),
      priceBands: readPriceBands(bandRows.filter((row) => PRICE_COLUMNS.some((key) => row.has(key)))),
    };
    onSheet(parameterSheet, () => checkedProfile({ ...base, parameters: profile.parameters }));
    onSheet(priceSheet, () => checkedProfile(profile));
    if (scores.length === 0 && reference.length === 0) return profile;
    const { groups, complete } = readScores(scores, base, reading);
    const counts = groups.flatMap(({ factors }) => factors.map(({ key }) => key)).filter(isCount);
    const leakFact = counts.find((key) => key === base.leakFact) ?? counts.find((key) => key !== 'pip');
    const tables = { groups, complete, leakFact, ...readCombinations(reference, groups, reading) };
    return onSheet(scoreSheet, () => checkedProfile({ ...profile, ...tables }));
  };

  const life = changesIn(named(LIFE_PREFIX, keysOf(LIFE_PARAMETERS)), LIFE_PARAMETERS);
  const hasLife = namedRows([parameterSheet ?? []].flat(), `${LIFE_PREFIX}pPlan${suffix}`, ['value']).length > 0;
  const rates = namedRows(grids, `${LIFE_PREFIX}rates${suffix}`, RATE_KEYS).filter((row) =>
    RATE_KEYS.some((key) => row.has(key)),
  );
  return {
    ...DEFAULT_SETTINGS,
    profiles: recordOf(KINDS, readProfile),
    life: hasLife ? lifeSettings(life, readRates(rates)) : DEFAULT_SETTINGS.life,
  };
}
