import { bilingual } from '../../language';

const riskArgs = bilingual(
  {
    rtc: 'Риск отказов в текущем состоянии Rтс, руб.',
    rpr: 'Риск отказов после капитального ремонта Rпр, руб.',
    lang: 'Язык результата: ru или en',
    thresholds: 'Три порога отношения Rтс / Rпр, по возрастанию. По умолчанию опубликованные',
  },
  {
    rtc: 'Risk in the present state Rтс, rub',
    rpr: 'Risk after overhaul Rпр, rub',
    lang: 'Language of the result: ru or en',
    thresholds: 'The three thresholds of Rтс / Rпр, ascending. By default the published ones',
  },
);

export const verdictHelp = bilingual(
  {
    STATE: { summary: 'Техническое состояние газопровода по отношению Rтс / Rпр', args: riskArgs.ru },
    DECISION: {
      summary: 'Решение о дальнейшей эксплуатации по отношению Rтс / Rпр',
      args: {
        ...riskArgs.ru,
        texts: 'Свои формулировки четырёх решений, от работоспособного состояния до предельного',
      },
    },
    DUE: {
      summary: 'Срок очередной оценки по ГОСТ Р 54983. Задайте ячейке формат даты',
      args: {
        kind: 'Вид газопровода: steel (стальной подземный), pe (полиэтиленовый) или above (стальной надземный)',
        commissioned: 'Дата или год ввода в эксплуатацию. Можно оставить пустой, если известна последняя оценка',
        lastAssessed: 'Дата или год последней оценки, если она была',
      },
    },
  },
  {
    STATE: { summary: 'The pipeline’s state, from the ratio Rтс / Rпр', args: riskArgs.en },
    DECISION: {
      summary: 'The decision on further operation, from the ratio Rтс / Rпр',
      args: {
        ...riskArgs.en,
        texts: 'Your own wording of the four decisions, from the operable state to the limit one',
      },
    },
    DUE: {
      summary: 'When the next assessment is due under ГОСТ Р 54983. Format the cell as a date',
      args: {
        kind: 'Kind of pipeline: steel (underground), pe (polyethylene) or above (steel above ground)',
        commissioned: 'Date or year of commissioning. May be blank if the last assessment is known',
        lastAssessed: 'Date or year of the last assessment, if there was one',
      },
    },
  },
);
