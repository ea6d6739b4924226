/** The section that is open beside the network's lists, or over them where there is no room. */
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { forecastText } from '../../../i18n/forecast/report';
import { capitalised, formatFixed } from '../../../i18n/format';
import { marksText } from '../../../i18n/network/pane';
import type { RegisterRow } from '../../../input/section-reader';
import { placeKey } from '../../../input/table/problems';
import { Segmented } from '../../components/fields';
import { Hint } from '../../components/layout';
import { usePane } from '../../context';
import { usePart } from '../../state/work';
import { PickedSection } from '../section/picked';
import { PARTS } from '../section/view';
import { keyOf } from './entries';
import { markOf, MARKS } from './marks';
import type { Study } from './shared';

interface ChosenProps {
  readonly source: RegisterRow;
  readonly study: Study;
  /** A new object whenever the user chooses. */
  readonly choice: { readonly stay?: boolean };
  readonly onClose: () => void;
}

export function Chosen({ source, study, choice, onClose }: ChosenProps): VNode {
  const { lang } = usePane();
  const [marks, { register, settings, forecast, isOwn }] = [marksText[lang], study];
  const [part, onPart] = usePart('network.section', PARTS, 'verdict');
  const column = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const coversList = column.current?.offsetLeft === 0;
    if (coversList || !choice.stay) column.current?.focus();
  }, [choice]);
  const leaks = forecast?.of(source.section)?.leaks;
  const isUnread = register.refused.includes(source);
  const faults = isUnread ? register.problems.filter((problem) => placeKey(problem) === placeKey(source)) : undefined;
  return (
    <aside
      ref={column}
      class="column chosen"
      aria-label={source.section.id}
      tabIndex={-1}
      onKeyDown={({ key, defaultPrevented }) => key === 'Escape' && !defaultPrevented && onClose()}
    >
      <PickedSection
        key={keyOf(source)}
        page="network"
        {...{ ...source, register, settings, faults, isOwn, part, onPart, onClose }}
      >
        {study.network.sections.some((result) => result.source === source) && (
          <Segmented
            name="mark"
            label={marks.label}
            value={markOf(source.section)}
            options={MARKS.map((value) => ({ value, label: marks.choices[value] }))}
            onChange={(chosen) => study.mark([[source, chosen]])}
          />
        )}
        {leaks !== undefined && <Hint>{capitalised(forecastText[lang].expected(formatFixed(leaks, 2, lang)))}</Hint>}
      </PickedSection>
    </aside>
  );
}
