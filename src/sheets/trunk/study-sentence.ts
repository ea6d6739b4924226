/** One method's verdict as a live sentence; `describeVerdict` gives its value. */
import { itemAt, keysOf } from '../../core/lists';
import type { Method } from '../../core/trunk/parameters';
import { leadingBuildings } from '../../core/trunk/study';
import { studySheetText } from '../../i18n/trunk/sheets';
import {
  adviceNames,
  adviceText,
  describeVerdict,
  effectNames,
  MILLION,
  QUOTED_DECIMALS,
  studyText,
} from '../../i18n/trunk/study';
import { methodNames } from '../../i18n/trunk/terms';
import { numberText, phrase, type LiveText, concatenated, onlyIf } from '../common/live-text';
import { f, spanAll, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import type { Shown } from './study-results';

type Key = 'name' | 'casing' | 'cost' | 'moveCost' | 'advice' | 'move' | 'effect';
export type BuildingRow = Readonly<Record<Key, CellRef<number | string | null>>>;

/** The sentence on one building: its figures, then a line for each thing that can be said, of which one is filled. */
function addSentence(
  shown: Shown,
  label: string,
  cellOf: (key: Key) => Pick<LiveText, 'formula'> & Pick<CellRef, 'value'>,
): LiveText {
  const { working, integrals, lang } = shown;
  const part = (title: string, text: LiveText): LiveText =>
    working.part(`${label}: ${title}`, text, integrals.gate.note);
  const words = studyText[lang];
  const word = (key: Key, title: string): LiveText => part(title, { ...cellOf(key), value: String(cellOf(key).value) });
  const figure = (key: Key, title: string, divisor = 1): LiveText => {
    const { value, formula } = cellOf(key);
    const text = numberText(
      divisor === 1 ? formula : f`${formula}/${divisor}`,
      Number(value) / divisor,
      QUOTED_DECIMALS,
      lang,
    );
    return part(title, onlyIf(f`ISNUMBER(${formula})`, typeof value === 'number', text));
  };
  const { conclusion } = studySheetText[lang];
  const [name, advice, effect] = [word('name', words.name), word('advice', conclusion), word('effect', conclusion)];
  const [casing, move] = [figure('casing', words.shortest), figure('move', words.moveDistance)];
  const [cost, moveCost] = [figure('cost', words.cost, MILLION), figure('moveCost', words.moveCost, MILLION)];
  const said = (key: keyof typeof adviceText.ru, length: LiveText, on: LiveText, when: string): LiveText =>
    part(
      when,
      onlyIf(
        f`${on.formula}=${when}`,
        on.value === when,
        phrase(adviceText[lang][key], name, length, cost, moveCost, move),
      ),
    );
  const studied = numberText(integrals.casing, integrals.casing.value, QUOTED_DECIMALS, lang);
  const endangered = said('endangered', studied, effect, effectNames[lang].endangered);
  const advised = concatenated(
    keysOf(adviceNames[lang]).map((key) => said(key, casing, advice, adviceNames[lang][key])),
  );
  const formula = f`IF(${endangered.formula}="",${advised.formula},${endangered.formula})`;
  return part(conclusion, { value: endangered.value || advised.value, formula });
}

export function addVerdictSentence(shown: Shown, method: Method, rows: readonly BuildingRow[]): LiveText {
  const { study, working, integrals, lang } = shown;
  const [text, name] = [studySheetText[lang], methodNames[lang][method]];
  const value = describeVerdict(study, method, lang);
  const first = itemAt(rows, 0);
  const ofFirst = addSentence(shown, name, (key) => ({ value: first[key].value, formula: first[key] }));
  if (rows.length === 1) return { value, formula: ofFirst.formula };

  const { within } = effectNames[lang];
  const { nothing } = adviceNames[lang];
  const column = (key: Key, from = 0): Ref => spanAll(rows.slice(from).map((row) => row[key]));
  const firstNot = (key: Key, word: string, otherwise: Formula | number): Formula => {
    const [others, { [key]: top }] = [column(key, 1), first];
    const number = f`SUMPRODUCT(MIN(ROW(${others})-ROW(${top})+1+${rows.length}*(${others}=${word})))`;
    return f`IF(COUNTIF(${others},${word})<${rows.length - 1},${number},${otherwise})`;
  };
  const index = Math.max(...leadingBuildings(study, method));
  const other = working.add(text.otherBuilding(name), {
    value: index + 1,
    formula: firstNot('effect', within, firstNot('advice', nothing, 1)),
  });
  const ofOther = addSentence(shown, text.otherBuilding(name), (key) => ({
    value: itemAt(rows, index)[key].value,
    formula: f`INDEX(${column(key)},${other})`,
  }));
  const isFirstFine = f`AND(${first.advice}=${nothing},${first.effect}=${within})`;
  const both = f`IF(${isFirstFine},"",${ofFirst.formula}&" ")&${ofOther.formula}`;
  return working.part(
    text.method(name),
    { value, formula: f`IF(${other}=1,${ofFirst.formula},${both})` },
    integrals.gate.note,
  );
}
