/** Group rows nest by what they tell: "Низкое давление" under "Северный участок" does not end that division. */
import { fold } from '../cells';
import { filledColumns, textOf, type Cells } from '../grid';
import { KIND_WORDS } from '../section-headings';
import { FILLER, stemPattern } from './heading-words';

const SETTLEMENT = /^((г|д|с|п|х|дер|пос|ст|мкр|р\. ?п)\.|(город|деревня|село|поселок|хутор|станица|пгт|микрорайон) )/;
const ORDINAL = /^(\d\d?(\.\d\d?)*|[IVX]+)[.)]?$/;
const TOPICS = {
  material: new RegExp(`${KIND_WORDS.pe}|${KIND_WORDS.steel}`),
  laying: new RegExp(`${KIND_WORDS.above}|${KIND_WORDS.underground}`),
  pressure: /давлени|категори|pressure|(^| )[всн]\/д($| )/,
  purpose: /распределительн|межпоселков|внутриквартальн|уличн|дворов|вводы/,
};
/** The words of captions that only sort pipelines into classes. */
const CLASS_WORD = stemPattern(
  `полиэт пэ$ пнд$ pe$ polyeth стал[ьи]$ стальн steel надз подз above ground$ underground buried прокладк исполнени материал
   давлени категори низк(ое|ого)$ средн(ее|его)$ высок(ое|ого)$ до$ свыше$ св$ мпа$ кпа$ кгс$ см$ pressure low$ medium$ high$
   распределительн межпоселков внутриквартальн уличн дворов вводы$ раздел [ivx]+$ .$`,
);

/** Any word beyond those makes the caption a name. */
function topicsOf(caption: string): string[] {
  const text = fold(caption);
  // In "ст. Северская", "ст." is not steel.
  const said = text.replace(SETTLEMENT, '');
  const topics = Object.entries(TOPICS).flatMap(([topic, words]) => (words.test(said) ? topic : []));
  const isClass = (text.match(/\p{L}+/gu) ?? []).every((word) => CLASS_WORD.test(word) || FILLER.test(word));
  return isClass && topics.length > 0 ? topics : [...topics, SETTLEMENT.test(text) ? 'settlement' : 'name'];
}

/** "Надземные газопроводы", but not "Надземный газопровод", which may be a section's name. */
export function namesClass(caption: string): boolean {
  const isName = topicsOf(caption).some((topic) => !(topic in TOPICS));
  return !isName && !/газопровод(?![а-я])/.test(fold(caption));
}

/** A group row's first cell, or the next where the first only numbers it. */
export function captionColumn(cells: Cells): number {
  const [first = 0, second] = filledColumns(cells);
  return second === first + 1 && ORDINAL.test(textOf(cells[first])) ? second : first;
}

/** Each caption of a run ends the innermost group on its own topic, and whatever lies inside that group. */
export function enterGroups(groups: readonly string[], run: readonly string[]): string[] {
  const open = groups.map(topicsOf);
  let kept = groups.length;
  for (const topics of run.map(topicsOf)) {
    const ended = open.map((own) => own.some((topic) => topics.includes(topic))).lastIndexOf(true);
    if (ended < 0) continue;
    open[ended] = [];
    kept = Math.min(kept, ended);
  }
  return [...groups.slice(0, kept), ...run];
}

/** The innermost name; failing that, the innermost settlement. */
export function divisionOf(groups: readonly string[]): string | undefined {
  const innermost = (topic: string): string | undefined =>
    groups.filter((group) => topicsOf(group).includes(topic)).pop();
  return innermost('name') ?? innermost('settlement');
}
