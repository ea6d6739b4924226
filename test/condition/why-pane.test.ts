import { documentText } from '../hosts/docx/document-text';
import {
  button,
  fill,
  goTo,
  panes,
  resultOf,
  settled,
  shownPage,
  textOf,
  unfold,
  WORKED_SECTION,
} from '../pane/actions';
import { describeWith } from '../support/programs';

describeWith(['chromium'], 'why this verdict, in the pane', () => {
  const open = panes();

  test('explains the section of the form, flags the paradox, and builds the sheet with its chart', async () => {
    const { page, workbook } = await open({ host: 'excel', hash: '#why' });
    expect(await textOf(shownPage(page))).toMatch('Пока состояние не определено');
    await fill(page, { ...WORKED_SECTION, skpGrowth: true });
    await goTo(page, 'section/why');
    await settled(page);

    const text = await textOf(shownPage(page));
    // 0.831·0.737·10 of 6.782678 + 0.831·0.189·10.
    expect(text).toMatch('СКП: 11 73,3 %');
    expect(text).toMatch('Рост СКП: да → нет Частично неработоспособное');
    expect(await textOf(shownPage(page).locator('.notice', { hasText: 'Изъян методики, а не' }))).toMatch(
      /не рекомендация.*Защищённость ЭХЗ в норме: да → нет/,
    );

    await button(page, 'Приложение 1 с листом объяснения').click();
    await settled(page);
    expect(workbook.sheets.find(({ name }) => name === 'Почему такой вывод').charts).toHaveLength(1);
  });

  test('has the note on prices, the state beyond each margin, the least change, and marks what was assumed', async () => {
    const { page, download } = await open({ host: 'browser' });
    await fill(page, WORKED_SECTION);
    expect(await resultOf(page)).toContain('в ценах 2016 года');
    await goTo(page, 'section/why');
    const text = await textOf(shownPage(page));
    expect(text).toMatch(/ Работоспособное 0,2 .70,3 % Неработоспособное 0,8 /);
    expect(text).toContain('СКП: 11 → 2 Работоспособное');
    expect(text).toContain('Протяжённость: 1,2 → 1 Работоспособное');

    await goTo(page, 'section/act');
    const { bytes } = await download(() => button(page, 'Пояснительная записка').click());
    expect(documentText(bytes)).toContain('риск должен вырасти на 18,8 %');

    // A wrong price of another kind of pipeline does not stop the explanation.
    await goTo(page, 'section/data');
    await page.selectOption('[name=kind]', 'pe');
    await unfold(page, 'Цены');
    await fill(page, { damage: '-5' });
    await page.selectOption('[name=kind]', 'steel');
    expect(await textOf(page.locator('#prices.alarm'))).not.toBe('');
    await fill(page, { skpGrowth: null });
    await goTo(page, 'section/why');
    expect(await textOf(shownPage(page))).toMatch(/Рост СКП: нет данных, принято «да» \d.*принято «да» → нет/);
  });
});
