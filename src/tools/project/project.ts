// Works out, once per build, what the importers of the listed files may assume about them.
import { isBuiltin } from 'node:module';
import { isDiscarded } from '../parse/syntax';
import { AlwaysMarks, usesAlways, type TracedFile } from '../trace/always';
import { listExports, traceExports } from '../trace/exports';
import { isModule, NO_EXPORTS, type Exports, type ModuleReader } from '../trace/module-value';
import { escapes, isOnlyCalled } from '../trace/escapes';
import { isOwnModule } from '../trace/options';
import { mayChangeSharedModule } from '../trace/shared-module';
import { trace } from '../trace/trace';
import { ImportGraph, type GraphFile } from './import-graph';
import { isPath } from './resolve';
import type { SourceImport } from './source-file';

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

export class Project {
  readonly graph: ImportGraph;
  readonly marks = new AlwaysMarks();
  readonly #exports = new Map<string, Exports>();
  /** The files whose imports may lead to this library. */
  readonly #leadToLibrary = new Set<string>();
  /** The files that may export this library in a way that is not traced. */
  readonly #hideLibrary = new Set<string>();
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
    // In a cycle, a listed file may have been traced before a file that it imports.
    for (const file of files) if (this.listed.has(file.path)) traced.set(file, this.#trace(file));
    for (const [{ targets }, file] of traced) {
      if (file) this.marks.add(file, (specifier) => targets.get(specifier));
    }
    addImporters(this.#mustLoad, files);
  }

  #trace({ path, code = '', source, targets }: GraphFile): TracedFile | undefined {
    if (!source) return void this.marks.addUnparsed(path, code);
    const { program, scopes, imports, namesPackage, hasUnknownImport } = source;
    const readModule: ModuleReader = (specifier) =>
      isOwnModule(specifier) ? NO_EXPORTS : this.#exports.get(targets.get(specifier) || '');
    const tracer = trace(scopes, readModule);
    const exported = listExports(program, scopes);
    const exports = traceExports(program, scopes, tracer, readModule);

    const hasEscape = tracer.uses.some((use) => isModule(use.role) && escapes(use, exported));
    const isUnfollowed = namesPackage && !tracer.reachesLibrary && !exports.hasTracedExport;
    let hidesLibrary = hasEscape || isUnfollowed;
    let usesLibrary =
      namesPackage || hasUnknownImport || (this.#leadToLibrary.has(path) && tracer.reachesLibrary);
    for (const { specifier, path: origin } of imports) {
      const target = targets.get(specifier) ?? '';
      if (target === false || (target && !this.#leadToLibrary.has(target))) continue;
      const imported = this.#exports.get(target);
      const isHidden = this.#hideLibrary.has(target);
      const isPassedOn = !isOnlyCalled(origin, scopes);
      usesLibrary ||=
        isPassedOn || isHidden || (this.listed.has(target) && imported?.usesLibrary === true);
      hidesLibrary ||=
        isPassedOn &&
        (isHidden || (imported?.hasTracedExport === true && !exports.hasTracedExport));
    }
    if (hidesLibrary) this.#hideLibrary.add(path);
    this.#exports.set(path, { ...exports, usesLibrary });

    const file = { path, scopes, tracer, usesLibrary };
    if (
      imports.some((each) => !targets.get(each.specifier) && isBarePackage(each)) ||
      usesAlways(file) ||
      (this.#leadToLibrary.has(path) && mayChangeSharedModule(code, tracer, exported))
    ) {
      this.#mustLoad.add(path);
    }
    return file;
  }
}
