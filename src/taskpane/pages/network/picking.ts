/** Takes a register, alone or with the files of its records. */
import type { Work } from '../../../core/work';
import { UserError } from '../../../i18n/errors';
import type { Lang } from '../../../i18n/language';
import { recordsPaneText } from '../../../i18n/records/pane';
import type { CompanySettings } from '../../../input/settings/company-settings';
import { tableFinder, type CompanyTableName } from '../../../study/sources';
import { savedRegisterIn } from '../../../input/saved-register';
import { firstRowsOf, type GridSource } from '../../../input/grid';
import { batchesOf } from '../../../input/table/read';
import type { Picked } from '../../tables/origin';
import type { NetworkState } from './evaluation';
import { OTHER_SOURCES, type OtherSourceName, type OtherSources } from './other-sources';

export type Sorted = Readonly<Partial<Record<CompanyTableName | OtherSourceName, Picked>>>;

/** A CSV file is a stream, which shows nothing until it is read. */
async function withFirstRows(grid: GridSource): Promise<GridSource> {
  if (firstRowsOf(grid).length === 0) for await (const cells of batchesOf(grid)) return { ...grid, cells };
  return grid;
}

/** By what each file holds. Of two registers, a network workbook is the earlier assessment. */
export async function sortFiles(files: readonly Picked[], settings: CompanySettings): Promise<Sorted> {
  const tableOn = tableFinder(settings);
  const beginnings = await Promise.all(files.map(({ grids }) => Promise.all(grids.map(withFirstRows))));
  const tables = beginnings.map((grids) => {
    if (savedRegisterIn(grids)) return 'previous';
    const found = grids.filter(({ hidden }) => !hidden).flatMap((grid) => tableOn(grid) ?? []);
    return found.includes('register') ? 'register' : (found[0] ?? 'register');
  });
  const names = tables.includes('register') ? tables : tables.map((name) => (name === 'previous' ? 'register' : name));
  const unclear = files.filter((_, index) => names.filter((name) => name === names[index]).length > 1);
  if (unclear.length === 0) return Object.fromEntries(names.map((name, index) => [name, files[index]]));
  throw new UserError((lang) => recordsPaneText[lang].unsorted(unclear.map(({ origin }) => origin.name).join(', ')));
}

/** Records go with their register, so those picked for another are let go, and the user is told. */
export async function takeSorted(
  sorted: Sorted,
  state: NetworkState,
  otherSources: OtherSources,
  lang: Lang,
  work: Work,
): ReturnType<NetworkState['load']> {
  const { register } = sorted;
  const earlier = (state.source?.origin ?? state.closed)?.name;
  const isOther = register !== undefined && earlier !== undefined && register.origin.name !== earlier;
  const dropped = isOther
    ? OTHER_SOURCES.flatMap((name) => (sorted[name] ? [] : (otherSources.now()[name]?.name ?? [])))
    : [];
  for (const name of OTHER_SOURCES)
    if (sorted[name] ?? (isOther && otherSources.now()[name])) otherSources.set(name, sorted[name]);
  if (isOther && otherSources.now().logFrom) otherSources.setLogFrom(undefined);
  const loaded = register ? await state.load(register, work) : {};
  return dropped.length > 0 ? { ...loaded, message: recordsPaneText[lang].dropped(dropped.join(', ')) } : loaded;
}
