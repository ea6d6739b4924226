import type { LifeProblem } from '../../core/life/problems';
import { bilingual, type Wording } from '../language';

export const lifeProblemText = bilingual<Wording<LifeProblem>>({}, {});
