// Loads the optional peer dependencies on first use. package.json accepts any version of them, so
// that they never block installing the library. The versions that the tools need are checked here.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type remapping from '@jridgewell/remapping';
import type * as TraceMapping from '@jridgewell/trace-mapping';
import type * as MagicString from 'magic-string';
import type * as Oxc from 'oxc-parser';
import type * as Unplugin from 'unplugin';
import { tryOrUndefined } from '../../library/introspection';
import { isAtLeast } from './versions';

interface Peers {
  'magic-string': typeof MagicString;
  'oxc-parser': typeof Oxc;
  unplugin: typeof Unplugin;
}
type PeerName = keyof Peers;

const MINIMUM_VERSIONS: Record<PeerName, string> = {
  'magic-string': '1.0.0',
  'oxc-parser': '0.163.0',
  unplugin: '3.0.0',
};

/** A fork under another name has versions of its own, so it is taken to be new enough. */
const UNKNOWN_VERSION = 'unknown';

const requireHere = createRequire(__filename);
const loaded: Partial<Peers> = {};
const versions = new Map<PeerName, string>();

/** The file that `require` would load, or `undefined` if the package is not installed. */
function findPackage(name: string): string | undefined {
  try {
    return requireHere.resolve(name);
  } catch (error) {
    if ((error as { code?: string }).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

/** Looks upwards from one of a package's files, because `exports` may hide its package.json. */
function readVersion(name: string, file: string): string | undefined {
  const folder = dirname(file);
  if (folder === file) return undefined;
  const manifest = tryOrUndefined(
    () => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<string, string>,
  );
  return manifest?.name === name ? manifest.version : readVersion(name, folder);
}

function installedVersion(name: PeerName): string | undefined {
  if (!versions.has(name)) {
    const file = findPackage(name);
    if (file) versions.set(name, readVersion(name, file) ?? UNKNOWN_VERSION);
  }
  return versions.get(name);
}

function installCommand(): string {
  if (process.versions.pnp) return 'yarn add --dev';
  return /[\\/]\.pnpm[\\/]/.test(__dirname) ? 'pnpm add --save-dev' : 'npm install --save-dev';
}

/** Throws an error with the command to run, unless each peer has at least the given version. */
export function requirePeerVersions(minimums: Partial<Record<PeerName, string>>): void {
  const needs: string[] = [];
  const packages: string[] = [];
  for (const [name, minimum] of Object.entries(minimums) as [PeerName, string][]) {
    const version = installedVersion(name);
    if (version === UNKNOWN_VERSION || (version && isAtLeast(version, minimum))) continue;
    needs.push(version ? `${name} ${minimum} or later (${version} is installed)` : name);
    packages.push(version ? `${name}@latest` : name);
  }
  if (needs.length === 0) return;
  const command = `${installCommand()} ${packages.join(' ')}`;
  throw new Error(`This part of assert-prime needs ${needs.join(' and ')}. Run: ${command}`);
}

/** Throws an error with the command to run, unless these peers are installed and new enough. */
export function requirePeers(...names: PeerName[]): void {
  requirePeerVersions(Object.fromEntries(names.map((name) => [name, MINIMUM_VERSIONS[name]])));
}

/** The errors that Node and the parser give in these cases blame the installation, wrongly. */
function diagnoseLoadError(error: unknown): string | undefined {
  const node = process.versions.node;
  for (let each = error; each instanceof Error; each = each.cause) {
    const { code, message } = each as NodeJS.ErrnoException;
    if (code === 'ERR_REQUIRE_ESM') {
      return `require() cannot load ES modules in this process (Node ${node}). Use Node 20.19, 22.12 or later.`;
    }
    if (code === 'ERR_MODULE_NOT_FOUND' && process.versions.pnp) {
      return `under Yarn Plug'n'Play, require() cannot load ES modules on Node ${node}. Use a newer Node, or set "nodeLinker: node-modules" in .yarnrc.yml.`;
    }
    if (message.includes('loading addons is disabled')) {
      return 'it is a native addon, and this process may not load addons. Under the permission model, run Node with --allow-addons.';
    }
  }
  return undefined;
}

/** Returns a peer's exports. */
export function peer<Name extends PeerName>(name: Name): Peers[Name] {
  try {
    return (loaded[name] ??= requireHere(name) as Peers[Name]);
  } catch (cause) {
    const reason = diagnoseLoadError(cause);
    throw reason ? new Error(`assert-prime cannot load ${name}: ${reason}`, { cause }) : cause;
  }
}

/** Loads a peer with `import()`, for a thread on which `require` cannot load ES modules. */
export async function importPeer<Name extends PeerName>(name: Name): Promise<void> {
  loaded[name] ??= (await import(name)) as Peers[Name];
}

interface MapLibraries {
  remap: typeof remapping;
  tracing: typeof TraceMapping;
}

let mapLibraries: MapLibraries | undefined;

/**
 * Returns the libraries that combine source maps. They are dependencies of unplugin, and a strict
 * package manager shows them only to that package.
 */
export function loadMapLibraries(): MapLibraries {
  if (mapLibraries) return mapLibraries;
  let path = findPackage('@jridgewell/remapping');
  if (!path) {
    requirePeers('unplugin');
    path = createRequire(requireHere.resolve('unplugin')).resolve('@jridgewell/remapping');
  }
  const requireThere = createRequire(path);
  return (mapLibraries = {
    remap: requireThere(path) as typeof remapping,
    tracing: requireThere('@jridgewell/trace-mapping') as typeof TraceMapping,
  });
}
