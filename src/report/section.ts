/** The verdict on one section. */
import { draftReasonsOf, type ActDetails } from '../core/condition/act';
import type { Assessment } from '../core/condition/assess';
import { notesThatMatter, type Note } from '../core/condition/notes';
import { ACT_DECIMALS, actText, notesWithPrices, describeDraft, withActDefaults } from '../i18n/acts/act';
import { verdictText } from '../i18n/appendix/command';
import { riskSheetText } from '../i18n/appendix/risk';
import { describeNote, noteTitles, priceNote } from '../i18n/condition/notes';
import { sectionText } from '../i18n/condition/pane';
import { stateNames } from '../i18n/condition/terms';
import { formatDate, formatFixed, formatNumber } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { stateLabel } from '../i18n/records/questions';
import { detail, figures, group, note, type Figure, type Report } from './model';

export type Noted = Pick<Assessment, 'notes'> & Partial<Pick<Assessment, 'priceBasis'>>;

interface ShownNote {
  readonly title: string;
  readonly message: string;
  readonly tone: 'error' | 'warning' | 'info';
}

/** Doubtful input matters most, then hidden leaks, then an override, under which the form's fields may decide nothing. */
const GRAVITY: Readonly<Partial<Record<Note['code'], number>>> = {
  'price-scale': 4,
  contradiction: 3,
  'leaks-discounted': 2,
  override: 1,
};

/** The notes that matter to a result, the gravest first and the one on prices last. */
export function notesOf({ notes, priceBasis = 'own' }: Noted, lang: Lang): ShownNote[] {
  const titles = noteTitles[lang];
  const shown = notesThatMatter({ notes })
    .sort((a, b) => (GRAVITY[b.code] ?? 0) - (GRAVITY[a.code] ?? 0))
    .map((note): ShownNote => {
      const tone = note.code === 'price-scale' ? 'error' : 'warning';
      return { title: titles[note.code], message: describeNote(note, lang), tone };
    });
  const prices = priceNote(priceBasis, lang);
  return prices ? [...shown, { title: titles[prices.code], message: prices.message, tone: 'info' }] : shown;
}

export const notesReport = (noted: Noted, lang: Lang): Report =>
  notesOf(noted, lang).map(({ tone, message, title }) => note(tone, message, title));

/** As the standard's tables print them. */
const DECIMALS = { ...ACT_DECIMALS, score: 3 };

function figuresOf({ outcome, possible: [min, max], due, overdue }: Assessment, lang: Lang): Figure[] {
  const { figures, rub, overdue: overdueSince } = sectionText[lang];
  const rows: Figure[] = [
    { step: 'bgp', label: figures.bgp, value: formatFixed(outcome.bgp, DECIMALS.score, lang) },
    { step: 'ksv', label: figures.ksv, value: formatNumber(outcome.ksv, lang) },
    { step: 'bsv', label: figures.bsv, value: formatFixed(outcome.bsv, DECIMALS.score, lang) },
    { step: 'pavTc', label: figures.pavTc, value: formatFixed(outcome.tc.pav, DECIMALS.probability, lang) },
    { step: 'pavPr', label: figures.pavPr, value: formatFixed(outcome.pr.pav, DECIMALS.probability, lang) },
    { step: 'rtc', label: figures.rtc, value: formatFixed(outcome.rtc, DECIMALS.risk, lang), unit: rub },
    { step: 'rpr', label: figures.rpr, value: formatFixed(outcome.rpr, DECIMALS.risk, lang), unit: rub },
  ];
  const states = stateNames[lang];
  if (min !== max) rows.push({ label: figures.range, value: `${states[min]} — ${states[max]}` });
  const date = due && formatDate(due, lang);
  if (date) rows.push({ step: 'due', label: figures.due, value: overdue ? overdueSince(date) : date });
  return rows;
}

/** The pane has the ratio and the state above its form, and the terminal gives the notes as the Act will have them. */
export function verdictReport(assessment: Assessment, act: ActDetails, lang: Lang): Report {
  const [text, { ratio, state }] = [verdictText[lang], assessment.outcome];
  const decision = withActDefaults(act, lang).decisions[state];
  const conclusion = [
    { label: riskSheetText[lang].condition, value: formatFixed(ratio, ACT_DECIMALS.ratio, lang) },
    { label: text.state, value: stateLabel(state, assessment, lang) },
    { label: text.decision, value: decision },
  ];
  return detail(
    [decision, notesReport(assessment, lang), figures(figuresOf(assessment, lang))],
    [
      figures([...figuresOf(assessment, lang), ...conclusion]),
      group(
        `${actText[lang].notes}:`,
        notesWithPrices(assessment, lang).map((own) => `- ${own}`),
      ),
      describeDraft(draftReasonsOf(assessment, act), lang),
    ],
  );
}
