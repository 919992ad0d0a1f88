// The warnings that `strip` and `explain` return with their result.
import { positionOf } from './parse';

export interface RewriteWarning {
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 0. */
  column: number;
  /** Starts with the file and the line. */
  message: string;
  /** Present if the tool's output failed its own check, so that the file was left as it was. */
  kind?: 'unsafe-rewrite';
}

/** @internal */
export function createWarning(
  code: string,
  file: string,
  offset: number,
  reason: string,
): RewriteWarning {
  const { line, column } = positionOf(code, offset);
  return { file, line, column, message: `${file}:${line}: ${reason}` };
}
