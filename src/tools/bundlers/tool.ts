import { readFileSync } from 'node:fs';
import { attempt } from '../../library/door';
import type { Rewritten } from '../source/maps';

export interface Warning {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** What a plugin runs on each file. */
export interface Tool {
  readonly name: string;
  readonly modules: Set<string>;
  readonly isForBuildsOnly: boolean;
  /** `written` is the file as its author wrote it, if a compiler has been at `code` already. */
  run(code: string, filename: string, written?: string): Rewritten & { warnings?: Warning[] };
}

export const SCRIPT = /\.[cm]?[jt]sx?$/;
export const IN_NODE_MODULES = /(?:^|[\\/])node_modules[\\/]/;

export function writtenSource(filename: string, code: string): string | undefined {
  const written = attempt(() => readFileSync(filename, 'utf8'));
  return written === code ? undefined : written;
}
