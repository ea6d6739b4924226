import { bilingual } from '../language';

export const trunkPageTitle = bilingual('Магистраль и кожух', 'Trunk line and casing');
export const trunkPageSummary = bilingual(
  'Частота аварий, поле риска и кратчайший кожух',
  'Failure rate, risk field and the shortest casing',
);

export const trunkPaneText = bilingual(
  {
    casingOf: (length: number) => `Нужен кожух ${length} м`,
    overLimit: (count: number, total: number) => `Риск выше допустимого: ${count} из ${total}`,
    servesAll: (length: number) => `Кожух ${length} м защищает все здания`,
    noResult: 'Нет результата',
    fixFields: 'Заполните или исправьте поля.',
    buildings: 'Здания',
    name: 'Название',
    distance: 'От оси, X',
    width: 'Длина',
    along: 'Положение',
    moveCost: 'Перенос',
    add: 'Добавить здание',
    remove: 'Убрать',
    removed: (name: string) => `Убрано здание «${name}».`,
    fromTable: 'Из таблицы',
    map: 'Поле риска',
    shortest: 'Кратчайший',
    forAll: (length: number) => `Для всех: ${length} м`,
    savePicture: 'Сохранить рисунок',
    drawing: 'Рисуется карта',
    charts: 'Графики',
    settings: 'Методика, риск и стоимость',
    scored: 'Частота аварий по МЭОЧАГаз',
    scores: 'Баллы 42 факторов',
    scoresHint:
      'Заполненный столбец заменяет заданную выше оценку B. Оцените все 42 фактора или оставьте столбец пустым.',
    clear: 'Очистить баллы',
    cleared: 'Баллы очищены.',
    byCause: 'Частота аварий по методике МЧС',
    coefficients: 'Коэффициенты и доли причин',
    fires: (method: string) => `Параметры риска: ${method}`,
    caveats: 'Допущения и опечатки источника',
    fileName: 'Кожух',
    pictureName: 'Поле риска',
  },
  {
    casingOf: (length) => `A casing of ${length} m`,
    overLimit: (count, total) => `Over the limit: ${count} of ${total}`,
    servesAll: (length) => `A casing of ${length} m serves all`,
    noResult: 'No result',
    fixFields: 'Fill in or correct the fields.',
    buildings: 'Buildings',
    name: 'Name',
    distance: 'From the axis, X',
    width: 'Length',
    along: 'Position',
    moveCost: 'Moving',
    add: 'Add a building',
    remove: 'Remove',
    removed: (name) => `“${name}” is removed.`,
    fromTable: 'From a table',
    map: 'Risk field',
    shortest: 'Shortest',
    forAll: (length) => `For all: ${length} m`,
    savePicture: 'Save the picture',
    drawing: 'Drawing the map',
    charts: 'Charts',
    settings: 'Method, limit and cost',
    scored: 'Failure rate by МЭОЧАГаз',
    scores: 'Scores of the 42 factors',
    scoresHint: 'A filled column replaces the score B typed above. Score all 42 factors, or leave the column empty.',
    clear: 'Clear the scores',
    cleared: 'The scores are cleared.',
    byCause: 'Failure rate by MChS',
    coefficients: 'Coefficients and shares of causes',
    fires: (method) => `Risk parameters: ${method}`,
    caveats: 'Assumptions and the source’s misprints',
    fileName: 'Casing',
    pictureName: 'Risk field',
  },
);

export const importText = bilingual(
  {
    question: 'Добавить или заменить',
    add: 'Добавить',
    replace: 'Заменить',
    neither: 'Не брать',
    buildings: {
      label: 'Таблица зданий: расстояние, длина, положение, стоимость переноса',
      ask: (name: string) => `Добавить здания из «${name}» к введённым или заменить ими введённые?`,
      done: {
        add: (name: string) => `Добавлены здания из «${name}».`,
        replace: (name: string) => `Здания взяты из «${name}».`,
      },
    },
    scores: {
      label: 'Таблица баллов: код, без кожуха, в кожухе',
      ask: (name: string) =>
        `Баллы уже введены. «Добавить» обновит только те столбцы, что есть в «${name}»; «Заменить» очистит и остальные.`,
      done: {
        add: (name: string) => `Добавлены баллы из «${name}».`,
        replace: (name: string) => `Баллы взяты из «${name}».`,
      },
    },
  },
  {
    question: 'Add or replace',
    add: 'Add',
    replace: 'Replace',
    neither: 'Neither',
    buildings: {
      label: 'A table of buildings: distance, length, position, cost of moving',
      ask: (name) => `Add the buildings of “${name}” to those typed, or replace them?`,
      done: {
        add: (name) => `The buildings of “${name}” are added.`,
        replace: (name) => `The buildings are now those of “${name}”.`,
      },
    },
    scores: {
      label: 'A table of scores: code, bare, cased',
      ask: (name) =>
        `Scores are already typed. Add changes only the columns that “${name}” has; Replace clears the other too.`,
      done: {
        add: (name) => `The scores of “${name}” are added.`,
        replace: (name) => `The scores are now those of “${name}”.`,
      },
    },
  },
);
