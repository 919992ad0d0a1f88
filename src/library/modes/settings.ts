// Reads NODE_NDEBUG and ASSERT_PRIME from the environment. That happens once, when the library loads.
import { quote } from '../failure/arguments';
import { withoutPrototype } from '../language/properties';
import { globals } from '../language/realm';
import { tryOrUndefined } from '../language/values';
import { emitWarning } from './emit-warning';

export interface Settings {
  /** Whether assertions check anything. NODE_NDEBUG makes this false. */
  readonly enabled: boolean;
  /** Whether messages show the values that failed. */
  readonly reveal: boolean;
  /** Whether a failure gives a warning and does not throw. */
  readonly warn: boolean;
}

/** Whether this value of NODE_NDEBUG leaves assertions enabled. */
export const isEnabledBy = (ndebug: unknown): boolean =>
  typeof ndebug === 'string' ? /^(?:0|false|no|off)?$/i.test(ndebug.trim()) : !ndebug;

interface DenoGlobal {
  Deno?: { permissions: { querySync(request: object): { state: string } } };
}

/** Returns `undefined` where there is no environment, as in a browser. */
export const readVariable = (variable: string): string | undefined =>
  tryOrUndefined(() => {
    // Deno would stop to ask the user for a permission that it has not been given.
    const permission = (globalThis as DenoGlobal).Deno?.permissions.querySync({
      name: 'env',
      variable,
    });
    if (permission && permission.state !== 'granted') return undefined;
    // A bundler's `define` replaces `process.env.NODE_NDEBUG` only where it is written in full.
    return variable === 'NODE_NDEBUG' ? process.env.NODE_NDEBUG : process.env[variable];
  });

const isTestRun = (): boolean =>
  ['NODE_TEST_CONTEXT', 'JEST_WORKER_ID', 'VITEST'].some(readVariable) ||
  Boolean(globals.describe && globals.it) ||
  Boolean(tryOrUndefined(() => /[\\/]_?mocha(?:\.js)?$/.test(process.argv[1] as string)));

/** A program may load several copies of the library, and each would give the same warning. */
function warnOnce(message: string): void {
  const key = Symbol.for(`assert-prime: ${message}`);
  if (key in globalThis) return;
  Reflect.defineProperty(globalThis, key, withoutPrototype({}));
  emitWarning(`assert-prime: ${message}`);
}

export const warnOfDisabledTests = (): void =>
  warnOnce('NODE_NDEBUG is set, so the assertions of this test run check nothing.');

export function readSettings(): Settings {
  const enabled = isEnabledBy(readVariable('NODE_NDEBUG'));
  if (!enabled && isTestRun()) warnOfDisabledTests();
  const words =
    readVariable('ASSERT_PRIME')
      ?.split(',')
      .map((word) => word.trim()) ?? [];
  const has = (wanted: string): boolean => words.some((word) => word.toLowerCase() === wanted);
  for (const word of words) {
    if (/^(?:reveal|warn|)$/i.test(word)) continue;
    warnOnce(`ASSERT_PRIME has the unknown word ${quote(word)}. It takes "reveal" and "warn".`);
  }
  return { enabled, reveal: enabled && has('reveal'), warn: enabled && has('warn') };
}
