import { bilingual } from '../language';

const FORMULAS = {
  'score-sum': 'B_гп = Σ α·β·b.',
  bsv: 'B_св = B_гп · k_св.',
  'failure-rate': 'ω = ω_ср · B_св / B_ср.',
  'failure-count': 'n = ω · L · T.',
  'leak-probability': 'p = 1 − exp(−ω · L · T).',
  'any-leak': 'P_Σ = 1 − Π(1 − p).',
  'accident-probability': 'P_ав = P_Σ · (1 − P_м) · p_заг · p_взг.',
  rtc: 'R_тс = L · T · Σ З·ω + У_ав · P_ав.',
  rpr: 'R_пр = L · [З_тд + δ · (З_пир · k_пир + З_кр) + T · Σ З·ω] + У_ав · P_ав.',
};

/** The rule that a cell breaks, by its code. */
export const ruleText = bilingual(
  {
    ...FORMULAS,
    band: 'Балл должен быть тем, который таблица даёт для фактического состояния фактора.',
    'score-after': 'После ремонта баллы конструкции и внешних условий сохраняются, а баллы дефектов равны 0.',
    'score-range': 'B_гп = Σ α·β·b. Такое значение недостижимо, какими бы ни были баллы групп, которых нет в таблице.',
    'weights-sum': 'Сумма долей должна быть равна 1.',
    'published-constant':
      'Доли, границы, баллы, пороги, эталонные ответы и коэффициенты должны быть такими, как в опубликованной таблице или в настройках организации.',
    answer: 'Ответ должен следовать из данных участка.',
    matches: 'Количество совпадений — это число ответов участка, равных ответам столбца.',
    'matches-impossible': 'Никакие ответы, согласные с размерами трубы и её баллами, не дают таких чисел совпадений.',
    ksv: 'k_св берётся из столбца с наибольшим числом совпадений.',
    'ksv-after': 'После ремонта k_св = 1.',
    'length-left-out': 'p = 1 − exp(−ω · L · T); здесь пропущена протяжённость L.',
    ratio: 'Отношение рисков равно R_тс / R_пр.',
    state: 'Состояние определяется отношением R_тс / R_пр.',
    decision: 'Решение должно быть тем, которое задано для этого состояния.',
    'two-values': 'У одной величины должно быть одно значение во всех таблицах.',
    'out-of-range':
      'Такого значения у этой величины быть не может. Нужно число без слов; проверьте знак и единицу измерения.',
    'wrong-input': 'Книга сама сообщает об ошибке ввода: исправьте названную ячейку.',
    'typed-over': 'В этой ячейке должна быть формула: набранное значение не следует за исходными данными.',
  },
  {
    ...FORMULAS,
    band: 'The score must be the one that the table gives for the factor’s actual state.',
    'score-after':
      'After overhaul the scores of construction and external conditions stay, and those of defects are 0.',
    'score-range': 'B_гп = Σ α·β·b. No scores of the groups that the table leaves out can give this value.',
    'weights-sum': 'Weights must sum to 1.',
    'published-constant':
      'Weights, edges, scores, thresholds, reference answers and coefficients must be those of the published table, or of the company’s settings.',
    answer: 'The answer must follow from the section’s facts.',
    matches: 'The number of matches counts the section’s answers that equal the column’s.',
    'matches-impossible': 'No answers that agree with the pipe’s size and scores give these matches.',
    ksv: 'k_св is that of the column with the most matches.',
    'ksv-after': 'After overhaul k_св = 1.',
    'length-left-out': 'p = 1 − exp(−ω · L · T); the length L is left out here.',
    ratio: 'The risk ratio is R_тс / R_пр.',
    state: 'The state follows from the ratio R_тс / R_пр.',
    decision: 'The decision must be the one that is set for this state.',
    'two-values': 'One quantity must have one value in all tables.',
    'out-of-range':
      'This quantity cannot have such a value. It takes a number with no words; check its sign and its unit.',
    'wrong-input': 'The workbook itself reports a wrong input: correct the cell that it names.',
    'typed-over': 'This cell must hold a formula: a typed value does not follow the inputs.',
  },
);

