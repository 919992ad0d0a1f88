// Works out, once per build, what the importers of the listed files may assume about them.
import { isBuiltin } from 'node:module';
import { isDiscarded } from '../parse/syntax';
import { AlwaysMarks, usesAlways, type TracedFile } from '../trace/always';
import type { Export } from '../trace/commonjs';
import { listExports, traceExports } from '../trace/exports';
import { isModule, NO_EXPORTS, type Exports, type ModuleReader } from '../trace/module-value';
import { escapes, isOnlyCalled } from '../trace/escapes';
import { isOwnModule } from '../trace/options';
import { mayChangeSharedModule } from '../trace/shared-module';
import { trace, type Tracer } from '../trace/trace';
import { ImportGraph, type GraphFile } from './import-graph';
import { isPath } from './resolve';
import type { SourceFile, SourceImport } from './source-file';

/** Stands for a file that cannot be read or parsed, or that is in a cycle and is not traced yet. */
const UNTRACED: Exports = { ...NO_EXPORTS, usesLibrary: true };

/** A package that is loaded only for its effects may load another that adds types. */
function isBarePackage({ specifier, path }: SourceImport): boolean {
  const { node } = path;
  const isBare = node.type === 'ImportDeclaration' ? !node.specifiers.length : isDiscarded(path);
  return isBare && !isPath(specifier) && !isBuiltin(specifier) && !isOwnModule(specifier);
}

const mayLoadAnything = ({ source, targets }: GraphFile): boolean =>
  !source || source.hasUnknownImport || [...targets.values()].includes(undefined);

/** Adds to `paths` each of the files that imports one of them, directly or through other files. */
function addImporters(paths: Set<string>, files: GraphFile[]): void {
  const importers = new Map<unknown, string[]>();
  for (const { path, targets } of files) {
    for (const target of targets.values()) {
      if (!importers.get(target)?.push(path)) importers.set(target, [path]);
    }
  }
  // A set is iterated as it grows.
  for (const path of paths) for (const importer of importers.get(path) ?? []) paths.add(importer);
}

/** A parsed file, and what tracing has found in it. */
interface Findings extends GraphFile {
  readonly source: SourceFile;
  readonly tracer: Tracer;
  readonly exported: Export[];
  readonly exports: Exports;
  /** The imports that may lead to this library. `target` is empty if the file cannot be found. */
  readonly leads: { target: string; isPassedOn: boolean }[];
}

export class Project {
  readonly graph: ImportGraph;
  readonly marks = new AlwaysMarks();
  readonly #exports = new Map<string, Exports>();
  /** The files whose imports may lead to this library. */
  readonly #leadToLibrary = new Set<string>();
  /** The files that may export this library in a way that is not traced. */
  readonly #hideLibrary = new Set<string>();
  /** The files that use `always`, or whose imports lead to one that does. */
  readonly #leadToAlways = new Set<string>();
  readonly #mustLoad = new Set<string>();

  /** `listed` has the real paths of the listed files. */
  constructor(
    readonly listed: ReadonlySet<string>,
    readsUnlistedFiles: boolean,
  ) {
    this.graph = new ImportGraph(listed, readsUnlistedFiles);
  }

