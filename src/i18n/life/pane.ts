import { bilingual } from '../language';

export const lifePageText = bilingual(
  {
    title: 'Остаточный ресурс',
    mode: 'Что оценить',
    modes: { section: 'Участок', table: 'Таблица', failures: 'Отказы' },
    incomplete: 'Заполните поля',
    incompleteHint: 'Вывод появится, когда заданы труба, условия и все четыре количества.',
    pipe: 'Труба и условия',
    damage: 'Выявленные повреждения',
    names: 'Название участка',
    parameters: 'Параметры метода',
    wrongParameters: 'Исправьте параметры метода.',
    lifeSections: 'Таблица участков',
    lifeSectionsHint:
      'Нужны столбцы: диаметр, стенка, населённый пункт, агрессивные грунты, блуждающие токи, утечки и три вида контактов «труба — земля». Подойдёт и реестр с этими столбцами.',
    failures: 'Записи об отказах',
    failuresHint:
      'Нужны столбцы: наработка, отказ (да или нет) и, по желанию, число объектов. Если журнал начат позже ввода труб в работу, нужен и возраст в начале наблюдения. Включайте и те объекты, которые работают без отказа: без них ресурс будет занижен.',
    needing: (count: string, all: string) => `Требуют диагностирования: ${count} из ${all}`,
  },
  {
    title: 'Residual life',
    mode: 'What to assess',
    modes: { section: 'Section', table: 'Table', failures: 'Failures' },
    incomplete: 'Fill in the fields',
    incompleteHint: 'The verdict appears once the pipe, its conditions and all four counts are given.',
    pipe: 'Pipe and conditions',
    damage: 'Damage found',
    names: 'Name of the section',
    parameters: 'Parameters of the method',
    wrongParameters: 'Correct the parameters of the method.',
    lifeSections: 'Table of sections',
    lifeSectionsHint:
      'Columns needed: diameter, wall, settlement, corrosive soil, stray currents, leaks and the three kinds of pipe-to-soil contact. A register with these columns will do.',
    failures: 'Failure records',
    failuresHint:
      'Columns needed: time in service, failed (yes or no) and optionally a count. If the log began after the pipes were laid, the age at entry is needed too. Include the items that are still running: without them the life comes out too short.',
    needing: (count, all) => `Need diagnostics: ${count} of ${all}`,
  },
);

export const overhaulPageText = bilingual({ title: 'Объём капремонта' }, { title: 'Overhaul volume' });
