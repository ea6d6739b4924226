import { bilingual } from '../language';

const shared = bilingual(
  {
    distance: 'Расстояние от оси газопровода, м',
    casing: 'Длина кожуха, м',
    limit: 'Допустимый риск, 1/год',
    params: 'Методика (ключ method: gazprom или mchs) и её параметры',
    width: 'Длина здания вдоль трубы, м; заменяет ключ width из params',
  },
  {
    distance: 'Distance from the pipe’s axis, m',
    casing: 'Length of the casing, m',
    limit: 'Limit of risk, per year',
    params: 'The method (key method: gazprom or mchs) and its parameters',
    width: 'Length of the building along the pipe, m; replaces the key width of params',
  },
);
const { ru, en } = shared;

export const trunkHelp = bilingual(
  {
    'TRUNK.SCORE': {
      summary: 'Балльная оценка B участка магистрального газопровода по МЭОЧАГаз',
      args: {
        scores: '42 строки: код фактора (F11…F77) и балл от 0 до 10. Пустой балл Excel может передать как 0',
        weights: 'Свои веса p·q, по одному на строку scores',
      },
    },
    'TRUNK.RATE': {
      summary: 'Частота аварий по МЭОЧАГаз, на 1000 км в год',
      args: {
        score: 'Балльная оценка B',
        kRegion: 'Региональный коэффициент',
        kAge: 'Возрастной коэффициент',
        kCategory: 'Коэффициент категории участка',
        avg: 'Средняя частота аварий на 1000 км в год',
        scoreAvg: 'Балльная оценка среднестатистического участка',
      },
    },
    'MCHS.RATE': {
      summary: 'Частота разгерметизации по методике МЧС, на метр в год',
      args: {
        hole: '1 — прокол 20 мм, 2 — отверстие в 10 % диаметра, 3 — разрыв',
        diameter: 'Диаметр, мм',
        wall: 'Толщина стенки, мм',
        depth: 'Глубина заложения, м',
        params: 'Условия прокладки (по умолчанию все «нет») и коэффициенты',
        shielded: 'Труба в кожухе; заменяет ключ shielded из params',
      },
    },
    FLAME: {
      summary: 'Длина факела по методике МЧС, м',
      args: { flow: 'Расход газа, кг/с', factor: 'Множитель', exponent: 'Показатель степени при расходе' },
    },
    HARM: {
      summary: 'Вероятность поражения при пожаре в котловане (оценочная модель GASRISK)',
      args: {
        distance: 'Расстояние от пожара, м',
        r100: 'Радиус 100 % поражения, м',
        r1: 'Радиус 1 % поражения, м',
      },
    },
    RISK: {
      summary: 'Потенциальный риск у магистрального газопровода, 1/год (оценочная модель GASRISK)',
      args: {
        distance: ru.distance,
        casing: ru.casing,
        along: 'Смещение от середины кожуха вдоль трубы, м',
        params: ru.params,
        width: 'Длина здания вдоль трубы, м: риск берётся в его худшей точке; заменяет ключ width из params',
      },
    },
    'RISK.CASINGS': {
      summary: 'Потенциальный риск при нескольких кожухах, 1/год (оценочная модель GASRISK)',
      args: {
        distance: ru.distance,
        casings: 'Строка на кожух: положение середины и длина, м. Соприкасающиеся кожухи считаются одним',
        along: 'Положение середины здания вдоль трубы, м, от того же начала',
        params: ru.params,
        width: ru.width,
      },
    },
    CASING: {
      summary: 'Кратчайший кожух, при котором риск для здания допустим, м (оценочная модель GASRISK)',
      args: { distance: ru.distance, limit: ru.limit, params: ru.params, width: ru.width },
    },
    'CASING.ALL': {
      summary: 'Кратчайший кожух с серединой напротив первого здания, достаточный для всех зданий, м',
      args: {
        buildings: 'Строка на здание: расстояние от оси, длина вдоль трубы и положение середины вдоль трубы, м',
        limit: ru.limit,
        params: `${ru.params}; ключ width — для зданий с пустой или нулевой длиной`,
      },
    },
    SETBACK: {
      summary: 'Расстояние от оси напротив середины кожуха, с которого риск допустим, м (оценочная модель GASRISK)',
      args: {
        casing: ru.casing,
        limit: ru.limit,
        params: ru.params,
        width: ru.width,
        along: 'Смещение середины здания от середины кожуха вдоль трубы, м',
      },
    },
    KEEP: {
      summary: 'Возвращает свой аргумент. После перевода листа на встроенные формулы хранит его прежнее значение',
      args: { value: 'Исходное значение, по которому лист заметит, что зафиксированный результат устарел' },
    },
  },
  {
    'TRUNK.SCORE': {
      summary: 'Score B of a trunk-line section by МЭОЧАГаз',
      args: {
        scores: '42 rows of a factor’s code (F11…F77) and its score, 0 to 10. Excel may pass a blank score as 0',
        weights: 'Your own weights p·q, one for each row of scores',
      },
    },
    'TRUNK.RATE': {
      summary: 'Failure rate by МЭОЧАГаз, per 1000 km a year',
      args: {
        score: 'Score B',
        kRegion: 'Regional coefficient',
        kAge: 'Age coefficient',
        kCategory: 'Section category coefficient',
        avg: 'Average failure rate per 1000 km a year',
        scoreAvg: 'Score of the average section',
      },
    },
    'MCHS.RATE': {
      summary: 'Failure rate by the MChS method, per metre a year',
      args: {
        hole: '1 for a 20 mm puncture, 2 for a hole of 10 % of the diameter, 3 for a rupture',
        diameter: 'Diameter, mm',
        wall: 'Wall thickness, mm',
        depth: 'Depth of cover, m',
        params: 'Conditions of the pipe (all “no” by default) and coefficients',
        shielded: 'The pipe is cased; replaces the key shielded of params',
      },
    },
    FLAME: {
      summary: 'Flame length by the MChS method, m',
      args: { flow: 'Gas flow, kg/s', factor: 'Factor', exponent: 'Exponent of the flow' },
    },
    HARM: {
      summary: 'Probability of harm from a crater fire (GASRISK’s screening model)',
      args: { distance: 'Distance from the fire, m', r100: 'Radius of 100 % harm, m', r1: 'Radius of 1 % harm, m' },
    },
    RISK: {
      summary: 'Potential risk beside a trunk line, per year (GASRISK’s screening model)',
      args: {
        distance: en.distance,
        casing: en.casing,
        along: 'Offset from the casing’s centre along the pipe, m',
        params: en.params,
        width:
          'Length of a building along the pipe, m: the risk is that of its worst point; replaces the key width of params',
      },
    },
    'RISK.CASINGS': {
      summary: 'Potential risk with several casings laid, per year (GASRISK’s screening model)',
      args: {
        distance: en.distance,
        casings: 'A row for each casing: the position of its centre and its length, m. Casings that touch count as one',
        along: 'Position of the building’s middle along the pipe, m, from the same origin',
        params: en.params,
        width: en.width,
      },
    },
    CASING: {
      summary: 'Shortest casing that brings a building within the limit, m (GASRISK’s screening model)',
      args: { distance: en.distance, limit: en.limit, params: en.params, width: en.width },
    },
    'CASING.ALL': {
      summary: 'Shortest casing, centred on the first building, that is enough for all the buildings, m',
      args: {
        buildings: 'A row for each building: distance from the axis, length along the pipe, position of its middle, m',
        limit: en.limit,
        params: `${en.params}; the key width is for buildings whose length is empty or 0`,
      },
    },
    SETBACK: {
      summary: 'Distance from the casing’s centre at which risk falls to the limit, m (GASRISK’s screening model)',
      args: {
        casing: en.casing,
        limit: en.limit,
        params: en.params,
        width: en.width,
        along: 'Offset of the building’s middle from the casing’s centre along the pipe, m',
      },
    },
    KEEP: {
      summary: 'Returns its argument. Once a sheet is converted to native formulas, it holds the value it had',
      args: { value: 'An input, by which a sheet can tell that a fixed result has gone stale' },
    },
  },
);
