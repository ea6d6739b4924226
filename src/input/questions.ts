/** The one list of questions. Every reader adds to it; the rule for drafts, the pane, the command and the workbook read it. */
import { isRecord } from '../core/lists';
import { FIXED_OPTIONS, type Answers, type QuestionKind } from '../core/records/questions';
import type { Message } from '../i18n/language';

/** What is asked. Subjects with one path are one question. */
export interface Subject {
  readonly kind: QuestionKind;
  /** Where the answer goes in a parameter file. */
  readonly path: readonly string[];
  readonly message: Message;
  /** The heading, wording or id as typed. */
  readonly sample: string;
  /** By default the kind's own. With none, the answer is typed. */
  readonly options?: readonly string[];
  /** Shown first, and never applied unasked. */
  readonly suggested?: string;
  readonly file?: string;
  readonly sheet?: string;
  /** It is about something that a saved workbook will not hold, so the workbook keeps the question itself. */
  readonly lasts?: boolean;
  /** Of a wording, a norm or a heading; unless it is given here, the list itself finds one under `answers`. */
  readonly answer?: string | number;
  /** An answer under `answers` that cannot be acted on, by default one outside `options`, leaves the question open. */
  readonly accepts?: (answer: string) => boolean;
}

export interface TypedRow {
  readonly sheet?: string;
  readonly row: number;
  readonly text: string;
}

/** The rows that raise a question, and the sections that they reach. */
export interface Reach {
  /** As the register spells them; null for every section. */
  readonly ids: readonly string[] | null;
  /** How many; 1 by default. */
  readonly rows?: number;
  readonly typed?: TypedRow;
}

export interface Question extends Subject, Pick<Reach, 'ids'> {
  readonly options: readonly string[];
  readonly rows: number;
  /** The first few of them. */
  readonly typed: readonly TypedRow[];
}

export const isOpen = ({ answer }: Question): boolean => answer === undefined;

export const answerAt = (settings: object, path: readonly string[]): unknown =>
  path.reduce<unknown>((part, key) => (isRecord(part) ? part[key] : undefined), settings);

export const openOfKind = (questions: readonly Question[], kind: QuestionKind): Question[] =>
  questions.filter((question) => question.kind === kind && isOpen(question));

const TYPED_ROWS = 5;

interface Gathered {
  readonly subject: Subject;
  readonly typed: TypedRow[];
  ids: Set<string> | null;
  rows: number;
}

export class QuestionList {
  private readonly byPath = new Map<string, Gathered>();

  constructor(private readonly answers: Answers) {}

  /** What stands in the settings at `["answers", kind, key]`. */
  answerTo(kind: keyof Answers, key: string): string | undefined {
    const own = this.answers[kind] ?? {};
    return Object.hasOwn(own, key) ? own[key] : undefined;
  }

  /** Returns the answer, if there is one. An answered question is listed too, so that it can be changed. */
  ask(subject: Subject, { ids, rows = 1, typed }: Reach): Subject['answer'] {
    const name = JSON.stringify(subject.path);
    let gathered = this.byPath.get(name);
    if (!gathered) {
      const [part, kind, key = ''] = subject.path;
      const given =
        part === 'answers' && !('answer' in subject) ? this.answerTo(kind as keyof Answers, key) : subject.answer;
      const { accepts = (own) => 'answer' in subject || (subject.options?.includes(own) ?? true) } = subject;
      const answer = given !== undefined && accepts(String(given)) ? given : undefined;
      const lasts = subject.lasts ?? (subject.kind === 'sheet' || undefined);
      this.byPath.set(
        name,
        (gathered = { subject: { ...subject, answer, lasts }, typed: [], ids: new Set(), rows: 0 }),
      );
    }
    gathered.rows += rows;
    if (typed && gathered.typed.length < TYPED_ROWS) gathered.typed.push(typed);
    if (!ids) gathered.ids = null;
    for (const id of ids ?? []) gathered.ids?.add(id);
    return gathered.subject.answer;
  }

  /** For a question that a workbook kept, unless its source has raised it again. Only its one option can settle it. */
  askAgain(subject: Subject, { ids, rows = 1 }: Reach, given: unknown): void {
    const name = JSON.stringify(subject.path);
    const answer = subject.options?.find((option) => option === (given === null ? 'ignore' : given));
    if (!this.byPath.has(name))
      this.byPath.set(name, { subject: { ...subject, answer }, typed: [], ids: ids && new Set(ids), rows });
  }

  /**
   * The open ones first, and of those the ones that reach the most sections. An unread sheet holds back every section, and
   * may hold the years that the log seems to lack, so a silence waits for it.
   */
  get all(): Question[] {
    const questions = [...this.byPath.values()].map(({ subject, ids, ...rest }): Question => {
      const options = subject.options ?? FIXED_OPTIONS[subject.kind] ?? [];
      return { ...subject, ...rest, options, ids: ids && [...ids] };
    });
    const reach = ({ ids }: Question): number => ids?.length ?? Number.MAX_SAFE_INTEGER;
    const waits = (one: Question): boolean =>
      one.kind === 'silence' && isOpen(one) && openOfKind(questions, 'sheet').length > 0;
    return questions
      .filter((one) => !waits(one))
      .sort((a, b) => Number(isOpen(b)) - Number(isOpen(a)) || reach(b) - reach(a));
  }
}
