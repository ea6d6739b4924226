import { bilingual } from '../language';

/** The columns of ASSESS, in order. In English they are headed by these keys. */
export const ASSESS_HEADINGS = {
  id: '№ участка',
  row: 'Строка диапазона',
  state: 'Состояние',
  bgp: 'Bгп (расчёт)',
  ksv: 'kсв (расчёт)',
  bsv: 'Bсв',
  bgpAfter: 'Bгп после ремонта (расчёт)',
  pavTc: 'Pав тс',
  pavPr: 'Pав пр',
  rtc: 'Rтс, руб.',
  rpr: 'Rпр, руб.',
  ratio: 'Rтс / Rпр',
  stateMin: 'В лучшем случае',
  stateMax: 'В худшем случае',
  due: 'Срок очередной оценки',
  notes: 'Примечания',
};

export const assessFunctionText = bilingual(
  {
    skipped: (rows: string) => `Не считаются участками строки диапазона (группы, итоги, подписи): ${rows}.`,
    zeros:
      'В количествах или ответах есть нули, а Excel передаёт нулём и пустую ячейку. Чтобы отличить их, пишите ASSESS(диапазон&"").',
  },
  {
    skipped: (rows) => `These rows of the range are not taken for sections (groups, totals, notes): ${rows}.`,
    zeros:
      'Some counts or answers are zeros, and Excel passes a blank cell as zero too. To tell them apart, write ASSESS(range&"").',
  },
);
