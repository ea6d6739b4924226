import { ANSWERS_BEHIND_PRINTED_MATCHES, type Departure } from '../../core/condition/published-example';
import { bilingual } from '../language';

export const exampleText = bilingual(
  {
    sheet: 'Сверка с примером',
    title: 'Сверка с опубликованным примером: Костерево, 12 января 2016 г.',
    reason:
      'воспроизведён опубликованный пример, см. лист «Сверка с примером». Числа повреждений и ответы в примере не напечатаны: они подобраны.',
    intro:
      'Книга повторяет пример вместе с его отступлениями от методики: они заданы заменами на листе «Исходные данные». Напечатаны только размеры трубы, давление и баллы; остальные ответы подобраны под баллы и на результат не влияют.',
    figures: 'Напечатано и вычислено',
    figure: 'Величина',
    printed: 'Напечатано',
    computed: 'В этой книге',
    agrees: 'Совпадает до знака',
    fromPrinted: 'По напечатанным исходным данным',
    notPrinted: 'не видно',
    recovered: 'Восстановленные знаки',
    recoveredHint:
      'Четыре числа напечатаны округлёнными. Недостающие знаки найдены по напечатанным итогам, поэтому независимая проверка — столбец «По напечатанным исходным данным».',
    printedScores: 'Напечатанные баллы и числа совпадений',
    factor: 'Фактор',
    printedScore: 'Напечатанный балл',
    combination: 'Сочетание с коэффициентом',
    printedMatches: 'Напечатанное число совпадений',
    departures: 'Семь отступлений примера от методики и результат, если исправить каждое по отдельности',
    departure: 'Отступление',
    columns: ['Балл', 'Коэфф.', 'P_{ав}^{тс}', 'P_{ав}^{пр}', 'R^{тс}, руб.', 'R^{пр}, руб.', 'Отношение', 'Состояние'],
    asPrinted: 'Пример как напечатан.',
  },
  {
    sheet: 'Example check',
    title: 'Check against the published example: Костерево, 12 January 2016',
    reason:
      'the published example is reproduced; see the Example check sheet. It prints no counts or answers: those here were chosen to fit.',
    intro:
      'This workbook repeats the example with its departures from the method, which are overrides on the Inputs sheet. Only the pipe’s size, its pressure and the scores are printed; the other answers were chosen to fit the scores, and do not affect the result.',
    figures: 'Printed and computed',
    figure: 'Figure',
    printed: 'Printed',
    computed: 'In this workbook',
    agrees: 'Agrees to the digit',
    fromPrinted: 'From the printed inputs',
    notPrinted: 'cut off',
    recovered: 'Recovered digits',
    recoveredHint:
      'Four numbers are printed rounded. Their missing digits were solved from the printed totals, so the independent check is the column “From the printed inputs”.',
    printedScores: 'Printed scores and counts of matches',
    factor: 'Factor',
    printedScore: 'Printed score',
    combination: 'Combination with coefficient',
    printedMatches: 'Printed matches',
    departures: 'The example’s seven departures from the method, and the result with each one put right',
    departure: 'Departure',
    columns: ['Score', 'Coeff.', 'P_{ав}^{тс}', 'P_{ав}^{пр}', 'R^{тс}, rub', 'R^{пр}, rub', 'Ratio', 'Condition'],
    asPrinted: 'The example as printed.',
  },
);

export const departureText = bilingual<Record<Departure | 'all', string>>(
  {
    'length-left-out': 'Вероятности утечек по трём прочим причинам посчитаны без протяжённости. Здесь она учтена.',
    'two-scores-after':
      'Балльная оценка после ремонта равна 0,365 в одной таблице и 0,178 в следующей. Здесь в обеих взята первая.',
    'score-too-high':
      'Из напечатанных баллов не получается 10,000; видимо, это число и 0,365 остались от таблицы, где все баллы равны 10. Здесь взято наибольшее возможное значение.',
    'ksv-against-matches':
      'Коэффициент 8,5 не следует из напечатанных чисел совпадений. Здесь взят тот, на который они указывают.',
    'matches-impossible': `Напечатанные числа совпадений невозможны для этой трубы: их дают ответы ${ANSWERS_BEHIND_PRINTED_MATCHES} (1 — да), по которым СКП не выявлены. Здесь коэффициент найден по тем же ответам, но с СКП и ростом ПИП, как в баллах.`,
    'pressure-band':
      'Давлению 0,3 МПа по таблице соответствует балл 3, а напечатано 6. Здесь разница вычтена из балльной оценки.',
    'headings-swapped':
      'В таблице риска переставлены заголовки ω_{пип}^{тс} и ω_{пип}^{пр}; напечатанные итоги от этого не зависят. Здесь показано, что выйдет, если поверить заголовкам.',
    all: 'Расчёт по методике без замен, при ответах с листа «Исходные данные».',
  },
  {
    'length-left-out': 'The three other leak probabilities leave out the length. Here it is included.',
    'two-scores-after':
      'The score after overhaul is 0.365 in one table and 0.178 in the next. Here both take the first.',
    'score-too-high':
      'The printed scores cannot give 10.000; it and 0.365 seem left over from a table with every score at 10. Here the score is the most they allow.',
    'ksv-against-matches':
      'The coefficient 8.5 does not follow from the printed matches. Here it is the one they point to.',
    'matches-impossible': `This pipe cannot have the printed matches: the answers ${ANSWERS_BEHIND_PRINTED_MATCHES} (1 is yes) give them, and say that no СКП was found. Here the coefficient comes from those answers with СКП and ПИП growth as the scores have them.`,
    'pressure-band':
      'A pressure of 0.3 MPa scores 3 by its band, and 6 is printed. Here the difference is taken off the score.',
    'headings-swapped':
      'The headings ω_{пип}^{тс} and ω_{пип}^{пр} are swapped in the risk table; the printed totals do not depend on that. Here is what trusting the headings gives.',
    all: 'The method with no override, on the answers of the Inputs sheet.',
  },
);
