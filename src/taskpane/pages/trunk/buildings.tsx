import type { VNode } from 'preact';
import { itemAt } from '../../../core/lists';
import { BUILDING_LIMITS, MOST_BUILDINGS } from '../../../core/trunk/study';
import type { Lang } from '../../../i18n/language';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { studySheetText } from '../../../i18n/trunk/sheets';
import { units } from '../../../i18n/trunk/terms';
import { readBuildings, type TableInput } from '../../../input/trunk/tables';
import { Button, Links } from '../../components/button';
import { NumberField, TextField } from '../../components/fields';
import { Fold, Group, Hint, Row } from '../../components/layout';
import { entryText } from '../../components/parameter-form';
import { usePane, useText } from '../../context';
import { nameOf, SAMPLE_BUILDINGS, type Held, type TypedBuilding } from './state';
import { TableImport, type Imported } from './table-import';

function BuildingFields({ index, value: buildings, set, replace }: Held<TypedBuilding[]> & { index: number }): VNode {
  const { lang } = usePane();
  const [text, unit] = [useText(trunkPaneText), useText(units)];
  const building = itemAt(buildings, index);
  const name = nameOf(building, index, lang);
  const field = (key: keyof TypedBuilding): Parameters<typeof TextField>[0] => ({
    name: `${key}${index + 1}`,
    label: text[key],
    value: entryText(building[key], lang),
    onInput: (value) => set(buildings.map((each, at) => (at === index ? { ...each, [key]: value } : each))),
  });
  const shift = (by: -1 | 1): void => {
    const to = index + by;
    set(buildings.map((_, at) => itemAt(buildings, at === index ? to : at === to ? index : at)));
    // The focus goes with the building, so that the same key moves it on.
    document.querySelectorAll('.building')[to]?.querySelectorAll('button')[by < 0 ? 0 : 1]?.focus();
  };
  const others = buildings.filter((_, at) => at !== index);
  const actions = [
    { label: text.up, disabled: index === 0, onClick: () => shift(-1) },
    { label: text.down, disabled: index === others.length, onClick: () => shift(1) },
    { label: text.remove, onClick: () => replace(others, text.removed(name)) },
  ];
  return (
    <div class="stack building" role="group" aria-label={name}>
      <TextField {...field('name')} label={`${index + 1}. ${text.name}`} placeholder={nameOf({}, index, lang)} />
      <Row>
        <NumberField {...field('distance')} unit={unit.m} limits={BUILDING_LIMITS.distance} />
        <NumberField {...field('width')} unit={unit.m} limits={BUILDING_LIMITS.width} />
      </Row>
      <Row>
        <NumberField {...field('along')} unit={unit.m} limits={BUILDING_LIMITS.along} />
        <NumberField {...field('moveCost')} unit={unit.rub} limits={BUILDING_LIMITS.moveCost} optional money />
      </Row>
      {others.length > 0 && <Links to={actions} />}
    </div>
  );
}

async function importBuildings(input: TableInput, lang: Lang): Promise<Imported<TypedBuilding[]>> {
  const { buildings, reports } = await readBuildings(input, lang);
  const has = (wanted: string): boolean => reports.some(({ columns }) => columns.some(({ key }) => key === wanted));
  // Among others, a building is numbered anew, and a position that the table does not give is asked for.
  const joining = buildings.map(({ name, along, ...sizes }) => ({
    ...sizes,
    ...(has('name') && { name }),
    ...(has('along') && { along }),
  }));
  return {
    reports,
    value: buildings,
    addTo: (typed) => (typed.length + joining.length > MOST_BUILDINGS ? undefined : [...typed, ...joining]),
  };
}

export function Buildings(held: Held<TypedBuilding[]>): VNode {
  const { value: buildings, set } = held;
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  return (
    <Group title={text.buildings}>
      {buildings.map((_, index) => (
        <BuildingFields {...held} index={index} />
      ))}
      <Hint>{studySheetText[lang].buildingsHint}</Hint>
      <Button disabled={buildings.length >= MOST_BUILDINGS} onClick={() => set([...buildings, { width: 0 }])}>
        {text.add}
      </Button>
      <Fold title={text.fromTable}>
        <TableImport
          table="buildings"
          held={held}
          isUntouched={JSON.stringify(buildings) === JSON.stringify(SAMPLE_BUILDINGS)}
          read={(input) => importBuildings(input, lang)}
        />
      </Fold>
    </Group>
  );
}
