// Runs a tool for an adapter, and reports what went wrong as warnings.
import { writeSync } from 'node:fs';
import { tryOrUndefined } from '../../library/introspection';
import type { FileInfo, Result, Tool } from './tool';
import type { RewriteWarning } from './warning';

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

const printed = new Set<string>();

/**
 * Prints the warning of a failed self-check, where no bundler collects the warnings. The
 * write is synchronous, because a failed assertion may end the process before a stream is flushed.
 */
export function printUnsafeRewrites({ warnings = [] }: Result): void {
  for (const { kind, message } of warnings) {
    // The hook may see one file twice.
    if (kind !== 'unsafe-rewrite' || printed.has(message)) continue;
    printed.add(message);
    tryOrUndefined(() => writeSync(2, `assert-prime: ${message}\n`));
  }
}
