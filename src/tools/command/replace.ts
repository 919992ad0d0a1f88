// Replaces files whole. Renaming a new file also leaves the other names of a hard link as they were.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { tryOrUndefined } from '../../library/introspection';

export type Write = [path: string, bytes: Uint8Array];

function stage(target: string, draft: string, bytes: Uint8Array): void {
  fs.accessSync(target, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(target);
  fs.writeFileSync(draft, bytes, { flag: 'wx', mode, flush: true });
  // Only root may give a file away.
  tryOrUndefined(() => fs.chownSync(draft, uid, gid));
  fs.chmodSync(draft, mode);
}

/** All the new files are written before the first is put in place. */
export function replaceFiles(writes: Write[]): void {
  const steps = writes.map(([path, bytes]) => {
    const target = fs.realpathSync(path);
    return { path, bytes, target, draft: join(dirname(target), `.${randomUUID()}.tmp`) };
  });
  const replaced: string[] = [];
  let current = '';
  try {
    for (const { path, bytes, target, draft } of steps) {
      current = path;
      stage(target, draft, bytes);
    }
    for (const { path, target, draft } of steps) {
      current = path;
      fs.renameSync(draft, target);
      replaced.push(path);
    }
  } catch (cause) {
    for (const { draft } of steps) tryOrUndefined(() => fs.unlinkSync(draft));
    const state =
      replaced.length > 0
        ? `Only these were changed: ${replaced.join(', ')}`
        : 'No file was changed.';
    throw new Error(`Cannot write ${current}: ${(cause as Error).message}. ${state}`, { cause });
  }
}
