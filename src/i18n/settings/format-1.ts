/** The wording on the sheets of a network workbook of format 1, by which it is read. It never changes. */
import { bilingual } from '../language';

export const formatOneWords = bilingual(
  {
    kinds: {
      steel: 'Газопровод: стальной подземный',
      pe: 'Газопровод: полиэтиленовый',
      above: 'Газопровод: стальной надземный',
    },
    priceDate: 'Цены на ',
    scoreHeader: 'Группа, фактор',
    priceHeader: 'Диаметр до, мм',
    beyond: 'свыше',
    ifYes: ': да',
    assumed: 'допущение GASRISK',
    complete: 'Доли и баллы всех групп сверены',
    threshold: 'Порог',
    above: ': больше порога',
    below: ': меньше порога',
    orElse: ', или ',
    combination: 'Сочетание ',
    coefficients: 'сочетаний по порядку',
    count: 'целое число',
  },
  {
    kinds: {
      steel: 'Pipeline: steel underground',
      pe: 'Pipeline: polyethylene',
      above: 'Pipeline: steel above ground',
    },
    priceDate: 'Prices as of ',
    scoreHeader: 'Group, factor',
    priceHeader: 'Diameter up to and including',
    beyond: 'above',
    ifYes: ': yes',
    assumed: 'assumed by GASRISK',
    complete: 'The weights and scores of all groups are checked',
    threshold: 'Threshold',
    above: ': above the threshold',
    below: ': below the threshold',
    orElse: ', or ',
    combination: 'Combination ',
    coefficients: 'of the combinations, in order',
    count: 'a whole number',
  },
);
