import { bilingual } from '../language';

export const forecastFunctionHelp = bilingual(
  {
    LEAKS: 'Ожидаемое число утечек на участке за 5 лет по параметрам прогноза, подобранным по журналу',
    length: 'Протяжённость L, км',
    years: 'Сколько лет участок наблюдался, T',
    age: 'Возраст в середине этого времени, лет',
    observed: 'Число утечек за это время, n',
    intercept: 'Свободный член a',
    slope: 'Наклон b',
    shape: 'Форма k; пусто, если разброс не больше случайного',
  },
  {
    LEAKS: 'The leaks expected on a section in 5 years, from the parameters of a forecast fitted to the log',
    length: 'Length L, km',
    years: 'The years for which the section was observed, T',
    age: 'Its age at the middle of that time, years',
    observed: 'The leaks in that time, n',
    intercept: 'Intercept a',
    slope: 'Slope b',
    shape: 'Shape k; blank for the Poisson limit',
  },
);
