import fs from 'node:fs';
import path from 'node:path';
import { decode } from 'fast-png';
import { FACTOR_CODES } from '../../src/core/trunk/factors';
import { trunkSheetNames } from '../../src/i18n/trunk/sheets';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { readSaved } from '../support/libreoffice';
import { expectNear } from './support';

const BUILDINGS = path.join(ROOT, 'examples/trunk-buildings.csv');
const scratch = scratchFolders();

function folderWith(files: Record<string, string>) {
  const cwd = scratch();
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(cwd, name), content);
  return { cwd };
}

describe('gasrisk casing', () => {
  test('gives the source’s casing, its cost and the setback', async () => {
    const result = (
      await gasrisk(['casing', '--distance', '150', '--width', '50', '--move-cost', '9000000', '--json'])
    ).json();
    expect(result).toMatchObject({ method: 'gazprom', limit: 1e-8, casing: 301, cost: 9_030_000, advice: 'move' });
    expect(result).toMatchObject({ gazprom: { rateBare: 2.5e-8, rateCased: 1e-8 }, mchs: { casingForAll: null } });
    expect(result.setback).toBeCloseTo(212, 1);
    expectNear(result.riskBare, 4.694e-7, 1e-3);
    expect(result.notes.map(({ code }) => code)).toEqual(expect.arrayContaining(['screening', 'pipe-size']));
  });

  test('says in words when no casing is enough', async () => {
    const { status, stdout } = await gasrisk(['casing', '--distance', '90', '--method', 'mchs', '--lang', 'en']);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^.*1 of 1 .* by the MChS method\.\n+By the MChS method\n.*no casing of up to 5000 m .* move to 27\d\.\d m/,
    );
    expect(stdout).toMatch(/within the radius of 100\s% harm \(99 m\)/);
  });

  test('says which pipe its figures are for', async () => {
    expect((await gasrisk(['casing', '--distance', '150'])).stdout).toContain('1020 мм при 5,5 МПа');
  });

  test('takes each part of a parameter file', async () => {
    const params = { version: 1, trunk: { casingCost: 1000 }, gazprom: { pIgnite: 0.3 }, mchs: { ends: 2 } };
    const folder = folderWith({ 'p.json': JSON.stringify(params) });
    const result = (await gasrisk(['casing', '--distance', '200', '--params', 'p.json', '--json'], folder)).json();
    expectNear(result.riskBare, 2.44e-8 / 2, 1e-3);
    expectNear(result.mchs.buildings[0].riskBare, 2.956e-7, 1e-3);
    expect(result.cost).toBe(result.casing * 1000);
  });

  test.each([
    [[], /--distance M/],
    [['--distance', 'рядом'], /--distance: «рядом»/],
    [['--width', '50'], /вместе с --distance/],
    [['--distance', '100', '--buildings', BUILDINGS], /добавьте здание в таблицу/],
    [['--distance', '100', '--map', 'map.jpg'], /\.png/],
  ])('refuses %j', async (args, message) => {
    expect(await gasrisk(['casing', ...args])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe('gasrisk trunk', () => {
  test('takes a given default as given, and says why its casing differs from that of `casing`', async () => {
    const folder = folderWith({ 'p.json': '{"version":1,"gazprom":{"rateBare":2.5e-8,"rateCased":1e-8}}' });
    const studyOf = async (...args) =>
      (await gasrisk(['trunk', '--distance', '100', '--json', ...args], folder)).json().study;
    expect((await studyOf('--params', 'p.json')).casing).toBe(662);
    expect((await studyOf()).notes[0].message).toMatch(/по рассчитанным частотам.*GASRISK\.CASING.*--rates typed/);
  });

  test('opens with all the buildings', async () => {
    const folder = folderWith({ 'b.csv': 'name,distance,along\nA,300,0\nB,60,400' });
    const args = ['casing', '--buildings', 'b.csv'];
    expect((await gasrisk(args, folder)).stdout).toMatch(
      /^План: .*\nПлан .*кожухов — 1,[^]*от 1 м до 799 м[^]*\nБез кожуха: .* выше допустимого .* 1 из 2/,
    );
    expect((await gasrisk([...args, '--json'], folder)).json()).toMatchObject({
      overLimit: 1,
      message: expect.stringMatching(/^B\. Нужен/),
    });
  });

  test.each(['trunk', 'casing'])(
    '%s puts the table’s doubts in the text, the JSON and the workbook',
    async (command) => {
      const folder = folderWith({ 'b.csv': 'name,distance,along\nA,300,512000\nB,320,512400' });
      const args = [command, '--buildings', 'b.csv'];
      const doubt = /отсчитаны от отметки 512\s?000 м/;
      expect((await gasrisk([...args, '--out', 'site.xlsx'], folder)).stdout).toMatch(doubt);
      expect((await gasrisk([...args, '--json'], folder)).json().doubts).toEqual([expect.stringMatching(doubt)]);
      const workbook = readSaved(fs.readFileSync(path.join(folder.cwd, 'site.xlsx')));
      expect(workbook.rows(trunkSheetNames.ru.study).flat().join('\n')).toMatch(doubt);
    },
  );

  test('plans a site, and keeps each building’s own advice under its old keys', async () => {
    const rows = ['name,distance,width,along,moveCost', 'А,150,50,0,6e6', 'Б,162,20,30,6e6', 'В,163,20,-30,6e6'];
    const folder = folderWith({ 'b.csv': rows.join('\n') });
    const args = ['trunk', '--buildings', 'b.csv', '--json', '--out', 'site.xlsx', '--plan-map', 'plan.png'];
    const { study } = (await gasrisk(args, folder)).json();
    expect(study.gazprom.buildings.map(({ advice }) => advice)).toEqual(['move', 'move', 'move']);
    expect(study.plan).toMatchObject({
      casings: [{ centre: 0, length: 327, from: -163.5, to: 163.5, cost: 9_810_000 }],
      buildings: ['А', 'Б', 'В'].map((name) => ({ name, moveTo: null })),
      ...{ cost: 9_810_000, caseAll: { cost: 9_810_000 }, moveAll: 18e6 },
      message: expect.stringContaining('не доказанный оптимум'),
    });
    expect(readSaved(fs.readFileSync(path.join(folder.cwd, 'site.xlsx'))).value('GRT_plan_cost')).toBe(9_810_000);
    expect(decode(fs.readFileSync(path.join(folder.cwd, 'plan.png'))).width).toBe(1800);
  });

  test('gives both methods’ rates, and feeds them to the study', async () => {
    const folder = folderWith({});
    const { B, BCased, lambda, lambdaCased, mchs, study } = (await gasrisk(['trunk', '--json'], folder)).json();
    expect([B, BCased, lambda.toFixed(7), lambdaCased.toFixed(7)]).toEqual([1.38, 0.59, '0.0376585', '0.0161004']);
    expect(mchs.lambda.map((rate) => rate.toExponential(4))).toEqual(['1.1887e-8', '3.1328e-9', '2.0418e-9']);
    expectNear(study.riskBare, (4.694e-7 * 0.0376585) / 0.025, 1e-3);
    expect(fs.readdirSync(folder.cwd)).toEqual([]);
  });

  test('reads scores and buildings, and writes the workbook and the map', async () => {
    const folder = folderWith({
      's.csv': ['Код;Без кожуха;В кожухе', ...FACTOR_CODES.map((code) => `${code};2,5;1`)].join('\n'),
    });
    const run = await gasrisk(['trunk', '--scores', 's.csv', '--buildings', BUILDINGS, '--map', 'map.png'], folder);
    expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('Котельная. Нужен перенос') });
    const saved = readSaved(fs.readFileSync(path.join(folder.cwd, 'gasrisk-trunk.xlsx')));
    expect(saved.value('GRT_score')).toBeCloseTo(2.5, 12);
    expect(saved.value('GRT_distance2')).toBe(230.5);
    expect(decode(fs.readFileSync(path.join(folder.cwd, 'map.png'))).width).toBe(1800);
  });
});
