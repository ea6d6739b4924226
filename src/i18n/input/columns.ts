/** The register's columns other than facts, which `condition/terms` names. */
import { bilingual } from '../language';

/** What a cell may say, in words that read back. */
export const choiceWords = bilingual(
  {
    kind: 'стальной подземный, полиэтиленовый, надземный',
    material: 'сталь, полиэтилен',
    laying: 'подземный, надземный',
    categories: { low: 'низкое', medium: 'среднее', high2: 'высокое II', high1: 'высокое I' },
  },
  {
    kind: 'steel underground, polyethylene, above ground',
    material: 'steel, polyethylene',
    laying: 'underground, above ground',
    categories: { low: 'low', medium: 'medium', high2: 'high II', high1: 'high I' },
  },
);

export const ownParameter = bilingual('Свой параметр участка', 'The section’s own parameter');

export const columnLabels = bilingual(
  {
    id: '№ участка',
    place: 'Место прокладки',
    division: 'Подразделение',
    kind: 'Вид газопровода',
    material: 'Материал трубы',
    laying: 'Способ прокладки',
    commissioned: 'Дата ввода в эксплуатацию',
    lastAssessed: 'Дата последней оценки',
    bgp: 'Балльная оценка, принятая комиссией',
    ksv: 'Коэффициент kсв, принятый комиссией',
    bgpAfter: 'Оценка после ремонта, принятая комиссией',
    bgpAfterRepairs: 'Оценка после ремонта для затрат, принятая комиссией',
    reason: 'Обоснование комиссии',
    pressureCategory: 'Давление задано категорией',
    pinned: 'Закрепить в плане',
    excluded: 'Исключить из плана',
    leaks: 'Утечки',
    contacts1: 'Контакты с грунтом без коррозии',
    contacts2: 'Контакты с коррозией до 30 % стенки',
    contacts3: 'Контакты с коррозией свыше 30 % стенки',
  },
  {
    id: 'Section id',
    place: 'Place',
    division: 'Division',
    kind: 'Kind of pipeline',
    material: 'Pipe material',
    laying: 'Laying',
    commissioned: 'Commissioned',
    lastAssessed: 'Last assessed',
    bgp: 'Score set by the commission',
    ksv: 'Joint-influence coefficient set by the commission',
    bgpAfter: 'Score after overhaul set by the commission',
    bgpAfterRepairs: 'Score after overhaul for repair costs set by the commission',
    reason: 'Commission’s reason',
    pressureCategory: 'Pressure given as a category',
    pinned: 'Pinned to the plan',
    excluded: 'Excluded from the plan',
    leaks: 'Leaks',
    contacts1: 'Soil contacts without corrosion',
    contacts2: 'Contacts with corrosion up to 30 % of the wall',
    contacts3: 'Contacts with corrosion over 30 % of the wall',
  },
);
