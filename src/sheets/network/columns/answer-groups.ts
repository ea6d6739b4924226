/**
 * A group whose factors are answers that stand side by side is summed over ranges. A spreadsheet pays for each single
 * cell that each row refers to, and such a group would refer to four for each factor.
 */
import type { Profile } from '../../../core/condition/profile';
import { groupName } from '../../../i18n/condition/terms';
import { workingSheetText } from '../../../i18n/network/working-sheet';
import { f, type Formula } from '../../model/formula';
import type { Ref } from '../../model/model';
import type { GroupCells } from '../../settings/profile';
import type { Setup } from './column';
import type { WorkingSheet } from './working-sheet';

/** Gives Σ β·b from the row's answers, as 1 and 0, to the questions from `first` to `last`. */
export type AnswerGroup = (answers: (first: number, last: number) => Ref) => Formula;

/** The place of the question that asks just for this answer, or −1. */
export function questionOf({ questions }: Profile, key: string): number {
  return questions.findIndex((own) => own.key === key && !own.test && own.or === undefined);
}

/** Adds β·b of each factor of those groups to the working sheet, for a yes and for a no. */
export function addAnswerGroups({ tables, lang }: Setup, working: WorkingSheet): Map<GroupCells, AnswerGroup> {
  const text = workingSheetText[lang];
  const found = new Map<GroupCells, AnswerGroup>();
  for (const [profile, { groups }] of tables.scores) {
    for (const cells of groups) {
      const factors = cells.factors.flatMap((own) => (own.type === 'answer' ? [own] : []));
      const places = factors.map(({ factor }) => questionOf(profile, factor.key));
      const [first = -1] = places;
      const isSideBySide = first >= 0 && places.every((place, index) => place === first + index);
      if (!isSideBySide || factors.length < cells.factors.length) continue;

      working.addHeading(groupName(cells.group, lang));
      const points = (answer: 'yes' | 'no'): Ref => {
        const figures = factors.map((own) => ({
          value: own.factor.weight * own.factor[answer],
          formula: f`${own.beta}*${own[answer]}`,
        }));
        return working.addFigures(text.points[answer], ...figures);
      };
      const [yes, no] = [points('yes'), points('no')];
      found.set(cells, (answers) => {
        const range = answers(first, first + factors.length - 1);
        return f`SUMPRODUCT(${range},${yes})+SUMPRODUCT(1-${range},${no})`;
      });
    }
  }
  return found;
}
