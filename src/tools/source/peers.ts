import { createRequire } from 'node:module';
import type remapping from '@jridgewell/remapping';
import type * as MagicString from 'magic-string';
import type * as Oxc from 'oxc-parser';
import type * as Unplugin from 'unplugin';

interface Peers {
  'magic-string': typeof MagicString;
  'oxc-parser': typeof Oxc;
  unplugin: typeof Unplugin;
  '@jridgewell/remapping': typeof remapping;
}

const requireHere = createRequire(__filename);
const loaded: Partial<Peers> = {};

function isMissing(name: string): boolean {
  try {
    requireHere.resolve(name);
    return false;
  } catch (error) {
    return (error as { code?: string }).code === 'MODULE_NOT_FOUND';
  }
}

/** Throws an error that gives the install command, unless all of these are installed. */
export function requirePeers(...names: (keyof Peers)[]): void {
  const missing = names.filter((name) => !loaded[name] && isMissing(name));
  if (missing.length === 0) return;
  throw new Error(
    `This part of assert-prime needs ${missing.join(' and ')}. Run: npm install --save-dev ${missing.join(' ')}`,
  );
}

/** Loads an optional peer on first use, so that whoever only asserts installs none. */
export function peer<Name extends keyof Peers>(name: Name): Peers[Name] {
  if (loaded[name]) return loaded[name];
  // unplugin brings the remapper with it, where a package manager may not show it to us.
  const isBorrowed = name === '@jridgewell/remapping' && isMissing(name);
  if (isBorrowed) requirePeers('unplugin');
  const load = isBorrowed ? createRequire(requireHere.resolve('unplugin')) : requireHere;
  return (loaded[name] = load(name) as Peers[Name]);
}
