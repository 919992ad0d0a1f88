// Creates the context of an entry point under Node, with what Node's test runners need.
import { createContext, type Context } from '../api/context';
import { richPreview } from '../explanation/rich-preview';
import type { ErrorClass } from '../failure/error';
import { readVariable, warnOfDisabledTests } from '../modes/settings';
import { createWarner } from '../modes/warn';
import { emitWarningNow } from './immediate-warning';

/** `node a.test.js` sets no environment variable, so the only sign of it is that `node:test` is loaded. */
function warnIfNodeTestIsLoaded(): void {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  if (moduleLoadList?.includes('NativeModule test')) warnOfDisabledTests();
}

export function createNodeContext(AssertionError: ErrorClass): Context {
  const context = createContext({
    AssertionError,
    format: richPreview,
    createWarner: () => createWarner(emitWarningNow),
    // A worker of `mocha --parallel` sends only an error's own properties to the reporter, which
    // would then miss the inherited `showDiff`.
    extraErrorFields: readVariable('MOCHA_WORKER_ID') ? { showDiff: false } : undefined,
  });
  // The test file may load `node:test` after this library, so the check waits until the file has run.
  if (!context.settings.enabled) void Promise.resolve().then(warnIfNodeTestIsLoaded);
  return context;
}
