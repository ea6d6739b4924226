import { bilingual } from '../../language';

const answerArgs = bilingual(
  {
    answers: 'Ответы участка в порядке таблицы совместного влияния; без reference их 17',
    reference:
      'Эталонные ответы (да или нет): строка на каждый ответ, столбец на каждое сочетание. По умолчанию таблица для стальных подземных газопроводов',
  },
  {
    answers: 'The section’s answers in the order of the joint-influence table; 17 unless reference is given',
    reference:
      'Reference answers (yes or no): a row per answer, a column per combination. By default the table for steel underground pipelines',
  },
);

export const scoreHelp = bilingual(
  {
    SCORE: {
      summary: 'Балл b фактора. Верхняя граница входит в интервал',
      args: {
        factor: 'Ключ фактора (length, skp, stray…) или его название. Если задан bands, подойдёт любой текст',
        value:
          'Значение фактора: км, мм, МПа, количество либо да или нет. Для ПИП берите больший из баллов pip и water',
        bands:
          'Свои интервалы, два столбца: верхняя граница и балл. В последней строке вместо границы можно поставить ∞',
      },
    },
    BGP: {
      summary: 'Балльная оценка Bгп = Σ α·β·b по трём столбцам одной высоты',
      args: {
        alpha: 'Доли групп α. Пустая ячейка или 0 продолжает группу выше, как объединённая ячейка',
        beta: 'Доли факторов β. Строка с пустой или нулевой β пропускается',
        score: 'Баллы b, от 0 до 10',
        total: 'Чему должна быть равна сумма α·β. По умолчанию 1 или, как в опубликованной таблице, 0,845',
      },
    },
    MATCHES: { summary: 'Число совпадений ответов с каждым эталонным столбцом, в строку', args: answerArgs.ru },
    KSV: {
      summary:
        'Коэффициент совместного влияния kсв. При равном числе совпадений берётся более опасный столбец (допущение GASRISK)',
      args: {
        ...answerArgs.ru,
        coefficients: 'kсв каждого столбца, по возрастанию. По умолчанию шесть опубликованных значений',
      },
    },
  },
  {
    SCORE: {
      summary: 'A factor’s score b. A band includes its upper edge',
      args: {
        factor: 'The factor’s key (length, skp, stray…) or its name. Any text will do when bands is given',
        value:
          'The factor’s value: km, mm, MPa, a count, or yes or no. For coating faults take the larger of the pip and water scores',
        bands: 'Your own bands in two columns, upper edge and score. The last row may have ∞ for its edge',
      },
    },
    BGP: {
      summary: 'The score Bгп = Σ α·β·b over three columns of equal height',
      args: {
        alpha: 'Group weights α. A blank or 0 continues the group above, as a merged cell does',
        beta: 'Factor weights β. A row whose β is blank or 0 is skipped',
        score: 'Scores b, from 0 to 10',
        total: 'What α·β must sum to. By default 1 or, as in the published table, 0.845',
      },
    },
    MATCHES: { summary: 'How many answers agree with each reference column, in a row', args: answerArgs.en },
    KSV: {
      summary:
        'The joint-influence coefficient kсв. A tie goes to the more severe column, which is GASRISK’s assumption',
      args: { ...answerArgs.en, coefficients: 'kсв of each column, ascending. By default the six published values' },
    },
  },
);
