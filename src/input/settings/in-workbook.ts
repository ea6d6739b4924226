/** Finds the settings in a workbook, which may hold templates, networks and the user's own sheets side by side. */
import type { IsoDate } from '../../core/dates';
import { groupBy, itemAt } from '../../core/lists';
import { isWhole, type Grid, type GridSource } from '../grid';
import type { CompanySettings } from './company-settings';
import { formatOneNetwork, isFormatOneRegister, formatOneTemplate } from './format-1';
import { readSettings } from './from-sheets';
import { NETWORK_PREFIX, SHEET_NAME, TEMPLATE_PREFIX } from './layout';
import { keyedTablesOn, namedRows, SettingsTables, templateError } from './tables';

const OWN_NAME = new RegExp(`^(${NETWORK_PREFIX}|${TEMPLATE_PREFIX}).*?(_\\d+)?$`);

/** The sheets that one build added, known by what their defined names start and end with. */
interface Build {
  readonly isNetwork: boolean;
  readonly suffix: string;
  readonly sheets: GridSource[];
}

const namesOn = ({ names }: GridSource): string[] => [...(names?.keys() ?? [])];

function buildsIn(sources: readonly GridSource[]): Build[] {
  const marked = sources.flatMap((sheet) => {
    const [, prefix, suffix = ''] = OWN_NAME.exec(namesOn(sheet).find((name) => OWN_NAME.test(name)) ?? '') ?? [];
    return prefix === undefined ? [] : { sheet, prefix, suffix };
  });
  return [...groupBy(marked, ({ prefix, suffix }) => prefix + suffix).values()].map((own) => {
    const { prefix, suffix } = itemAt(own, 0);
    return { isNetwork: prefix === NETWORK_PREFIX, suffix, sheets: own.map(({ sheet }) => sheet) };
  });
}

/** The sheet of parameters of a network of format 1, which had no names for its sheets of settings. */
function formatOneSheetOf({ sheets, suffix }: Build): GridSource | undefined {
  if (sheets.flatMap(namesOn).some((name) => name.includes(SHEET_NAME))) return undefined;
  return sheets.find(({ names }) => names?.has(`${NETWORK_PREFIX}errors${suffix}`));
}

function readKeyed(grids: readonly Grid[]): CompanySettings | undefined {
  const tables = grids.flatMap(keyedTablesOn);
  return tables.length > 0 ? readSettings(new SettingsTables(tables)) : undefined;
}

function readBuild(build: Build, sources: readonly GridSource[]): CompanySettings {
  const old = formatOneSheetOf(build);
  if (old) return formatOneNetwork(sources, old, build.suffix);
  return readSettings(new SettingsTables(build.sheets.filter(isWhole).flatMap(keyedTablesOn)));
}

function buildOf(sources: readonly GridSource[], builds: readonly Build[], sheetName?: string): Build | undefined {
  const sheet = sources.find(({ name }) => sheetName !== undefined && name === sheetName);
  if (!sheet) return undefined;
  const isOnly = builds.filter(formatOneSheetOf).length === 1;
  return builds.find((build) => {
    const old = formatOneSheetOf(build);
    return build.sheets.includes(sheet) || (old && isFormatOneRegister(sheet, old, isOnly));
  });
}

/**
 * The settings of the template or network that the sheet belongs to. For a sheet of the user's own they are those of the
 * workbook's last template, if it has one; with no sheet named, failing that, those of its last network.
 */
export function settingsIn(sources: readonly GridSource[], sheetName?: string): CompanySettings | undefined {
  const builds = buildsIn(sources).reverse();
  const build = buildOf(sources, builds, sheetName) ?? builds.find(({ isNetwork }) => !isNetwork);
  if (build) return readBuild(build, sources);
  // A template of format 1 had no defined names, and some formats of file drop them.
  const nameless = sources.filter(isWhole).filter((grid) => !builds.some(({ sheets }) => sheets.includes(grid)));
  const found = formatOneTemplate(nameless) ?? readKeyed(nameless);
  return found ?? (builds[0] && sheetName === undefined ? readBuild(builds[0], sources) : undefined);
}

export function requireSettingsIn(sources: readonly GridSource[]): CompanySettings {
  const settings = settingsIn(sources);
  if (!settings) throw templateError((text) => text.notATemplate);
  return settings;
}

/** The date of assessment of the network whose register this sheet is. */
export function assessmentDateIn(sources: readonly GridSource[], sheetName?: string): IsoDate | undefined {
  const build = buildOf(sources, buildsIn(sources), sheetName);
  if (!build?.isNetwork) return undefined;
  return namedRows(sources.filter(isWhole), `${NETWORK_PREFIX}asOf${build.suffix}`, ['asOf'])[0]?.value('asOf', {
    type: 'date',
    mayBeEmpty: true,
  });
}
