// Runs a tool for an adapter, and reports what went wrong as warnings.
import { writeSync } from 'node:fs';
import { tryOrUndefined } from '../../library/introspection';
import { DepthError } from '../parse/depth';
import type { FileInfo, Result, Tool } from './tool';
import { createWarningFactory, type RewriteWarning } from './warning';

/**
 * Runs the tool. A file that does not parse is left unchanged, with a warning: a later step may know
 * its syntax, and otherwise reports the error better.
 */
export function runOrWarn(tool: Tool, code: string, filename: string, info: FileInfo): Result {
  try {
    return tool.run(code, filename, info);
  } catch (error) {
    const { loc, message } = error as Error & { loc?: Omit<RewriteWarning, 'message'> };
    if (!loc) throw error;
    return {
      code,
      map: null,
      warnings: [{ ...loc, message: `${message}; ${tool.name} skips this file` }],
    };
  }
}

/** Makes a tool leave a file alone if it is too deep for the parser, or for the tool's own recursion. */
export const skippingDeepCode =
  (run: Tool['run']): Tool['run'] =>
  (code, filename, ...rest) => {
    try {
      return run(code, filename, ...rest);
    } catch (error) {
      const isOverflow = error instanceof RangeError && error.message.includes('call stack');
      if (!isOverflow && !(error instanceof DepthError)) throw error;
      const reason = 'this file was left as it was, because its code is nested too deeply';
      const warning = createWarningFactory(code, filename)(
        (error as DepthError).offset ?? 0,
        reason,
      );
      return { code, map: null, warnings: [{ ...warning, kind: 'too-deep' }] };
    }
  };

const printed = new Set<string>();

/**
 * Prints why a file was left as it was, where no bundler collects the warnings. The
 * write is synchronous, because a failed assertion may end the process before a stream is flushed.
 */
export function printSkipped({ warnings = [] }: Result): void {
  for (const { kind, message } of warnings) {
    // The hook may see one file twice.
    if (!kind || printed.has(message)) continue;
    printed.add(message);
    tryOrUndefined(() => writeSync(2, `assert-prime: ${message}\n`));
  }
}
