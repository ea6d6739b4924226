import { bilingual } from '../language';

export const appendixText = bilingual(
  {
    book: (id: string) => `Приложение 1 и акт: ${id}`,
    sheets: {
      inputs: 'Исходные данные',
      score: 'Балльная оценка',
      joint: 'Совместное влияние',
      probability: 'Вероятность аварии',
      risk: 'Риск отказов',
      act: 'Акт',
      parameters: 'Параметры',
      prices: 'Цены',
    },
    appendix: (number: string, id: string) => `Приложение 1 к акту № ${number}. Участок ${id}`,
    published: 'Опубликованные значения, для сравнения',
    noTables: 'Таблица не применяется: значения заданы комиссией на листе «Исходные данные».',
  },
  {
    book: (id) => `Appendix 1 and the Act: ${id}`,
    sheets: {
      inputs: 'Inputs',
      score: 'Score',
      joint: 'Joint influence',
      probability: 'Accident probability',
      risk: 'Failure risk',
      act: 'Act',
      parameters: 'Parameters',
      prices: 'Prices',
    },
    appendix: (number, id) => `Appendix 1 to Act No. ${number}. Section ${id}`,
    published: 'The published values, for comparison',
    noTables: 'The table is not used: the commission gave the values on the Inputs sheet.',
  },
);
