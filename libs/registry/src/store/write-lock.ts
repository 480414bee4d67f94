import { randomInt } from 'node:crypto';
import { mkdirSync, readFileSync, readlinkSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { CatalogError } from '@roscatalog/models';
import { sha256 } from '../digest.ts';
import { isInside, listFolder } from '../files.ts';
import { removeIfEmpty, workFolderOf } from './work-folder.ts';

/** A write takes seconds. Of a process on another machine, only the age of its ticket tells that it is dead. */
const LONGEST_WRITE_MS = 120_000;

const TICKET = /^lock-(\w+)-(\d+)-(\d*)$/;

/**
 * Waits until no other command is writing to the catalog, and gives the function that lets the next one in.
 * Each leaves a ticket that names its process, and holds the lock if it then sees no other live one. Unlike one
 * shared file, a dead process's ticket can be removed with no risk of removing a successor's.
 */
export function takeWriteLock(catalog: string): () => void {
  const folder = resolve(workFolderOf(catalog));
  const mine = `lock-${machine()}-${process.pid}-${startOf(process.pid) ?? ''}`;
  const deadline = Date.now() + LONGEST_WRITE_MS + 10_000;
  let made: string | undefined;
  const release = (): void => {
    rmSync(join(folder, mine), { force: true });
    // A command that wrote nothing leaves no folder behind.
    for (let path = folder; removeIfEmpty(path) && made && isInside(dirname(path), made);)
      path = dirname(path);
  };

  for (;;) {
    try {
      made = mkdirSync(folder, { recursive: true }) ?? made;
      writeFileSync(join(folder, mine), '');
    } catch (error) {
      // The last holder may just have removed the folder.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT' && Date.now() < deadline) continue;
      throw error;
    }
    const rival = listFolder(folder).find((name) => name !== mine && holds(folder, name));
    if (rival === undefined) return release;
    rmSync(join(folder, mine));
    if (Date.now() > deadline)
      throw new CatalogError(
        'locked',
        `process ${TICKET.exec(rival)?.[2] ?? ''} has been writing to ${catalog} for over two minutes`,
        'wait for it, or stop it',
      );
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, randomInt(10, 80));
  }
}

/** Whether the file is the ticket of a process that runs. That of a dead one is removed. */
function holds(folder: string, name: string): boolean {
  const [, host, pid, start] = TICKET.exec(name) ?? [];
  if (host === undefined) return false;
  const age = Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
  const isAlive = host === machine() ? startOf(Number(pid)) === start : age < LONGEST_WRITE_MS;
  if (!isAlive) rmSync(join(folder, name), { force: true, recursive: true });
  return isAlive;
}

/** Two containers may share a host's name, but not its process ids. */
function machine(): string {
  return sha256(`${hostname()} ${orNothing(() => readlinkSync('/proc/self/ns/pid')) ?? ''}`).slice(0, 12);
}

/** Tells a process from a later one with its id. It is empty where the system does not say, and undefined for a dead one. */
function startOf(pid: number): string | undefined {
  const stat = orNothing(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  if (stat !== undefined) {
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return state === 'Z' ? undefined : fields[18];
  }
  try {
    process.kill(pid, 0);
    return '';
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? '' : undefined;
  }
}

function orNothing(read: () => string): string | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
