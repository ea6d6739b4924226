/** The wording of the overhaul study, on sheets, in the pane and in the terminal. */
import type { OverhaulNote } from '../../core/overhaul/study';
import type { ParameterTerms } from '../condition/parameters';
import { bilingual } from '../language';
import { term } from '../life/terms';
import { RATE_UNIT } from './terms';

export const VOLUME_KEYS = ['share', 'x', 'limit', 'rate', 'kmNew', 'km'] as const;
export type VolumeKey = (typeof VOLUME_KEYS)[number];

export const volumeTerms = bilingual<Record<VolumeKey, ParameterTerms>>(
  {
    share: term('Доля ремонта', 'L_{р}'),
    x: term('Отсекаемая часть распределения,\n(L_{р} − L_{0}) / L_{р}', 'x'),
    limit: term('Граничная частота аварий', 'λ_{гр}', RATE_UNIT.ru),
    rate: term('Частота аварий в сети', 'λ_{ср}^{р}', RATE_UNIT.ru),
    km: term('Вместе с отремонтированным ранее', 'L_{р}·L', 'км'),
    kmNew: term('Объём новых работ', '(L_{р} − L_{0})·L', 'км'),
  },
  {
    share: term('Share overhauled', 'L_{р}'),
    x: term('Part of the distribution cut off,\n(L_{р} − L_{0}) / L_{р}', 'x'),
    limit: term('Limit rate', 'λ_{гр}', RATE_UNIT.en),
    rate: term('Accident rate of the network', 'λ_{ср}^{р}', RATE_UNIT.en),
    km: term('With what is already done', 'L_{р}·L', 'km'),
    kmNew: term('New work', '(L_{р} − L_{0})·L', 'km'),
  },
);

export const overhaulNoteText = bilingual<Record<OverhaulNote, string>>(
  {
    'done-changed':
      'Отремонтированная ранее доля отличается от принятой в статье. Частота аварий зависит только от отношения этой доли к доле ремонта, поэтому при малом значении любая цель выглядит дешёвой.',
    'share-is-done':
      'Доля ремонта равна отремонтированной ранее: новых работ нет, поэтому граничного значения нет, а частота аварий остаётся средней по закону Рэлея.',
    'past-minimum':
      'Плановая доля больше той, при которой частота аварий наименьшая: по этой модели дальнейший ремонт частоту не снижает, а повышает.',
  },
  {
    'done-changed':
      'The share overhauled earlier differs from the paper’s. The rate depends only on its ratio to the share overhauled, so a small value makes any target look cheap.',
    'share-is-done':
      'The share equals what was overhauled earlier: there is no new work, so there is no limit, and the rate stays at the mean of the Rayleigh law.',
    'past-minimum':
      'The planned share is past the one with the lowest rate: in this model, more overhaul no longer lowers the rate, but raises it.',
  },
);

