import type { TrunkProblem } from '../../core/trunk/problems';
import { bilingual, type Wording } from '../language';

export const trunkProblemText = bilingual<Wording<TrunkProblem>>({}, {});
