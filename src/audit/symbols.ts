/** Recognises the standard's symbols however they were typed: ω_скп^ср, ωсрскп, w скп ср, $B^{ср}$, 3пир. */
import { foldText } from './spot';

const LATIN = 'abcehkmoptxy';
const CYRILLIC = 'авсенкмортху';

/** The first letter, once look-alikes are folded into Cyrillic. P and p fold together; their indices tell them apart. */
// prettier-ignore
const BASES: Readonly<Record<string, string>> = {
  ω: 'omega', w: 'omega', ѡ: 'omega', в: 'B', к: 'k', l: 'L', т: 'T', р: 'p', n: 'n',
  з: 'cost', z: 'cost', 3: 'cost', у: 'damage', r: 'R', δ: 'share',
};

/** Indices by their spellings. The two failure kinds of every kind of pipeline are 1 and 2. */
// prettier-ignore
const INDICES: Readonly<Record<string, string>> = {
  скп: '1', сп: '1', кпг: '1', пип: '2', дсс: '2', пго: '2',
  ср: 'avg', ут: '', мп: 'mech', рс: 'weld', пр: 'pr', тс: 'tc', св: 'sv',
  гп: '', гн: '', уч: '', отс: '', тр: '', смр: '',
  заг: 'gas', взг: 'ignite', ав: 'av', м: 'm', σ: 'sum', ς: 'sum', '∑': 'sum', сум: 'sum',
  тд: 'diagnosis', пир: 'design', кр: 'overhaul',
};
const SPELLINGS = Object.keys(INDICES).sort((a, b) => b.length - a.length);

function splitIndices(text: string): string[] | undefined {
  if (text === '') return [];
  for (const spelling of SPELLINGS) {
    const rest = text.startsWith(spelling) ? splitIndices(text.slice(spelling.length)) : undefined;
    if (rest) return [INDICES[spelling] ?? '', ...rest];
  }
  return undefined;
}

const MAX_SYMBOL_LENGTH = 60;

/** The base and its telling indices in alphabetical order, such as `omega 1 avg`; undefined for any other text. */
export function symbolOf(text: string): string | undefined {
  if (text.length > MAX_SYMBOL_LENGTH) return undefined;
  const bare = foldText(
    text
      .replace(/\\omega/g, 'ω')
      .replace(/\\sigma/gi, 'σ')
      .replace(/[Δ∆]|\\delta(?=\s*T)/g, ''),
  )
    .replace(/(, |,(?=\d)|,? ?\(?(1\/|руб|rub|шт|тыс|млн)).*$/, '')
    .replace(/[\s.,()]/g, '')
    .replace(/[a-z]/g, (letter) => CYRILLIC[LATIN.indexOf(letter)] ?? letter);
  const base = BASES[bare.charAt(0)];
  const indices = base === undefined ? undefined : splitIndices(bare.slice(1));
  if (!indices || bare === '3') return undefined;
  return [base, ...indices.filter((index) => index !== '').sort()].join(' ');
}
