import fs from 'node:fs';
import path from 'node:path';
import { Files } from '../../src/cli/files';
import { scratchFolders } from '../support/cli';

const scratch = scratchFolders();

function setUp({ force = false, old = undefined as string | undefined } = {}) {
  const folder = scratch();
  const file = path.join(folder, 'книга.xlsx');
  if (old !== undefined) fs.writeFileSync(file, old);
  const contents = () => fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
  return { files: new Files(force, () => undefined), folder, file, contents };
}

describe('saving a file', () => {
  test('makes its folder, and gives it its name only once it is whole', async () => {
    const { files, folder } = setUp();
    const file = path.join(folder, 'a', 'b', 'книга.xlsx');
    await files.save(file, async (append) => {
      append(Buffer.from('one '));
      expect(fs.existsSync(file)).toBe(false);
      append(Buffer.from('two'));
    });
    expect(fs.readFileSync(file, 'utf8')).toBe('one two');
    expect(fs.readdirSync(path.dirname(file))).toEqual(['книга.xlsx']);
  });

  test('keeps an existing file unless forced', async () => {
    const { files, file, contents } = setUp({ old: 'old' });
    await expect(files.save(file, 'new')).rejects.toThrow(/--force/);
    expect(contents()).toEqual(['old']);
    await new Files(true, () => undefined).save(file, 'new');
    expect(contents()).toEqual(['new']);
  });

  test('keeps a read-only file even when forced', async () => {
    const { files, file, contents } = setUp({ force: true, old: 'signed' });
    fs.chmodSync(file, 0o444);
    await expect(files.save(file, 'new')).rejects.toThrow(/is read-only/);
    expect(contents()).toEqual(['signed']);
  });

  test('keeps a file that appears while it is writing', async () => {
    const { files, file, contents } = setUp();
    await expect(files.save(file, async () => fs.writeFileSync(file, 'theirs'))).rejects.toThrow(/already exists/);
    expect(contents()).toEqual(['theirs']);
  });

  test('leaves the old file, and no part of the new one, after a failure', async () => {
    const { files, file, contents } = setUp({ force: true, old: 'old' });
    const failing = async (append) => {
      append(Buffer.from('half'));
      throw new Error('failed midway');
    };
    await expect(files.save(file, failing)).rejects.toThrow('failed midway');
    expect(contents()).toEqual(['old']);
  });

  test('never replaces an input, under any of its names', async () => {
    const { files, file, folder, contents } = setUp({ force: true, old: 'register' });
    const otherName = path.join(folder, 'other.xlsx');
    fs.linkSync(files.addInput(file), otherName);
    for (const name of [file, otherName]) await expect(files.save(name, 'new')).rejects.toThrow(/is an input/);
    expect(contents()).toEqual(['register', 'register']);
  });

  test('puts the system’s refusals into words', async () => {
    const { files, file, folder } = setUp({ force: true, old: 'old' });
    expect(() => files.addInput(path.join(folder, 'none.csv'))).toThrow(/Cannot read .*none\.csv: no such file/);
    expect(() => files.addInput(folder)).toThrow(/is a folder/);
    await expect(files.save(folder, 'new')).rejects.toThrow(/is a folder/);
    await expect(files.save(path.join(file, 'inside.xlsx'), 'new')).rejects.toThrow(/Cannot write .*needs a folder/);
  });
});
