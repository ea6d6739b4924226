/** The open questions in the command: listed, as JSON, and as a parameter file to fill in. */
import { isRecord } from '../core/lists';
import type { Lang } from '../i18n/language';
import { recordCommandText } from '../i18n/records/command';
import { isOpen, type Question } from '../input/questions';
import { parametersToJson, UNANSWERED } from '../input/settings/json';
import type { NetworkStudy } from '../study/study';
import { EXIT, type Context, type Finished } from './command';

const LISTED_QUESTIONS = 12;
const LISTED_OPTIONS = 8;

const optionsOf = ({ options }: Question): string =>
  options.slice(0, LISTED_OPTIONS).join(' | ') + (options.length > LISTED_OPTIONS ? ' | …' : '');

/** The settings in force, with a place for each answer. */
function fileToFillIn({ settings, questions }: NetworkStudy): string {
  const withPlace = (part: unknown, [key, ...rest]: readonly string[], place: string): unknown => {
    const own = isRecord(part) ? part : {};
    return key === undefined ? place : { ...own, [key]: withPlace(own[key], rest, place) };
  };
  const json = questions
    .filter(isOpen)
    .reduce<unknown>(
      (file, question) => withPlace(file, question.path, `${UNANSWERED} ${optionsOf(question)}`.trim()),
      parametersToJson(settings),
    );
  return `${JSON.stringify(json, null, 2)}\n`;
}

/** `file` is where `--questions` asks to have them written. */
export async function showQuestions(study: NetworkStudy, file: string | undefined, context: Context): Promise<void> {
  const { terminal, files, lang } = context;
  const [text, open] = [recordCommandText[lang], study.questions.filter(isOpen)];
  if (file !== undefined) await files.save(file, fileToFillIn(study));
  if (open.length === 0) return;
  const line = (question: Question): string =>
    `  ${question.message(lang)} ${question.options.length > 0 ? `[${optionsOf(question)}]` : ''}`.trimEnd();
  terminal.note(
    text.questions(open.length),
    ...open.slice(0, LISTED_QUESTIONS).map(line),
    ...(open.length > LISTED_QUESTIONS ? ['  …'] : []),
    file === undefined ? text.howToAnswer : text.fillIn(file),
  );
}

export function questionsJson(questions: readonly Question[], lang: Lang): object[] {
  return questions
    .filter(isOpen)
    .map(({ kind, message, path, options, suggested, file, sheet, sample, rows, ids }) => ({
      ...{ kind, message: message(lang), path, options, suggested: suggested ?? null },
      ...{ file: file ?? null, sheet: sheet ?? null, sample, rows, ids },
    }));
}

export const exitCodeOf = ({ questions }: NetworkStudy, problems: readonly unknown[] = []): Finished =>
  problems.length > 0 || questions.some(isOpen) ? EXIT.doneWithProblems : EXIT.done;
