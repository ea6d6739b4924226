/** The wording of the residual-life sheets, which the pane and the command share. Numbers arrive as text. */
import { bilingual } from '../language';

/** The decimals of a probability and of years inside a sentence. */
export const REASON_DECIMALS = { p: 6, life: 2 } as const;

export const lifeSheetText = bilingual(
  {
    title: 'Остаточный ресурс стального подземного газопровода',
    tableTitle: 'Остаточный ресурс стальных подземных газопроводов',
    method: 'Оценка по статистическим данным (распределение Вейбулла), метод ГИПК «ГАЗ-ИНСТИТУТ».',
    sheets: {
      main: 'Остаточный ресурс',
      sections: 'Ресурс по участкам',
      curve: 'Кривая надёжности',
      parameters: 'Параметры ресурса',
      rates: 'Удельные параметры',
    },
    inputs: 'Исходные данные',
    id: 'Участок',
    place: 'Место прокладки',
    damage: 'Повреждения и параметр потока отказов',
    damageColumns: ['Вид повреждения', 'Обозначение', 'Количество k, шт.', 'Удельный параметр', 'Вклад в λ'],
    total: 'Параметр потока отказов участка, λ = Σ k·λ_{i}',
    calculation: 'Расчёт',
    factor: 'Множитель к первой строке таблицы',
    factorHow: 'отношение D/s трубы к D/s первой строки',
    shapeHow: 'наибольший из применимых',
    conclusion: 'Вывод',
    abovePlan: (years: string, p: string, pPlan: string, life: string) =>
      `Надёжность в конце срока P(${years}) = ${p} выше плановой ${pPlan}. Остаточный ресурс в годах: ${life}.`,
    notAbovePlan: (years: string, p: string, pPlan: string, life: string) =>
      `Надёжность в конце срока P(${years}) = ${p} не выше плановой ${pPlan}. Остаточный ресурс в годах: ${life}.`,
    noDamage:
      'Утечек и контактов «труба — земля» не выявлено, λ = 0: метод не ограничивает срок службы. Это не отменяет плановых обследований.',
    extrapolatedNote:
      'Этого типоразмера нет в таблице: удельные параметры экстраполированы по отношению диаметра к толщине стенки (допущение GASRISK).',
    extrapolatedMark: '* Типоразмер вне таблицы: экстраполяция (допущение GASRISK).',
    extrapolationRule:
      'Допущение GASRISK: для типоразмера, которого нет в таблице, первая строка умножается на отношение D/s трубы к D/s этой строки (D — диаметр, s — толщина стенки). Такой расчёт помечается словом «экстраполяция».',
    scope:
      'Метод учитывает число повреждений, но не протяжённость и не возраст участка: результат зависит от того, как газопровод разбит на участки. Ресурс отсчитывается от даты оценки.',
    chart: 'Надёжность P(t) и плановый уровень',
    time: 'Время от даты оценки, лет',
    reliability: 'Надёжность P(t)',
    planLevel: 'Плановый уровень',
    termLine: 'Конец срока T',
    horizon: 'Длина оси времени, лет',
    curve: (place: string) => `Кривая ${place}`,
    parametersTitle: 'Параметры метода остаточного ресурса',
    ratesTitle: 'Удельные параметры потока отказов на одно повреждение',
    ratesHint: 'Значения можно менять. Свои типоразмеры вписывайте в пустые строки, заполняя все шесть ячеек.',
    ownRow: 'строка пользователя',
    repeatedSize: 'этот типоразмер уже есть в таблице',
    wallTooThick: 'толщина стенки больше трети диаметра',
    observed: {
      heading: 'Интенсивность отказов по своей статистике (справочно, для новых строк)',
      failed: 'Число отказавших элементов Δn',
      working: 'Число работоспособных элементов N_{р}',
      period: 'Промежуток времени Δt, лет',
      rate: 'Интенсивность отказов Δn / (N_{р}·Δt), 1/год',
    },
    criterion: (years: string, pPlan: string) =>
      `Диагностирование не требуется, если надёжность в конце срока P(${years}) выше плановой ${pPlan}.`,
    summary: 'Итоги',
    sectionCount: 'Всего участков',
    extrapolatedCount: 'Участков с экстраполированными удельными параметрами',
    wrongCount: 'Без вывода из-за ошибок ввода',
    refusedCount: 'Строк исходной таблицы не принято',
    shortest: 'Участки с наименьшим ресурсом',
    curveColumn: 'Кривая',
    number: '№',
    part: (symbol: string) => `Вклад в λ: k·${symbol}`,
  },
  {
    title: 'Residual life of a steel underground gas pipeline',
    tableTitle: 'Residual life of steel underground gas pipelines',
    method: 'An estimate from statistics (the Weibull distribution), by the method of ГИПК «ГАЗ-ИНСТИТУТ».',
    sheets: {
      main: 'Residual life',
      sections: 'Life by section',
      curve: 'Reliability curve',
      parameters: 'Life parameters',
      rates: 'Unit rates',
    },
    inputs: 'Inputs',
    id: 'Section',
    place: 'Place',
    damage: 'Damage and the failure rate',
    damageColumns: ['Kind of damage', 'Symbol', 'Count k', 'Unit rate', 'Part of λ'],
    total: 'Failure rate of the section, λ = Σ k·λ_{i}',
    calculation: 'Calculation',
    factor: 'Factor on the first row of the table',
    factorHow: 'the pipe’s D/s over the first row’s',
    shapeHow: 'the largest that applies',
    conclusion: 'Conclusion',
    abovePlan: (years, p, pPlan, life) =>
      `Reliability at the end of the term, P(${years}) = ${p}, is above the planned ${pPlan}. The residual life is ${life} years.`,
    notAbovePlan: (years, p, pPlan, life) =>
      `Reliability at the end of the term, P(${years}) = ${p}, is not above the planned ${pPlan}. The residual life is ${life} years.`,
    noDamage:
      'No leaks or pipe-to-soil contacts were found, so λ = 0 and the method sets no limit to the life. Scheduled surveys still apply.',
    extrapolatedNote:
      'The table lacks this size: its unit rates are extrapolated by the ratio of diameter to wall (assumed by GASRISK).',
    extrapolatedMark: '* A size that the table lacks: extrapolated (assumed by GASRISK).',
    extrapolationRule:
      'Assumed by GASRISK: for a size that the table lacks, its first row is multiplied by the pipe’s D/s over that row’s D/s (D is the diameter, s the wall). Such a result is marked “extrapolated”.',
    scope:
      'The method counts damage, but not the section’s length or age: the result depends on how a pipeline is cut into sections. The life is counted from the date of assessment.',
    chart: 'Reliability P(t) against the planned level',
    time: 'Years from the assessment',
    reliability: 'Reliability P(t)',
    planLevel: 'Planned level',
    termLine: 'End of the term T',
    horizon: 'Length of the time axis, years',
    curve: (place) => `Curve ${place}`,
    parametersTitle: 'Parameters of the residual-life method',
    ratesTitle: 'Unit failure rates, for one damage',
    ratesHint: 'The values may be changed. Put your own sizes in the empty rows, filling in all six cells.',
    ownRow: 'the user’s row',
    repeatedSize: 'this size is already in the table',
    wallTooThick: 'the wall is thicker than a third of the diameter',
    observed: {
      heading: 'Failure rate from your own statistics (an aid for new rows)',
      failed: 'Elements that failed, Δn',
      working: 'Elements still working, N_{р}',
      period: 'Period Δt, years',
      rate: 'Failure rate Δn / (N_{р}·Δt), 1/year',
    },
    criterion: (years, pPlan) =>
      `No diagnostics is needed where reliability at the end of the term, P(${years}), is above the planned ${pPlan}.`,
    summary: 'Totals',
    sectionCount: 'Sections in all',
    extrapolatedCount: 'Sections with extrapolated unit rates',
    wrongCount: 'With no verdict, for input errors',
    refusedCount: 'Rows of the source table refused',
    shortest: 'Sections with the shortest life',
    curveColumn: 'Curve',
    number: 'No.',
    part: (symbol) => `Part of λ: k·${symbol}`,
  },
);
