// Reads a listed file, and the files that it imports, to learn what its importers may assume.
import { isBuiltin } from 'node:module';
import { listExports, traceExports } from '../trace/exports';
import { NO_EXPORTS, type Exports, type ModuleReader } from '../trace/module-value';
import { isOwnModule, mentionsAny, moduleNames } from '../trace/options';
import { isPath } from './resolve';
import { mayChangeSharedModule } from '../trace/shared-module';
import { readSourceFile, type SourceFile } from './source-file';
import type { ProjectFiles } from '../rewrite/tool';
import { trace } from '../trace/trace';

/** What a file gets from its imports. */
interface Imported extends Pick<Exports, 'usesLibrary' | 'mustLoad'> {
  /** The library, and the imported files that use it, by their specifiers. */
  readonly modules: Map<string, Exports>;
}

/** The files that have been reached from one listed file. */
type Visited = Map<string, Exports>;

/** Stands for a file that uses the library, and is still being read. */
const UNTRACED: Exports = { ...NO_EXPORTS, usesLibrary: true };

function readImports(file: SourceFile, project: ProjectFiles, visited: Visited): Imported {
  const targets = project.resolveImports(file);
  const modules = new Map<string, Exports>();
  let usesLibrary = false;
  let mustLoad = file.hasComputedImport;
  for (const { specifier, bindsNothing } of file.imports) {
    const target = targets.get(specifier);
    if (isOwnModule(specifier)) {
      modules.set(specifier, NO_EXPORTS);
      usesLibrary = true;
    } else if (target) {
      const exports = readExports(target, project, visited);
      if (exports.usesLibrary) modules.set(specifier, exports);
      // A file does not use the library just by importing, say, a logger that has assertions.
      usesLibrary ||= exports.usesLibrary && project.isListed(target);
      mustLoad ||= exports.mustLoad;
    } else {
      // A package that is loaded only for its effects may load another that adds types.
      const isBarePackage = bindsNothing && !isPath(specifier) && !isBuiltin(specifier);
      mustLoad ||= target === undefined || isBarePackage;
    }
  }
  return { modules, usesLibrary, mustLoad };
}

function traceFile(
  code: string,
  { program, scopes }: NonNullable<SourceFile['syntax']>,
  { modules, usesLibrary, mustLoad }: Imported,
): Exports {
  const readModule: ModuleReader = (specifier) => modules.get(specifier);
  const tracer = trace(scopes, readModule);
  const traced = traceExports(program, scopes, tracer, readModule);
  return {
    ...traced,
    usesLibrary: usesLibrary || traced.usesLibrary,
    mustLoad:
      mustLoad ||
      traced.mustLoad ||
      (modules.size > 0 && mayChangeSharedModule(code, tracer, listExports(program, scopes))),
  };
}

const isSameImported = (a: Imported, b: Imported): boolean =>
  a.usesLibrary === b.usesLibrary &&
  a.mustLoad === b.mustLoad &&
  a.modules.size === b.modules.size &&
  [...a.modules].every(([specifier, exports]) => b.modules.get(specifier) === exports);

// Each importer of a listed file asks about it. It is traced again only if it or an import changes.
const cache = new WeakMap<SourceFile, { imported: Imported; exports: Exports }>();

export function readExports(
  path: string,
  project: ProjectFiles,
  visited: Visited = new Map(),
): Exports {
  const known = visited.get(path);
  if (known) return known;
  const file = readSourceFile(path);
  if (!file?.syntax) {
    const usesLibrary = mentionsAny(file?.code ?? '', moduleNames());
    return { ...NO_EXPORTS, usesLibrary, mustLoad: true };
  }
  // This entry ends a cycle of imports. The first file of the cycle still learns of all the others.
  const importsLibrary = file.imports.some(({ specifier }) => isOwnModule(specifier));
  visited.set(path, importsLibrary ? UNTRACED : NO_EXPORTS);

  const imported = readImports(file, project, visited);
  let result = cache.get(file);
  if (!result || !isSameImported(result.imported, imported)) {
    result = { imported, exports: traceFile(file.code, file.syntax, imported) };
    cache.set(file, result);
  }
  visited.set(path, result.exports);
  return result.exports;
}
