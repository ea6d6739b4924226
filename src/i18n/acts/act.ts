/** The wording of the Act, shared by its sheet and its document. Symbols mark their indices as `R^{тс}`. */
import { nextAssessmentOf, type ActDetails, type DraftReason, type Signatory } from '../../core/condition/act';
import { priceDateOf, type Assessment } from '../../core/condition/assess';
import { notesThatMatter } from '../../core/condition/notes';
import type { State } from '../../core/condition/state';
import type { IsoDate } from '../../core/dates';
import type { ActSubject } from '../../core/records/unscored';
import { describeChangedConstants } from '../condition/constants';
import { describeNote, priceNote } from '../condition/notes';
import { decisions } from '../condition/terms';
import { formatFixed, formatLongDate } from '../format';
import { bilingual, type Lang } from '../language';
import { unscoredNotes } from '../records/history';

export const actText = bilingual(
  {
    draft: 'ПРОЕКТ',
    approve: 'УТВЕРЖДАЮ',
    approver: 'Главный инженер филиала',
    approvalDate: '«____» ______________ 20___ г.',
    signature: '______________',
    blankName: '__________________',
    blankNumber: '______',
    title: (number: string) => `АКТ № ${number}`,
    subject: (ofPipeline: string) => `оценки технического состояния ${ofPipeline}`,
    dateAndSection: (date: string, id: string) => `от ${date}, участок ${id}`,
    basis: (normative: string) => `Основание: ${normative}`,
    normative: 'Р Газпром газораспределение 2.11-2016, ГОСТ Р 54983-2012',
    place: 'Место прокладки газопровода',
    commissioned: 'Год ввода в эксплуатацию',
    pressure: 'Давление газа расчётное, МПа',
    byCategory: (category: string) => `— верхняя граница; указано «${category}»`,
    categories: {
      low: 'низкое давление',
      medium: 'среднее давление',
      high2: 'высокое давление II категории',
      high1: 'высокое давление I категории',
    },
    length: 'Протяжённость газопровода, км',
    diameter: 'наружный диаметр, мм',
    material: 'Материал газопровода',
    wall: 'толщина стенки, мм',
    found: (failures: string) => `Выявлено ${failures}, шт.`,
    noData: 'нет данных',
    logFrom: (from: string) => `журнал полон только с ${from}`,
    logTo: (to: string) => ` по ${to}`,
    cleared: (count: number) => `не считая ${count} на заменённой трубе`,
    prices: 'дата цен',
    oldPrices: '2016 год; цены из примера к стандарту, а не цены организации',
    somePricesOld: '; часть цен — за 2016 год, из примера к стандарту',
    undated: 'не указана',
    probability: 'Вероятность аварии в результате утечки газа из газопровода:',
    risk: 'Риск отказов, обусловленных техническим состоянием газопровода, руб.:',
    ifRunning: 'при продолжении эксплуатации до очередной плановой оценки технического состояния',
    afterOverhaul: 'при возобновлении эксплуатации после капитального ремонта газопровода (участка)',
    conclusion: 'Заключение комиссии:',
    ratio: 'отношение рисков R^{тс} / R^{пр}',
    state: 'техническое состояние',
    decision: 'решение',
    next: 'следующая оценка',
    nextBy: (date: string) => `не позднее ${date}`,
    firstPlanned: ' Это срок первой плановой оценки; он дальше периода, на который рассчитан риск.',
    noNext: 'не назначается: участок выводится из эксплуатации',
    notes: 'Примечания',
    noNotes: 'Нет.',
    commission: 'Члены комиссии',
    roles: [
      'Начальник производственно-эксплуатационного участка',
      'Мастер производственно-эксплуатационного участка',
      'Инженер по эксплуатации и ремонту газопроводов',
      'Слесарь по эксплуатации и ремонту газопроводов',
    ],
  },
  {
    draft: 'DRAFT',
    approve: 'APPROVED',
    approver: 'Chief engineer of the branch',
    approvalDate: '____ ______________ 20___',
    signature: '______________',
    blankName: '__________________',
    blankNumber: '______',
    title: (number) => `ACT No. ${number}`,
    subject: (ofPipeline) => `of the condition assessment of ${ofPipeline}`,
    dateAndSection: (date, id) => `dated ${date}, section ${id}`,
    basis: (normative) => `Basis: ${normative}`,
    normative: 'Р Газпром газораспределение 2.11-2016, ГОСТ Р 54983-2012',
    place: 'Location of the pipeline',
    commissioned: 'Year of commissioning',
    pressure: 'Design gas pressure, MPa',
    byCategory: (category) => `— the upper edge of what is given as “${category}”`,
    categories: {
      low: 'low pressure',
      medium: 'medium pressure',
      high2: 'high pressure, II',
      high1: 'high pressure, I',
    },
    length: 'Pipeline length, km',
    diameter: 'outer diameter, mm',
    material: 'Pipeline material',
    wall: 'wall thickness, mm',
    found: (failures) => `Found: ${failures}, pcs`,
    noData: 'no data',
    logFrom: (from) => `the log is complete only from ${from}`,
    logTo: (to) => ` to ${to}`,
    cleared: (count) => `not counting ${count} on pipe since replaced`,
    prices: 'date of prices',
    oldPrices: '2016; the prices of the standard’s example, not the company’s',
    somePricesOld: '; some prices are of 2016, from the standard’s example',
    undated: 'not given',
    probability: 'Probability of an accident caused by a gas leak:',
    risk: 'Risk of failures due to the pipeline’s condition, rub:',
    ifRunning: 'if it runs on until the next planned assessment',
    afterOverhaul: 'if it resumes operation after an overhaul of the pipeline (section)',
    conclusion: 'Conclusion of the commission:',
    ratio: 'risk ratio R^{тс} / R^{пр}',
    state: 'condition',
    decision: 'decision',
    next: 'next assessment',
    nextBy: (date) => `no later than ${date}`,
    firstPlanned: '. This is the first planned assessment; it lies beyond the period for which risk was computed.',
    noNext: 'none: the section is taken out of service',
    notes: 'Notes',
    noNotes: 'None.',
    commission: 'Members of the commission',
    roles: [
      'Head of the operating unit',
      'Foreman of the operating unit',
      'Pipeline operation and repair engineer',
      'Pipeline operation and repair fitter',
    ],
  },
);