  readExports(path: string): Exports {
    // All listed files are read together, so that no result depends on the order of a build.
    if (!this.#exports.has(path)) this.#addFiles(this.#listNewFiles([...this.listed, path]));
    return { ...(this.#exports.get(path) as Exports), mustLoad: this.#mustLoad.has(path) };
  }

  /** Lists each file after those that it imports. A chain of imports can be too long for recursion. */
  #listNewFiles(roots: string[]): GraphFile[] {
    const files: GraphFile[] = [];
    const pending: (string | GraphFile)[] = roots.reverse();
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (typeof next !== 'string') files.push(next);
      else if (!this.#exports.has(next)) {
        this.#exports.set(next, UNTRACED);
        const file = this.graph.get(next);
        pending.push(file);
        for (const target of file.targets.values()) if (target) pending.push(target);
      }
    }
    return files;
  }

  #addFiles(files: GraphFile[]): void {
    for (const file of files) {
      if (mayLoadAnything(file)) this.#mustLoad.add(file.path);
      if (mayLoadAnything(file) || file.source?.namesPackage) this.#leadToLibrary.add(file.path);
    }
    addImporters(this.#leadToLibrary, files);
    for (const file of files) {
      if (!this.#leadToLibrary.has(file.path)) this.#exports.set(file.path, NO_EXPORTS);
    }
    const traced = new Map(files.map((file) => [file, this.#trace(file)]));
    addImporters(this.#leadToAlways, files);
    // In a cycle, a listed file may have been traced before a file that it imports.
    for (const file of files) if (this.listed.has(file.path)) traced.set(file, this.#trace(file));
    for (const [{ targets }, file] of traced) {
      if (file) this.marks.add(file, (specifier) => targets.get(specifier));
    }
    addImporters(this.#mustLoad, files);
  }

  #trace(file: GraphFile): TracedFile | undefined {
    const { path, code = '', source } = file;
    if (!source) return void this.marks.addUnparsed(path, code);
    const found = this.#examine(file, source);
    const usesLibrary = this.#usesLibrary(found);
    const traced = { path, scopes: source.scopes, tracer: found.tracer, usesLibrary };
    if (this.#hidesLibrary(found)) this.#hideLibrary.add(path);
    if (usesAlways(traced)) this.#leadToAlways.add(path);
    if (this.#leadToAlways.has(path) || this.#mayAddTypes(found)) this.#mustLoad.add(path);
    this.#exports.set(path, { ...found.exports, usesLibrary });
    return traced;
  }

  #examine(file: GraphFile, source: SourceFile): Findings {
    const { program, scopes, imports } = source;
    const readModule: ModuleReader = (specifier) =>
      isOwnModule(specifier) ? NO_EXPORTS : this.#exports.get(file.targets.get(specifier) || '');
    const tracer = trace(scopes, readModule);
    const exports = traceExports(program, scopes, tracer, readModule);
    const leads = imports.flatMap(({ specifier, path }) => {
      const target = file.targets.get(specifier) ?? '';
      if (target === false || (target && !this.#leadToLibrary.has(target))) return [];
      return { target, isPassedOn: !isOnlyCalled(path, scopes) };
    });
    return { ...file, source, tracer, exported: listExports(program, scopes), exports, leads };
  }

  /**
   * A file that merely calls an unlisted user of the library, such as a logger, does not count. But one
   * that may reach `always` has guards that are meant to stay.
   */
  #usesLibrary({ path, source, tracer, leads }: Findings): boolean {
    if (source.namesPackage || source.hasUnknownImport) return true;
    if (this.#leadToLibrary.has(path) && tracer.reachesLibrary) return true;
    return leads.some(
      ({ target, isPassedOn }) =>
        isPassedOn ||
        this.#leadToAlways.has(target) ||
        this.#hideLibrary.has(target) ||
        (this.listed.has(target) && this.#exports.get(target)?.usesLibrary),
    );
  }

  #hidesLibrary({ source, tracer, exported, exports, leads }: Findings): boolean {
    if (tracer.uses.some((use) => isModule(use.role) && escapes(use, exported))) return true;
    if (source.namesPackage && !tracer.reachesLibrary && !exports.hasTracedExport) return true;
    const losesTrace = (target: string): boolean | undefined =>
      this.#hideLibrary.has(target) ||
      (!exports.hasTracedExport && this.#exports.get(target)?.hasTracedExport);
    return leads.some(({ target, isPassedOn }) => isPassedOn && losesTrace(target));
  }

  #mayAddTypes({ path, code = '', source, targets, tracer, exported }: Findings): boolean {
    return (
      source.imports.some((each) => !targets.get(each.specifier) && isBarePackage(each)) ||
      (this.#leadToLibrary.has(path) && mayChangeSharedModule(code, tracer, exported))
    );
  }
}
