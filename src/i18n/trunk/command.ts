import { bilingual } from '../language';

export const trunkCommandHelp = {
  trunk: bilingual(
    'Частоты аварий магистрального газопровода по двум методикам и расчёт кожуха по ним',
    'Failure rates of a trunk line by both methods, and the casing study that they feed',
  ),
  casing: bilingual(
    'Кратчайший кожух «труба в трубе» для здания или план кожухов и переносов для нескольких',
    'The shortest “pipe in pipe” casing for a building, or a plan of casings and moves for several',
  ),
  distance: bilingual('расстояние от оси газопровода до здания, м', 'distance from the pipe’s axis to the building, m'),
  width: bilingual('длина здания вдоль трубы, м', 'length of the building along the pipe, m'),
  moveCost: bilingual('стоимость переноса здания, руб.', 'cost of moving the building, rub'),
  buildings: bilingual(
    'таблица зданий вместо --distance: name, distance, width, along, moveCost',
    'a table of buildings in place of --distance: name, distance, width, along, moveCost',
  ),
  scores: bilingual(
    'таблица баллов 42 факторов: code, score, scoreCased',
    'a table of the 42 factors’ scores: code, score, scoreCased',
  ),
  length: bilingual(
    'проверить кожух этой длины вместо кратчайшего, м',
    'check a casing of this length instead of the shortest, m',
  ),
  method: bilingual('методика, по которой делается вывод', 'the method that decides the verdict'),
  limit: bilingual('допустимый риск, 1/год', 'limit of risk, per year'),
  rates: bilingual(
    'частоты аварий: рассчитанные или заданные в параметрах',
    'failure rates: calculated, or as typed in the parameters',
  ),
  map: bilingual('записать карту риска в файл .png', 'write the risk map to a .png file'),
  planMap: bilingual(
    'записать карту риска при выполнении плана для площадки в файл .png',
    'write the risk map under the plan for the site to a .png file',
  ),
};

export const trunkCommandText = bilingual(
  {
    needsBuilding: 'Задайте расстояние до здания (--distance M) или таблицу зданий (--buildings FILE).',
    eitherBuilding: 'С --buildings флаги --distance, --width и --move-cost не задаются: добавьте здание в таблицу.',
    needsDistance: 'Флаги --width и --move-cost задаются вместе с --distance.',
    sample: (distance: number) => `Условное здание в ${distance} м от оси`,
  },
  {
    needsBuilding: 'Give the distance to a building (--distance M) or a table of buildings (--buildings FILE).',
    eitherBuilding: '--distance, --width and --move-cost do not go with --buildings: add the building to the table.',
    needsDistance: '--width and --move-cost need --distance.',
    sample: (distance) => `Sample building at ${distance} m`,
  },
);