/** The decimals to which the Act prints its figures. */
export const ACT_DECIMALS = { probability: 8, risk: 2, ratio: 4 } as const;

export interface FullActDetails extends ActDetails {
  readonly approver: Signatory;
  readonly commission: readonly Signatory[];
  readonly normative: string;
  readonly decisions: Readonly<Record<State, string>>;
}

/** The details with the standard's wording wherever the user gave none. */
export function withActDefaults(details: ActDetails, lang: Lang): FullActDetails {
  const text = actText[lang];
  const ownDecisions = Object.entries(details.decisions ?? {}).filter(([, decision]) => decision?.trim());
  return {
    ...details,
    approver: { ...details.approver, role: details.approver?.role || text.approver },
    commission: details.commission?.length ? details.commission : text.roles.map((role) => ({ role })),
    normative: details.normative?.trim() || text.normative,
    decisions: { ...decisions[lang], ...Object.fromEntries(ownDecisions) },
  };
}

/** The notes that could change the state, in the order in which the Act prints them. */
export function actNotes(subject: ActSubject, lang: Lang): string[] {
  if (!('outcome' in subject)) return unscoredNotes(subject, lang);
  const own = notesThatMatter(subject).map((note) => describeNote(note, lang));
  return [...own, describeChangedConstants(subject, lang) ?? []].flat();
}

/** Where there is no item to date the prices. */
export const notesWithPrices = (assessment: Assessment, lang: Lang): string[] =>
  [...actNotes(assessment, lang), priceNote(assessment.priceBasis, lang)?.message ?? []].flat();

/** The prices of 2016 have that date, whichever one the company gave. */
export function describePriceDate(assessment: Assessment, lang: Lang): string {
  const [text, { priceBasis }, date] = [actText[lang], assessment, priceDateOf(assessment)];
  if (priceBasis === 'default') return text.oldPrices;
  return (date ? formatLongDate(date, lang) : text.undated) + (priceBasis === 'partial' ? text.somePricesOld : '');
}

export function describeNextAssessment(assessment: Assessment, asOf: IsoDate, lang: Lang): string {
  const text = actText[lang];
  if (assessment.outcome.state === 'limit') return text.noNext;
  const { date, isFirstPlanned } = nextAssessmentOf(assessment, asOf);
  return text.nextBy(formatLongDate(date, lang)) + (isFirstPlanned ? text.firstPlanned : '');
}

export const draftStatement = bilingual(
  (reasons: string) => `Акт остаётся проектом.${reasons}`,
  (reasons) => `The Act remains a draft.${reasons}`,
);

export const draftReasonText = bilingual<Record<DraftReason, string>>(
  {
    unconfirmed: 'Цены и допущения не подтверждены.',
    'price-scale': 'Цены неправдоподобны.',
    'override-without-reason': 'Не указана причина замены расчётных значений.',
    'unread-records': 'Не на все вопросы о записях участка дан ответ.',
    'decisive-unknowns': 'Состояние зависит от неизвестных ответов.',
    'improved-without-repair': 'Состояние улучшилось без капитального ремонта, а обоснования комиссии нет.',
  },
  {
    unconfirmed: 'The prices and assumptions are not confirmed.',
    'price-scale': 'The prices are implausible.',
    'override-without-reason': 'No reason is given for replacing computed values.',
    'unread-records': 'Questions about the section’s records are still open.',
    'decisive-unknowns': 'The state depends on unknown answers.',
    'improved-without-repair': 'The state has improved with no overhaul, and the commission has given no reason.',
  },
);

/** Why the Act is a draft; "" for one that is final. */
export function describeDraft(reasons: readonly DraftReason[], lang: Lang): string {
  const list = reasons.map((reason) => ` ${draftReasonText[lang][reason]}`).join('');
  return list && draftStatement[lang](list);
}

const draftCount = bilingual('Актов с пометкой «ПРОЕКТ»', 'Acts marked DRAFT');

export function describeDrafts(reason: DraftReason, count: number, lang: Lang): string {
  return `${draftCount[lang]}: ${formatFixed(count, 0, lang)}. ${draftReasonText[lang][reason]}`;
}
