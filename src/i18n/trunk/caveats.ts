/** What every user of the trunk-line methods is told: the assumptions, and the source's misprints. */
import { bilingual } from '../language';

export const caveatText = bilingual(
  {
    screening:
      'Модели поражения — допущение GASRISK: в источнике зоны поражения только нарисованы. Расчёт даёт ' +
      'предварительную оценку и не заменяет аттестованного анализа риска. Нормативные минимальные расстояния действуют независимо от него.',
    source:
      'Источник: А. А. Швыряев, «Количественный анализ риска при обосновании проектных решений прокладки газопроводов методом „труба в трубе“».',
    assumptionsTitle: 'Допущения',
    assumptions: {
      size: 'Радиусы, длины пламени и расходы по умолчанию верны только для газопровода 1020 мм при 5,5 МПа.',
      gazprom:
        'СТО Газпром: вероятность поражения спадает от 0,99 на радиусе 100 % до 0,01 на радиусе 1 % по логнормальному закону. ' +
        'Струя излучает как пожар в котловане, равномерно распределённый по её длине. При аварии в кожухе горят две струи из его концов.',
      mchs: 'МЧС: пожар остаётся на месте отверстия. Горизонтальная струя поражает в своём секторе, вертикальная излучает как точечный источник.',
      corrections:
        'Поправочные коэффициенты МЧС в источнике только названы. Принятые значения воспроизводят все шесть его частот, ' +
        'но с официальным текстом приказа № 404 и заменившего его с 1 января 2025 г. приказа № 533 полностью не сверены.',
      agreement:
        'Обе модели выбраны с оглядкой на выводы источника, поэтому согласие с ним не служит их подтверждением.',
    },
    misprintsTitle: 'Опечатки источника',
    misprints: {
      factor: 'В источнике вклад фактора F72 при балле 5,6 напечатан как 0,06; по его же весам он равен 0,042.',
      shares: 'Доли пожара в котловане и струй напечатаны как 0,5 и 0,6, что в сумме даёт 1,1. Принято 0,5 и 0,5.',
      diameter:
        'Частоты МЧС, напечатанные в источнике, получаются при диаметре 530 мм, хотя в задаче 1020 мм. При 1020 мм частота разрывов равна 2,04·10⁻⁹, а не 3,70·10⁻⁹ 1/(м·год).',
    },
  },
  {
    screening:
      'The harm models are GASRISK’s own assumption: the source only pictures the harm zones. The result is a ' +
      'screening estimate and no substitute for a certified risk study. Legal minimum distances apply whatever it says.',
    source: 'Source: A. A. Shvyryaev’s slides on quantitative risk analysis for “pipe in pipe” design (in Russian).',
    assumptionsTitle: 'Assumptions',
    assumptions: {
      size: 'The default radii, flame lengths and flows hold only for a 1020 mm line at 5.5 MPa.',
      gazprom:
        'Gazprom: harm falls log-normally from 0.99 at the 100 % radius to 0.01 at the 1 % radius. ' +
        'A jet radiates like the crater fire spread evenly along it. A rupture in the casing burns as two jets from its ends.',
      mchs: 'MChS: a fire stays where its hole is. A horizontal jet harms within its sector, and a vertical one radiates as a point source.',
      corrections:
        'The source names the MChS corrections without values. The values here reproduce all six of its rates, ' +
        'but were not fully checked against the official text of order 404, or of order 533, which replaced it on 1 January 2025.',
      agreement:
        'Both models were chosen knowing the source’s conclusions, so agreeing with it does not validate them.',
    },
    misprintsTitle: 'Misprints in the source',
    misprints: {
      factor: 'Factor F72 with a score of 5.6 is printed as contributing 0.06; the source’s own weights give 0.042.',
      shares:
        'The shares of crater fires and jets are printed as 0.5 and 0.6, which sum to 1.1. Both are taken as 0.5.',
      diameter:
        'The source’s MChS rates come out for a diameter of 530 mm, though the problem states 1020 mm. At 1020 mm ruptures occur at 2.04·10⁻⁹ per metre a year, not 3.70·10⁻⁹.',
    },
  },
);
