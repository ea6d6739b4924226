import { reportText } from '../../src/cli/report';
import { detail, figures, fold, group, hint, slot, table } from '../../src/report/model';

test('labels lose their markup, and a user’s text keeps every sign on one line', () => {
  const rows = [
    ['B_{x}\nЮг', 'да', '1 200,5'],
    ['7', 'нет', '—'],
  ];
  expect(reportText(group('Риск R^{тс}', table('', ['Участок', 'Ответ', 'P_{ав}'], rows))).split('\n')).toEqual([
    'Риск R^тс',
    '  Участок   Ответ     P_ав',
    '  B_{x} Юг  да     1 200,5',
    '  7         нет          —',
  ]);
});

test('a long list gives its count and its start, and makes no other line', () => {
  const line = jest.fn((item: number) => ({ name: `У-${item}`, text: 'новый' }));
  const items = Array.from({ length: 1500 }, (_, index) => index);
  expect(reportText(fold({ title: 'Участки', items, line, printed: 2 }, 'en'))).toBe(
    'Участки: 1,500\n  У-0: новый\n  У-1: новый\n  …',
  );
  expect(line).toHaveBeenCalledTimes(2);
});

test('what is for the pane alone leaves no trace, not even its title', () => {
  const brief = figures([{ label: 'Всего', value: '3' }]);
  const report = ['Начало', group('График', slot('chart'), detail(hint('Подсказка'))), false, detail('Список', brief)];
  expect(reportText(report)).toBe('Начало\n\nВсего  3');
});
