/** What is said of a table of sections or of failure records as it is read. */
import type { Kind } from '../../core/condition/profile';
import { kindTerms } from '../condition/terms';
import { bilingual } from '../language';

export const lifeReadingText = bilingual(
  {
    notSteel: (kind: Kind) =>
      `Газопровод ${kindTerms.ru[kind].name}, а метод остаточного ресурса — только для стальных подземных.`,
    repeatedId: (id: string, row: number) =>
      `Участок ${id} повторяется в строке ${row}; каждая строка оценена отдельно.`,
    eitherTable:
      'Нужна либо таблица участков (diameter, wall, builtUp, corrosive, stray, leaks, contacts1, contacts2, contacts3), либо записи об отказах (time, failed и, по желанию, count).',
    nothingAccepted: 'Ни одна строка таблицы не принята.',
  },
  {
    notSteel: (kind) =>
      `The pipeline is ${kindTerms.en[kind].name}, and residual life is for steel underground ones only.`,
    repeatedId: (id, row) => `Section ${id} is repeated in row ${row}; each row is assessed by itself.`,
    eitherTable:
      'Give either a table of sections (diameter, wall, builtUp, corrosive, stray, leaks, contacts1, contacts2, contacts3) or failure records (time, failed and optionally count).',
    nothingAccepted: 'No row of the table was accepted.',
  },
);