/** What the audit could not find or check, by its code. */
export const gapText = bilingual(
  {
    'nothing-found':
      'Таблицы приложения 1 с числами не найдены, поэтому ничего не проверено. Таблицы узнаются по заголовкам и обозначениям стандарта; обозначения должны быть текстом в одной строке, а не картинками.',
    'sheet-unread': 'Лист слишком велик и не прочитан.',
    'tables-unmatched': 'Не удалось понять, какие таблицы относятся к одному участку: не все они сверены между собой.',
    'no-score': 'У этого участка не найдена таблица балльной оценки.',
    'no-joint': 'У этого участка не найдена таблица совместного влияния.',
    'no-probability': 'У этого участка не найдена таблица вероятности аварии.',
    'no-running': 'У этого участка не найден расчёт R_тс.',
    'no-overhauled': 'У этого участка не найден расчёт R_пр.',
    'no-act': 'У этого участка не найден акт.',
    'no-figures': 'В таблице не найдены строки с результатами.',
    'no-scores-after': 'В таблице не найден столбец баллов после капитального ремонта.',
    'many-rows': 'В таблице несколько участков: каждая строка проверена только по своим числам.',
    'unknown-heading': 'Заголовок не распознан, столбец не проверен.',
    'misplaced-heading':
      'Ошибка в заголовке: индекс (тс или пр) относится к другому варианту эксплуатации. Столбец прочитан по блоку, в котором он стоит.',
    'not-a-number': 'Вместо числа пусто, текст, ошибка или формула без вычисленного значения.',
    'missing-input': 'Не найдены величины, из которых получается это значение.',
    'band-unknown': 'Фактическое состояние фактора в книге не найдено, поэтому балл с ним не сверен.',
    'unpublished-score':
      'Балл не согласуется с состоянием фактора: неблагоприятное оценено нулём или благоприятное не нулём. Шкала этой группы не опубликована, поэтому сверьте его со стандартом.',
    'unpublished-after':
      'GASRISK после ремонта сохраняет баллы внешних условий и обнуляет баллы определяющих параметров, а здесь иначе. Правило для этих групп не опубликовано, поэтому сверьте его со стандартом.',
    'own-constant':
      'Постоянная методики отличается от опубликованной. Если это ваше утверждённое значение, проверьте книгу с настройками организации; иначе это ошибка.',
    'own-prices':
      'Цена или коэффициент затрат отличается от примера 2016 года. Состояние определяется ценами: проверьте значение и единицу или проверьте книгу с настройками организации.',
    'own-assumption':
      'Доля или балл неопубликованной группы отличается от допущения GASRISK. Если значение взято из стандарта, проверьте книгу с настройками организации.',
    'other-settings': 'Значение отличается от настроек организации.',
    'own-profile':
      'Эти значения не с чем сверить: ни в опубликованных таблицах, ни в настройках организации таких нет. Проверьте книгу с настройками, по которым она построена.',
    'wrong-input':
      'Книга сообщает об ошибке ввода и не даёт результатов. Проверены только постоянные и наличие формул.',
    'cells-lost': 'С листа удалены строки или столбцы расчёта либо их ключи.',
    'other-material':
      'В акте указан полиэтилен, а таблицы — для стального подземного газопровода. К этой трубе они не относятся.',
    'milder-of-tie':
      'У нескольких сочетаний поровну совпадений, и взято не самое тяжёлое. Правило для такого случая не опубликовано; GASRISK взял бы больший коэффициент, и состояние могло бы быть хуже.',
    'groups-missing': 'В таблице есть не все группы факторов; проверено только, что сумма достижима.',
    'no-counts': 'В таблице нет строки «Количество совпадений».',
    'no-answers': 'В таблице нет ответов участка; проверено только, что такие числа совпадений возможны.',
    'questions-missing': 'В таблице прочитаны не все строки, столбцы или ответы; числа совпадений не проверены.',
    'no-state': 'В акте не найдено техническое состояние.',
    override: 'Значение задано комиссией вместо расчётного и принято без проверки.',
    'per-km': 'По выбранному параметру три прочие причины утечек посчитаны на 1 км; это принято без замечаний.',
    'empty-notes': 'Ячейка примечания пуста. По этому файлу нельзя понять, не относится ли оно к участку или стёрто.',
    'readings-fixed': 'В книге нет формул; таблица устойчивости вывода и примечания не пересчитывались.',
  },
  {
    'nothing-found':
      'No Appendix 1 table with figures was found, so nothing was checked. Tables are known by the standard’s headings and symbols; the symbols must be text in one row, not pictures.',
    'sheet-unread': 'The sheet is too large, and was not read.',
    'tables-unmatched': 'It is unclear which tables describe the same section, so not all of them were compared.',
    'no-score': 'No table of scores was found for this section.',
    'no-joint': 'No joint-influence table was found for this section.',
    'no-probability': 'No table of accident probability was found for this section.',
    'no-running': 'No calculation of R_тс was found for this section.',
    'no-overhauled': 'No calculation of R_пр was found for this section.',
    'no-act': 'No Act was found for this section.',
    'no-figures': 'The table has no rows of results.',
    'no-scores-after': 'The table has no column of scores after overhaul.',
    'many-rows': 'The table holds several sections: each row was checked against its own figures only.',
    'unknown-heading': 'The heading was not understood, and its column was not checked.',
    'misplaced-heading':
      'A mistake in a heading: its index (тс or пр) is the other variant’s. The column was read by the block it stands in.',
    'not-a-number': 'In place of a number there is nothing, text, an error or a formula that was never calculated.',
    'missing-input': 'The quantities from which this value follows were not found.',
    'band-unknown': 'The factor’s actual state was not found in the workbook, so its score was not compared with it.',
    'unpublished-score':
      'The score is at odds with the factor’s state: an unfavourable one scores 0, or a favourable one does not. This group’s scale is unpublished, so check it against the standard.',
    'unpublished-after':
      'After overhaul GASRISK keeps the scores of external conditions and clears those of the defining parameters; this table does otherwise. The rule for these groups is unpublished, so check it against the standard.',
    'own-constant':
      'A constant of the method differs from the published one. If it is your own approved value, audit with the company’s settings; otherwise it is a mistake.',
    'own-prices':
      'A price or a cost coefficient differs from the example of 2016. Prices decide the state, so check its value and unit, or audit with the company’s settings.',
    'own-assumption':
      'A weight or a score of an unpublished group differs from GASRISK’s assumption. If it comes from the standard, audit with the company’s settings.',
    'other-settings': 'The value differs from the company’s settings.',
    'own-profile':
      'There is nothing to compare these values with, in the published tables or in the company’s settings. Audit with the settings from which the workbook was built.',
    'wrong-input':
      'The workbook reports a wrong input and gives no results. Only its constants were checked, and that its formulas are there.',
    'cells-lost': 'Rows or columns of the calculation, or their keys, were deleted from the sheet.',
    'other-material':
      'The Act says polyethylene, while the tables are those of a steel underground pipeline. They do not apply to this pipe.',
    'milder-of-tie':
      'Several combinations tie, and a milder one was taken. No rule for this is published; GASRISK would take the higher coefficient, and the state could be worse.',
    'groups-missing': 'The table leaves out groups of factors; checked only that the sum can be reached.',
    'no-counts': 'The table has no row of matches.',
    'no-answers': 'The table lacks the section’s answers; checked only that these matches are possible.',
    'questions-missing':
      'Some of the table’s rows, columns or answers are missing or unreadable; the matches were not checked.',
    'no-state': 'No condition was found in the Act.',
    override: 'The commission typed this value in place of the computed one; it was taken on trust.',
    'per-km': 'A parameter takes the three other leak causes per 1 km; this was accepted.',
    'empty-notes': 'The cell of a note is empty. This file does not tell whether the note does not apply or was wiped.',
    'readings-fixed': 'The workbook has no formulas; the table of other readings and the notes were not recomputed.',
  },
);

