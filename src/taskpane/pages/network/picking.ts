/** Takes whatever was picked: works out which of it is the register, and adds the rest to the files of records. */
import type { Work } from '../../../core/work';
import { savedRegisterIn } from '../../../input/saved-register';
import { TableError } from '../../../input/table/read';
import { lenderAmong, tableFinder, withHead } from '../../../study/sources';
import type { Origin, Picked } from '../../tables/origin';
import type { NetworkState, SharedNetwork } from './shared';

/** From the likeliest register to the least. */
const CONTENTS = ['register', 'network', 'likeRegister', 'unknown', 'records'] as const;
type Content = (typeof CONTENTS)[number];

async function contentOf({ grids }: Picked, { settings }: NetworkState): Promise<Content> {
  const sheets = await Promise.all(grids.filter(({ hidden }) => !hidden).map(withHead));
  if (sheets.some((sheet) => savedRegisterIn([sheet]))) return 'network';
  const found = sheets.map(tableFinder(settings));
  const register = found.filter(({ suggested }) => suggested === 'register');
  if (register.length > 0) return register.some(({ isSure }) => isSure) ? 'register' : 'likeRegister';
  return found.some(({ suggested }) => suggested) ? 'records' : 'unknown';
}

/** A file of the list stays on it. One that is not surely a register displaces only a register that could not be read. */
export async function registerAmong(
  picked: readonly Picked[],
  { state, otherSources }: SharedNetwork,
): Promise<Picked | undefined> {
  const current = (state.source?.origin ?? state.closed)?.name;
  const isListed = ({ origin }: Picked): boolean => otherSources.files().some((one) => one.origin.name === origin.name);
  const contents = new Map<Picked, number>();
  for (const one of picked) if (!isListed(one)) contents.set(one, CONTENTS.indexOf(await contentOf(one, state)));
  const [[best, rank] = [undefined, Infinity]] = [...contents].sort(([, a], [, b]) => a - b);
  const namesake = picked.find(({ origin }) => origin.name === current);
  if (namesake && (contents.get(namesake) === rank || rank > CONTENTS.indexOf('network'))) return namesake;
  const isWanting = current === undefined || state.error instanceof TableError;
  return rank <= CONTENTS.indexOf(isWanting ? 'unknown' : 'network') ? best : undefined;
}

/** Reads the register again, with the settings of the network workbook that is now among its files. */
export function loadWithLender(
  { origin, grids }: Picked,
  { state, otherSources: { files, opened } }: SharedNetwork,
  work: Work,
): ReturnType<NetworkState['load']> {
  const open = files().map(({ origin: { name }, table }) => ({ name, table, grids: opened.get(name)?.grids ?? [] }));
  return state.load({ origin, grids, lender: lenderAmong(open)?.grids }, work);
}

/** Each file replaces its namesake. Records go with their register, so those of another are let go: it returns their names. */
export function listBeside(
  register: Picked | undefined,
  picked: readonly Picked[],
  { state, otherSources }: SharedNetwork,
): string[] {
  const earlier = (state.source?.origin ?? state.closed)?.name;
  const isOther = register !== undefined && earlier !== undefined && register.origin.name !== earlier;
  const gone = isOther ? otherSources.files().map(({ origin }) => origin.name) : [];
  const others = picked.filter((one) => one !== register);
  const originOf = (name: string): Origin | undefined => others.find((one) => one.origin.name === name)?.origin;
  const staying = isOther ? [] : otherSources.files().filter(({ origin }) => origin.name !== register?.origin.name);
  const fresh = others.filter(({ origin }) => !staying.some((one) => one.origin.name === origin.name));
  const renewed = staying.map((one) => ({ ...one, origin: originOf(one.origin.name) ?? one.origin }));
  for (const one of others) if (one.origin.from === 'file') otherSources.opened.set(one.origin.name, one);
  const files = [...renewed, ...fresh.map(({ origin }) => ({ origin }))];
  otherSources.change(isOther ? { files, logFrom: undefined } : { files });
  return gone.filter((name) => !picked.some(({ origin }) => origin.name === name));
}