export const overhaulReportText = bilingual(
  {
    title: 'Частота аварий в сети и объём капитального ремонта',
    method:
      'Модель В. И. Городниченко и В. Е. Грязина (2015) для магистральных газопроводов: частоты аварий участков подчиняются закону Рэлея, худшие участки ремонтируются первыми.',
    sheets: { main: 'Объём ремонта', figures: 'Графики ремонта', tables: 'Данные графиков', search: 'Поиск доли' },
    inputs: 'Исходные данные',
    incomplete: 'Исправьте исходные данные',
    plannedShare: 'Плановая доля ремонта (необязательно)',
    shareBelowDone: 'плановая доля меньше отремонтированной ранее',
    results: 'Результаты',
    volumes: { present: 'Без новых работ', needed: 'Для цели', planned: 'По плану', best: 'Наименьшая частота' },
    noLimit: 'нет',
    conclusion: 'Вывод',
    answers: {
      met: 'Цель достигнута без новых работ.',
      reachable: 'Цель достижима капитальным ремонтом. Его объём указан ниже.',
      unreachable: 'Цель недостижима одним капитальным ремонтом: она ниже наименьшей достижимой частоты аварий.',
      stale: 'Доля ремонта для цели устарела: она не соответствует исходным данным. Постройте листы заново.',
    },
    newWork: (km: string) => `Новых работ: ${km} км`,
    lowestRate: 'Наименьшая достижимая частота аварий',
    basis: 'Допущения и замечания к статье',
    bothWays:
      'Объём дан двумя способами: в выводе статьи вся доля считается новыми работами, а в её формуле доля включает отремонтированное ранее.',
    remarks: [
      'Частота аварий до ремонта и протяжённость сети в статье не приведены. Значения по умолчанию приняты в GASRISK: с ними получается объём, близкий к названному в статье («порядка 29 тыс. км»). Замените их данными своей сети.',
      'Частота аварий: σ·[√(π/2)·erf(u/√2) − u·x] + r·σ·x, где u = λ_{гр}/σ = √(−2 ln x). Первое слагаемое — интеграл из статьи. Второе — допущение GASRISK: статья называет долю аварий, остающуюся после ремонта, но формулы не даёт.',
      'Статья называет σ средней частотой, но в законе Рэлея это мода: среднее равно 1,2533·σ. Лишний множитель p_{i} в формуле плотности опущен.',
    ],
    figures: [
      'Рис. 1. Плотность частоты аварий без учёта ремонта',
      'Рис. 2. Плотность частоты аварий с учётом ремонта',
      'Рис. 3. Граничная частота аварий и доля ремонта',
      'Рис. 4. Частота аварий в сети и доля ремонта',
    ],
    figuresHint:
      'Расчётная точка — плановая доля; если она не задана — доля для цели, а при недостижимой цели — доля с наименьшей частотой.',
    rateAxis: 'Частота аварий на 1000 км в год',
    density: 'Плотность f(λ)',
    allSections: 'Все участки',
    kept: 'Без ремонта',
    cut: 'Граница на рис. 2',
    paperOnly: 'Без остаточных аварий',
    target: 'Цель',
    shown: 'Расчётная точка',
    searchTitle: 'Поиск доли ремонта делением отрезка пополам',
    searchHint:
      'Формулы для доли нет, поэтому отрезок от отремонтированной доли до доли с наименьшей частотой делится пополам. Результат — верхняя граница в последней строке.',
    searchColumns: ['Шаг', 'Нижняя граница', 'Верхняя граница', 'Середина', 'Частота аварий в середине'],
  },
  {
    title: 'A network’s accident rate against the volume of overhaul',
    method:
      'The model of V. I. Gorodnichenko and V. Ye. Gryazin (2015) for trunk pipelines: the accident rates of sections follow a Rayleigh law, and the worst sections are repaired first.',
    sheets: { main: 'Overhaul volume', figures: 'Overhaul charts', tables: 'Chart data', search: 'Share search' },
    inputs: 'Inputs',
    incomplete: 'Correct the inputs',
    plannedShare: 'Planned share (optional)',
    shareBelowDone: 'the planned share is below the share overhauled earlier',
    results: 'Results',
    volumes: { present: 'No new work', needed: 'For the target', planned: 'As planned', best: 'Lowest rate' },
    noLimit: 'none',
    conclusion: 'Conclusion',
    answers: {
      met: 'The target is met with no new work.',
      reachable: 'Overhaul can reach the target. Its volume is given below.',
      unreachable: 'The target cannot be reached by overhaul alone: it is below the lowest reachable rate.',
      stale: 'The share for the target is stale: it does not match the inputs. Build the sheets again.',
    },
    newWork: (km) => `${km} km of new work`,
    lowestRate: 'Lowest reachable accident rate',
    basis: 'Assumptions, and remarks on the paper',
    bothWays:
      'The volume is given both ways: the paper’s conclusion reads the whole share as new work, and its formula as including what was overhauled earlier.',
    remarks: [
      'The paper gives neither the rate before overhaul nor the network’s length. The defaults are assumed by GASRISK: they give a volume close to the paper’s “about 29 thousand km”. Replace them with your own network’s.',
      'The rate is σ·[√(π/2)·erf(u/√2) − u·x] + r·σ·x, where u = λ_{гр}/σ = √(−2 ln x). The first term is the paper’s integral. The second is assumed by GASRISK: the paper names the share of accidents that remains after repair, but gives no formula.',
      'The paper calls σ the average rate, but in the Rayleigh law it is the mode: the mean is 1.2533·σ. A stray factor p_{i} in its density is dropped.',
    ],
    figures: [
      'Fig. 1. Density of the accident rate, before overhaul',
      'Fig. 2. Density of the accident rate, with overhaul',
      'Fig. 3. The limit rate against the share overhauled',
      'Fig. 4. The network’s rate against the share overhauled',
    ],
    figuresHint:
      'The point shown is the planned share; with none given, the share for the target, or the one with the lowest rate if the target is out of reach.',
    rateAxis: 'Accidents per 1000 km a year',
    density: 'Density f(λ)',
    allSections: 'All sections',
    kept: 'Not repaired',
    cut: 'Limit in figure 2',
    paperOnly: 'With no residual accidents',
    target: 'Target',
    shown: 'Point shown',
    searchTitle: 'The search for the share, by bisection',
    searchHint:
      'The share has no closed form, so the span from the share already done to the one with the lowest rate is halved again and again. The result is the upper end in the last row.',
    searchColumns: ['Step', 'Lower end', 'Upper end', 'Middle', 'Rate at the middle'],
  },
);
