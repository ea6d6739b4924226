import { bilingual } from '../language';

export const assessFunctionHelp = bilingual(
  {
    ASSESS: {
      summary:
        'Оценивает весь реестр: заголовок и по строке результата на участок. Пишите ASSESS(диапазон&""), чтобы пустые ячейки не стали нулями',
      args: { register: 'Реестр вместе с заголовком', params: 'Свои значения параметров', lang: 'Язык результата' },
    },
  },
  {
    ASSESS: {
      summary:
        'Assesses a whole register: a header and one row of results per section. Write ASSESS(range&""), which keeps blanks blank',
      args: {
        register: 'The register with its header',
        params: 'Your own parameter values',
        lang: 'The language of the result',
      },
    },
  },
);

export const assessFunctionText = bilingual(
  {
    header: [
      '№ участка',
      'Строка диапазона',
      'Состояние',
      'Bгп (расчёт)',
      'kсв (расчёт)',
      'Bсв',
      'Bгп после ремонта (расчёт)',
      'Pав тс',
      'Pав пр',
      'Rтс, руб.',
      'Rпр, руб.',
      'Rтс / Rпр',
      'В лучшем случае',
      'В худшем случае',
      'Срок очередной оценки',
      'Примечания',
    ],
    skipped: (rows: string) => `Не считаются участками строки диапазона (группы, итоги, подписи): ${rows}.`,
    zeros:
      'В количествах или ответах есть нули, а Excel передаёт нулём и пустую ячейку. Чтобы отличить их, пишите ASSESS(диапазон&"").',
  },
  {
    header: [
      'id',
      'row',
      'state',
      'bgp',
      'ksv',
      'bsv',
      'bgpAfter',
      'pavTc',
      'pavPr',
      'rtc',
      'rpr',
      'ratio',
      'stateMin',
      'stateMax',
      'due',
      'notes',
    ],
    skipped: (rows) => `These rows of the range are not taken for sections (groups, totals, notes): ${rows}.`,
    zeros:
      'Some counts or answers are zeros, and Excel passes a blank cell as zero too. To tell them apart, write ASSESS(range&"").',
  },
);
