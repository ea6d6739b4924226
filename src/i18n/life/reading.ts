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
      'Нужна либо таблица участков (диаметр, стенка, место прокладки, грунт, блуждающие токи, число утечек и повреждений покрытия), либо записи об отказах (наработка, был ли отказ и, по желанию, число труб и возраст в начале наблюдения).',
    calendarYear: (column: string, year: number) =>
      `«${column}»: ${year} — это календарный год, а нужен возраст. Вычтите год ввода в работу.`,
    unitsDiffer: (entry: string, time: string) =>
      `«${entry}» и «${time}» заданы в разных единицах; приведите их к одной.`,
    nothingAccepted: 'Ни одна строка таблицы не принята.',
  },
  {
    notSteel: (kind) =>
      `The pipeline is ${kindTerms.en[kind].name}, and residual life is for steel underground ones only.`,
    repeatedId: (id, row) => `Section ${id} is repeated in row ${row}; each row is assessed by itself.`,
    eitherTable:
      'Give either a table of sections (diameter, wall, location, soil, stray currents, counts of leaks and of coating damage) or failure records (time, whether it failed, and optionally a count and the age at entry).',
    calendarYear: (column, year) =>
      `“${column}”: ${year} is a calendar year, not an age. Subtract the year of commissioning.`,
    unitsDiffer: (entry, time) => `“${entry}” and “${time}” are in different units; bring them to one.`,
    nothingAccepted: 'No row of the table was accepted.',
  },
);
