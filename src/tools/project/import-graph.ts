// Reads the listed files and the files that they import, each of them once, and resolves their imports.
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { isObject, tryOrUndefined } from '../../library/introspection';
import { isComponent } from '../parse/component';
import { hasKnownMembers } from '../trace/options';
import { SCRIPT } from './files';
import { findInstalledPackage, readManifest, resolveWithoutBundler, type Import } from './resolve';
import { parseSourceFile, type SourceFile } from './source-file';

/** Maps specifiers to the files that a bundler found for them. */
export type Answers = ReadonlyMap<string, string>;

/**
 * Where an import leads: to the path of a script, to something that cannot use this library (`false`),
 * or to something that we cannot find (`undefined`).
 */
type Target = string | false | undefined;

export interface GraphFile {
  readonly path: string;
  readonly code: string | undefined;
  /** Absent if the file cannot be read or parsed. */
  readonly source: SourceFile | undefined;
  readonly targets: Map<string, Target>;
}

function dependsOnLibrary(manifestPath: string): boolean {
  const { dependencies, peerDependencies, optionalDependencies } = readManifest(manifestPath);
  return [dependencies, peerDependencies, optionalDependencies].some(
    (names) => isObject(names) && 'assert-prime' in names,
  );
}

export function findTarget(request: Import, answers?: Answers): Target {
  const { specifier, importer } = request;
  if (isBuiltin(specifier) || hasKnownMembers(specifier) || specifier.startsWith('assert-prime/')) {
    return false;
  }
  const manifestPath = findInstalledPackage(specifier, importer);
  if (manifestPath && !dependsOnLibrary(manifestPath)) return false;
  const path = answers?.get(specifier) ?? resolveWithoutBundler(request);
  return path && (SCRIPT.test(path) || isComponent(path)) && path;
}

export class ImportGraph {
  readonly #bytes = new Map<string, Buffer>();
  readonly files = new Map<string, GraphFile>();
  /** A build transforms many files at once, so their walks take turns. */
  #lastWalk = Promise.resolve();

  /** `listed` has the real paths of the listed files. */
  constructor(
    private readonly listed: ReadonlySet<string>,
    private readonly readsUnlistedFiles: boolean,
  ) {}

  readBytes(path: string): Buffer {
    const bytes = this.#bytes.get(path) ?? readFileSync(path);
    this.#bytes.set(path, bytes);
    return bytes;
  }

  /** Whether reading the files again would give the same graph. */
  get isCurrent(): boolean {
    return [...this.files.values()].every(
      ({ path, code, targets }) =>
        ![...targets.values()].includes(undefined) &&
        code === tryOrUndefined(() => readFileSync(path, 'utf8')),
    );
  }

  #read(path: string): Omit<GraphFile, 'targets'> {
    const code = tryOrUndefined(() => this.readBytes(path).toString());
    return { path, code, source: code === undefined ? undefined : parseSourceFile(code, path) };
  }

  #add(read: Omit<GraphFile, 'targets'>, answers?: Answers): GraphFile {
    const file: GraphFile = { ...read, targets: new Map() };
    for (const request of file.source?.imports ?? []) {
      const target = findTarget(request, answers);
      const isRead = this.readsUnlistedFiles || this.listed.has(target || '');
      file.targets.set(request.specifier, isRead && target);
    }
    this.files.set(file.path, file);
    return file;
  }

  get(path: string): GraphFile {
    return this.files.get(path) ?? this.#add(this.#read(path));
  }

  /** Adds the listed files, these files and all that they import. It asks a bundler where the imports lead. */
  addWithBundler(roots: string[], ask: (imports: Import[]) => Promise<Answers>): Promise<void> {
    return (this.#lastWalk = this.#lastWalk.then(async () => {
      // A set is iterated as it grows.
      const paths = new Set(this.files.size > 0 ? roots : [...this.listed, ...roots]);
      for (const path of paths) {
        if (this.files.has(path)) continue;
        const read = this.#read(path);
        const { targets } = this.#add(read, await ask(read.source?.imports ?? []));
        for (const target of targets.values()) if (target) paths.add(target);
      }
    }));
  }
}
