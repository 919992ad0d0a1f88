// Resolves the imports of the listed files, and of the files that those import in turn.
import { isBuiltin } from 'node:module';
import { isObject } from '../../library/introspection';
import { isComponent } from '../parse/component';
import { SCRIPT } from './files';
import { hasKnownMembers } from '../trace/options';
import { findInstalledPackage, readManifest, resolveWithoutBundler, type Import } from './resolve';
import { readSourceFile, type SourceFile } from './source-file';
import type { Target } from '../rewrite/tool';

/** Maps specifiers to the files that a bundler found for them. */
export type Answers = ReadonlyMap<string, string>;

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

const findTargets = ({ imports }: SourceFile, answers?: Answers): Map<string, Target> =>
  new Map(imports.map((request) => [request.specifier, findTarget(request, answers)]));

export class ImportGraph {
  readonly #targets = new WeakMap<SourceFile, Map<string, Target>>();
  /** The questions that the bundler has been asked. A build transforms many files at once. */
  readonly #questions = new WeakMap<SourceFile, Promise<void>>();

  resolveImports(file: SourceFile): Map<string, Target> {
    const targets = this.#targets.get(file) ?? findTargets(file);
    this.#targets.set(file, targets);
    return targets;
  }

  /**
   * Asks a bundler about the imports of these files and of all that they load, so that
   * `resolveImports` has its answers. It returns the paths of all those files.
   */
  async resolveAll(
    roots: string[],
    ask: (imports: Import[]) => Promise<Answers>,
  ): Promise<string[]> {
    const resolveFile = async (file: SourceFile): Promise<void> => {
      const targets = findTargets(file, await ask(file.imports));
      this.#targets.set(file, targets);
      // In watch mode, a file that is missing now may exist in the next build.
      if ([...targets.values()].includes(undefined)) this.#questions.delete(file);
    };
    // A set is iterated as it grows, and ends a cycle of imports.
    const paths = new Set(roots);
    for (const path of paths) {
      const file = readSourceFile(path);
      if (!file) continue;
      if (!this.#questions.has(file)) this.#questions.set(file, resolveFile(file));
      await this.#questions.get(file);
      for (const target of this.resolveImports(file).values()) if (target) paths.add(target);
    }
    return [...paths];
  }
}
