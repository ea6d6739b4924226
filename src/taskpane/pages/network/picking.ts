/** Takes whatever was picked: works out which of it is the register, and adds the rest to the files of records. */
import type { Work } from '../../../core/work';
import type { Lang } from '../../../i18n/language';
import { recordsPaneText } from '../../../i18n/records/pane';
import { savedRegisterIn } from '../../../input/saved-register';
import { TableError } from '../../../input/table/problems';
import { lenderAmong, tableFinder, withHead } from '../../../study/sources';
import type { Picked } from '../../tables/origin';
import type { NetworkState } from './evaluation';
import type { OtherSources } from './other-sources';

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

interface Taking {
  readonly state: NetworkState;
  readonly otherSources: OtherSources;
  readonly lang: Lang;
  readonly asRegister?: boolean;
}

/** A file of the list stays on it. One that is not surely a register displaces only a register that could not be read. */
async function registerAmong(picked: readonly Picked[], { state, otherSources }: Taking): Promise<Picked | undefined> {
  const current = (state.source?.origin ?? state.closed)?.name;
  const isListed = ({ origin }: Picked): boolean => otherSources.files.some((one) => one.origin.name === origin.name);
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
  register: Picked,
  { state, otherSources }: Taking,
  work: Work,
): ReturnType<NetworkState['load']> {
  const open = otherSources.files.flatMap(({ origin, table }) => ({
    name: origin.name,
    table,
    grids: otherSources.pickedAs(origin)?.grids ?? [],
  }));
  return state.load({ origin: register.origin, grids: register.grids, lender: lenderAmong(open)?.grids }, work);
}

/** Records go with their register, so those picked for another are let go, and the user is told. */
export async function takeFiles(
  picked: readonly Picked[],
  taking: Taking,
  work: Work,
): Promise<Awaited<ReturnType<NetworkState['load']>> & { register?: Picked }> {
  const { state, otherSources, lang, asRegister } = taking;
  const register = asRegister ? picked[0] : await registerAmong(picked, taking);
  const earlier = (state.source?.origin ?? state.closed)?.name;
  const isOther = register !== undefined && earlier !== undefined && register.origin.name !== earlier;
  const gone = isOther ? otherSources.files.map(({ origin }) => origin) : [];
  const others = picked.filter((one) => one !== register);
  if (isOther) otherSources.setLogFrom(undefined);
  otherSources.remove([...gone, ...(register ? [register.origin] : [])]);
  otherSources.add(others);
  const read = register ?? state.source;
  const loaded = read ? await loadWithLender(read, taking, work) : {};
  const dropped = gone.map(({ name }) => name).filter((name) => !picked.some(({ origin }) => origin.name === name));
  return {
    register,
    ...loaded,
    ...(dropped.length > 0 && { message: recordsPaneText[lang].dropped(dropped.join(', ')) }),
  };
}