export const auditText = bilingual(
  {
    command: 'проверить таблицы приложения 1, заполненные кем угодно',
    operand: 'книга .xlsx, .xls или .ods',
    intro:
      'Каждое число пересчитывается по его собственным исходным данным, с учётом того, до какого знака они набраны. Книга не изменяется.',
    thisWorkbook: 'Проверить эту книгу',
    file: 'Проверить файл…',
    running: 'Проверка книги',
    unrecognised: 'Книга не распознана',
    found: (count: number) => `Найдено ошибок: ${count}`,
    none: 'В проверенном ошибок нет',
    unconfirmed: 'Ошибок не найдено, но вывод не подтверждён',
    checked: (count: number) => `Проверено значений: ${count}.`,
    verdict: (place: string, state: string) => `${place}: по числам книги состояние «${state}».`,
    corrected: (state: string) => `После исправления всех ошибок — «${state}».`,
    open: 'Верное состояние из книги не следует: оцените участок заново.',
    recomputed: (state: string) =>
      `С опубликованными или заданными в настройках постоянными, без округлений и с самым тяжёлым из равных сочетаний вышло бы «${state}».`,
    published: (value: string) => `Опубликовано: ${value}.`,
    expected: (value: string) => `Ожидалось: ${value}.`,
    approvedState: (state: string) => `С ожидаемыми значениями всех постоянных и цен состояние «${state}».`,
    total: (found: string, expected: string) => `Сумма долей, начиная с этой, равна ${found}, должно быть ${expected}.`,
    bound: (found: string, nearest: string) => `В ячейке ${found}, ближайшее возможное — ${nearest}.`,
    findings: 'Ошибки',
    unchecked: 'Не проверено или принято на веру',
    values: (found: string, expected: string) => `В ячейке ${found}, должно быть ${expected}.`,
    valueOnly: (found: string) => `В ячейке ${found}.`,
    compare: (place: string) => `Сравните с ${place}.`,
    typedOver: 'Формула заменена значением.',
    changesState: 'Меняет состояние.',
    mayChangeState: 'Может менять состояние.',
    keepsState: 'Сама по себе состояния не меняет.',
    more: (count: number) => `и ещё ${count}`,
    keys: 'Ключи, по которым проверка книги находит ячейки. Не печатаются; не изменяйте их.',
    empty: 'пусто',
  },
  {
    command: 'check Appendix 1 tables that anyone filled in',
    operand: 'an .xlsx, .xls or .ods workbook',
    intro:
      'Each number is recomputed from its own inputs, allowing for the precision at which they were typed. The workbook is not changed.',
    thisWorkbook: 'Audit this workbook',
    file: 'Audit a file…',
    running: 'Auditing the workbook',
    unrecognised: 'The workbook was not recognised',
    found: (count) => `Mistakes found: ${count}`,
    none: 'No mistake in what was checked',
    unconfirmed: 'No mistake was found, but the verdict is not confirmed',
    checked: (count) => `Values checked: ${count}.`,
    verdict: (place, state) => `${place}: the workbook’s figures give “${state}”.`,
    corrected: (state) => `With every mistake put right they give “${state}”.`,
    open: 'The true state does not follow from the workbook: assess the section afresh.',
    recomputed: (state) =>
      `The published constants or the company’s, no rounding and the most severe of tied combinations would give “${state}”.`,
    published: (value) => `Published: ${value}.`,
    expected: (value) => `Expected: ${value}.`,
    approvedState: (state) => `With all constants and prices as expected, the state is “${state}”.`,
    total: (found, expected) => `The weights from this one on sum to ${found}, expected ${expected}.`,
    bound: (found, nearest) => `Found ${found}; the nearest possible is ${nearest}.`,
    findings: 'Mistakes',
    unchecked: 'Not checked, or taken on trust',
    values: (found, expected) => `Found ${found}, expected ${expected}.`,
    valueOnly: (found) => `Found ${found}.`,
    compare: (place) => `Compare ${place}.`,
    typedOver: 'The formula was typed over.',
    changesState: 'It changes the state.',
    mayChangeState: 'It may change the state.',
    keepsState: 'On its own it does not change the state.',
    more: (count) => `and ${count} more`,
    keys: 'The keys by which the audit finds cells. They do not print; leave them as they are.',
    empty: 'nothing',
  },
);
