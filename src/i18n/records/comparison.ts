/** The comparison with an earlier assessment. */
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { OVERRIDE_KEYS, UNKNOWN, type FactValue } from '../../core/condition/section';
import type { Change, ChangePart } from '../../core/records/comparison';
import { noteText } from '../condition/notes';
import { parameterTerms } from '../condition/parameters';
import { factTerms, overrideNames, withUnit } from '../condition/terms';
import { formatNumber } from '../format';
import { bilingual, type Lang } from '../language';

export const comparisonText = bilingual(
  {
    title: 'Изменения',
    since: (date: string) => `Сравнение с оценкой на ${date}`,
    none: 'Сравнивать пока не с чем. На шаге «Данные» откройте прошлогоднюю книгу сети: одну или вместе с новым реестром.',
    risk: 'Суммарный риск Σ R^{тс}, руб.',
    before: 'Было',
    after: 'Стало',
    parts: {
      sections: 'Новые и выбывшие участки',
      parameters: 'Цены и параметры',
      overhauls: 'Капитальные ремонты',
      facts: 'Прочие исходные данные',
    } satisfies Record<ChangePart, string>,
    partsHint: 'Каждая часть посчитана после предыдущих, поэтому вместе они дают всё изменение.',
    changes: 'Состояние изменилось',
    noChanges: 'Состояние не изменилось ни у одного участка.',
    causes: 'Причины',
    added: 'Новые участки',
    gone: 'Выбыли или не оценены',
    overhaul: 'капитальный ремонт',
    kind: 'вид газопровода',
    tables: 'таблицы методики',
    unknown: 'нет данных',
    waited: 'улучшение без ремонта',
    waitedCount: (count: string) =>
      `Участков, чьё состояние улучшилось без капитального ремонта: ${count}. Методика позволяет трубе «выздороветь» ожиданием: окно роста повреждений сдвигается. Без обоснования комиссии их акты остаются проектами.`,
    pastSheet: (date: string) => `Оценка ${date}`,
    pastHint: 'Оценка в том виде, как она была построена. С ней сравнивается следующая; не изменяйте этот лист.',
    damaged: (sheet: string) =>
      `Лист ${sheet} с прежней оценкой изменён, и сравнить с ней нельзя. Верните его из копии книги или удалите, чтобы оценить без сравнения.`,
    notANetwork: (file: string) => `${file} — не книга сети GASRISK, поэтому сравнить с ней нельзя.`,
    later: (file: string, date: string, asOf: string) =>
      `В книге ${file} оценка на ${date}, позже нынешней даты оценки, ${asOf}. Сравнить можно только с более ранней.`,
  },
  {
    title: 'Changes',
    since: (date) => `Compared with the assessment of ${date}`,
    none: 'There is nothing to compare with yet. Under Data, open last year’s network workbook: alone, or together with the new register.',
    risk: 'Total risk Σ R^{тс}, RUB',
    before: 'Before',
    after: 'Now',
    parts: {
      sections: 'Sections new and gone',
      parameters: 'Prices and parameters',
      overhauls: 'Overhauls',
      facts: 'Other facts',
    },
    partsHint: 'Each part is counted after those before it, so together they give the whole change.',
    changes: 'Changed state',
    noChanges: 'No section has changed its state.',
    causes: 'Causes',
    added: 'New sections',
    gone: 'Gone or not assessed',
    overhaul: 'overhaul',
    kind: 'kind of pipeline',
    tables: 'the method’s tables',
    unknown: 'unknown',
    waited: 'improved with no repair',
    waitedCount: (count) =>
      `Sections whose state improved with no overhaul: ${count}. The method lets a pipe recover by waiting, as its window of growth moves. Their Acts stay drafts until the commission gives a reason.`,
    pastSheet: (date) => `Assessment ${date}`,
    pastHint: 'The assessment as it was built. The next one is compared with it; do not change this sheet.',
    damaged: (sheet) =>
      `The sheet ${sheet} with the earlier assessment has been changed, so there is no comparing with it. Restore it from a copy of the workbook, or delete it to assess with no comparison.`,
    notANetwork: (file) => `${file} is not a GASRISK network workbook, so there is no comparing with it.`,
    later: (file, date, asOf) =>
      `The workbook ${file} holds an assessment of ${date}, later than this one’s date, ${asOf}. Only an earlier one can be compared with.`,
  },
);

export function describeFact(value: FactValue | undefined, lang: Lang): string {
  if (typeof value === 'number') return formatNumber(value, lang);
  if (typeof value === 'boolean') return noteText[lang][value ? 'yes' : 'no'];
  return value === UNKNOWN ? comparisonText[lang].unknown : '—';
}

export const hasWaited = ({ now }: Change): boolean => now.notes.some(({ code }) => code === 'improved-without-repair');

/** A fact, a parameter or an override comes with its value then and now. */
export function describeCauses(change: Change, lang: Lang): string {
  const { was, now, causes, parameters, isOverhauled } = change;
  const text = comparisonText[lang];
  const { kind, facts, overrides } = now.source.section;
  const moved = (name: string, from?: FactValue, to?: FactValue): string =>
    `${name}: ${describeFact(from, lang)} → ${describeFact(to, lang)}`;
  const describe = (key: string): string => {
    const parameter = PARAMETER_KEYS.find((own) => own === key);
    const override = OVERRIDE_KEYS.find((own) => own === key);
    if (parameter) {
      const { name, unit } = parameterTerms(parameter, kind, lang);
      return moved(withUnit(name, unit), ...parameters.map((own) => own[parameter]));
    }
    if (override) return moved(overrideNames[lang][override], was.section.overrides?.[override], overrides?.[override]);
    if (key === 'kind' || key === 'tables') return text[key];
    return moved(factTerms({ key }, lang).short, was.section.facts[key], facts[key]);
  };
  return [isOverhauled && text.overhaul, hasWaited(change) && text.waited, ...causes.map(describe)]
    .filter(Boolean)
    .join('; ');
}
