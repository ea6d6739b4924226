/** Why a parameter file cannot be used. Values arrive already quoted. */
import { bilingual } from '../language';

export const settingsText = bilingual(
  {
    noVersion: (version: number) => `Не указана версия формата; добавьте "version": ${version}.`,
    version: (found: string, version: number) =>
      `Версия формата (version) ${found} неизвестна; эта версия GASRISK читает форматы с 1 по ${version}.`,
    unknownKey: (place: string) => `${place}: неизвестный ключ.`,
    missingKey: (place: string) => `${place}: значение не задано.`,
    wrongValue: (place: string, value: string, allowed: string) => `${place}: задано ${value}; допустимо: ${allowed}.`,
    tooManySignatures: (place: string, max: number) =>
      `${place}: на странице акта помещается не больше ${max} подписей.`,
    types: {
      string: 'текст в кавычках',
      number: 'число',
      boolean: 'true или false',
      date: 'дата, например "2026-01-31"',
      Array: 'список в квадратных скобках',
      Object: 'объект в фигурных скобках',
    } as Readonly<Record<string, string>>,
    factKey: (key: string) =>
      `Ключ фактора ${key} не подходит: нужны латинские буквы, цифры или _, первая — буква, и ключ не должен повторять параметр, результат или другой столбец реестра, даже в другом регистре.`,
  },
  {
    noVersion: (version) => `The format’s version is not stated; add "version": ${version}.`,
    version: (found, version) => `Format version ${found} is unknown; this GASRISK reads formats 1 to ${version}.`,
    unknownKey: (place) => `${place}: unknown key.`,
    missingKey: (place) => `${place}: no value given.`,
    wrongValue: (place, value, allowed) => `${place}: ${value} given; allowed: ${allowed}.`,
    tooManySignatures: (place, max) => `${place}: the Act’s page holds at most ${max} signatures.`,
    types: {
      string: 'text in quotes',
      number: 'a number',
      boolean: 'true or false',
      date: 'a date, such as "2026-01-31"',
      Array: 'a list in square brackets',
      Object: 'an object in braces',
    },
    factKey: (key) =>
      `The factor key ${key} will not do: it needs Latin letters, digits or _, a letter first, and must not repeat a parameter, a result or another register column, even in another case.`,
  },
);
