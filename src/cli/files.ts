import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { systemError } from '../hosts/files/node-source';
import { commandFileText } from '../i18n/common/command';
import { UserError } from '../i18n/errors';

/** Takes the next bytes of a file. */
type Append = (bytes: Uint8Array) => void;

const OWNER_WRITES = BigInt(0o200);
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const identityOf = ({ dev, ino }: fs.BigIntStats): string => `${dev}:${ino}`;

function attempt<Result>(verb: 'cannotRead' | 'cannotWrite', file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw systemError(error, verb, file);
  }
}

/** A command's files. Each is written whole or not at all, over an old one only by --force, and never over an input. */
export class Files {
  private readonly inputs = new Set<string>();

  /** `exit` ends the process on a signal that comes while a file is unfinished. */
  constructor(
    private readonly force: boolean,
    private readonly exit: () => void,
  ) {}

  addInput(file: string): string {
    const stats = attempt('cannotRead', file, () => {
      fs.accessSync(file, fs.constants.R_OK);
      return fs.statSync(file, { bigint: true });
    });
    if (stats.isDirectory()) throw new UserError((lang) => commandFileText[lang].notAFile(file));
    this.inputs.add(identityOf(stats));
    return file;
  }

  /** Refuses a file that `save` would refuse. Call it for every file of a set before saving the first. */
  checkOutput(file: string): string {
    const stats = attempt('cannotWrite', file, () => fs.statSync(file, { bigint: true, throwIfNoEntry: false }));
    if (!stats) return file;
    if (!stats.isFile()) throw new UserError((lang) => commandFileText[lang].notAFile(file));
    if (this.inputs.has(identityOf(stats))) throw new UserError((lang) => commandFileText[lang].isInput(file));
    if (!(stats.mode & OWNER_WRITES)) throw new UserError((lang) => commandFileText[lang].readOnly(file));
    if (!this.force) throw new UserError((lang) => commandFileText[lang].exists(file));
    // Renaming over a file asks only for the right to its folder.
    attempt('cannotWrite', file, () => fs.accessSync(file, fs.constants.W_OK));
    return file;
  }

  /** Makes the file's folder if need be. The content goes to a file beside it, which takes its name once whole. */
  async save(file: string, content: string | Uint8Array | ((append: Append) => Promise<void>)): Promise<void> {
    const write = <Result>(action: () => Result): Result => attempt('cannotWrite', file, action);
    const target = fs.existsSync(this.checkOutput(file)) ? fs.realpathSync(file) : file;
    const draft = path.join(path.dirname(target), `.gasrisk-${randomUUID()}.part`);
    write(() => fs.mkdirSync(path.dirname(target), { recursive: true }));
    await this.whileExists(draft, async () => {
      const descriptor = write(() => fs.openSync(draft, 'wx'));
      const append = (bytes: string | Uint8Array): void => write(() => fs.writeFileSync(descriptor, bytes));
      try {
        if (typeof content === 'function') await content(append);
        else append(content);
      } finally {
        fs.closeSync(descriptor);
      }
      // A pending Ctrl-C is heard here, and a file that appeared meanwhile is kept.
      await new Promise(setImmediate);
      this.checkOutput(file);
      write(() => fs.renameSync(draft, target));
    });
  }

  /** Runs `action` while a `lock` file keeps other runs from doing the same. Makes its folder if need be. */
  async holding(lock: string, action: () => Promise<void>): Promise<void> {
    const folder = path.dirname(lock);
    attempt('cannotWrite', folder, () => fs.mkdirSync(folder, { recursive: true }));
    attempt('cannotWrite', folder, () => {
      try {
        fs.writeFileSync(lock, '', { flag: 'wx' });
      } catch (error) {
        const isHeld = (error as NodeJS.ErrnoException).code === 'EEXIST';
        throw isHeld ? new UserError((lang) => commandFileText[lang].locked(lock)) : error;
      }
    });
    await this.whileExists(lock, action);
  }

  /** Signals are caught only while there is a file to clean up; otherwise they stop even a long calculation at once. */
  private async whileExists(temporary: string, action: () => Promise<void>): Promise<void> {
    const remove = (): unknown => fs.existsSync(temporary) && fs.rmSync(temporary);
    process.on('exit', remove);
    for (const signal of STOP_SIGNALS) process.on(signal, this.exit);
    try {
      await action();
    } finally {
      remove();
      process.off('exit', remove);
      for (const signal of STOP_SIGNALS) process.off(signal, this.exit);
    }
  }
}
