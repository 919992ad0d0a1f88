// Replaces each file by renaming a temporary file over it. So a file is never half written, and other
// hard links to it keep the old content.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { tryOrUndefined } from '../../library/introspection';

export type FileWrite = [path: string, bytes: Uint8Array];

function writeTemporaryFile(target: string, temporary: string, bytes: Uint8Array): void {
  fs.accessSync(target, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(target);
  fs.writeFileSync(temporary, bytes, { flag: 'wx', mode, flush: true });
  // Only root may change a file's owner.
  tryOrUndefined(() => fs.chownSync(temporary, uid, gid));
  fs.chmodSync(temporary, mode);
}

/** Writes all temporary files before it renames any, so that a full disk changes nothing. */
export function replaceFiles(writes: FileWrite[]): void {
  const steps = writes.map(([path, bytes]) => {
    const target = fs.realpathSync(path);
    return { path, bytes, target, temporary: join(dirname(target), `.${randomUUID()}.tmp`) };
  });
  const replaced: string[] = [];
  let current = '';
  try {
    for (const { path, bytes, target, temporary } of steps) {
      current = path;
      writeTemporaryFile(target, temporary, bytes);
    }
    for (const { path, target, temporary } of steps) {
      current = path;
      fs.renameSync(temporary, target);
      replaced.push(path);
    }
  } catch (cause) {
    for (const { temporary } of steps) tryOrUndefined(() => fs.unlinkSync(temporary));
    const state =
      replaced.length > 0
        ? `Only these were changed: ${replaced.join(', ')}`
        : 'No file was changed.';
    throw new Error(`Cannot write ${current}: ${(cause as Error).message}. ${state}`, { cause });
  }
}
