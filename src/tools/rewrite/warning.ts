// The warnings that `strip` and `explain` return with their result.
import { positionOf } from '../parse/parse';

export interface RewriteWarning {
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 0. */
  column: number;
  /** Starts with the file and the line. */
  message: string;
  /** Present if the file was left as it was: the rewrite failed its check, or the code is too deep. */
  kind?: 'unsafe-rewrite' | 'too-deep';
}

/** @internal Returns a function that makes warnings. It is quickest with offsets in rising order. */
export function createWarningFactory(
  code: string,
  file: string,
): (offset: number, reason: string) => RewriteWarning {
  // Counting lines from the top for each of thousands of warnings would be slow.
  let last = { offset: 0, line: 1, column: 0 };
  return (offset, reason) => {
    const from = offset >= last.offset ? last : { offset: 0, line: 1, column: 0 };
    const step = positionOf(code.slice(from.offset, offset), undefined);
    const line = from.line + step.line - 1;
    const column = step.line === 1 ? from.column + step.column : step.column;
    last = { offset, line, column };
    return { file, line, column, message: `${file}:${line}: ${reason}` };
  };
}
