import type { OverhaulProblem } from '../../core/overhaul/problems';
import { bilingual, type Wording } from '../language';

export const overhaulProblemText = bilingual<Wording<OverhaulProblem>>({}, {});
