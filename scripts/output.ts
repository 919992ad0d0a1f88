import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** Writes a file under dist/. */
export function write(path: string, text: string): void {
  const file = resolve('dist', path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
