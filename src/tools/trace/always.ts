// Finds the code that may run a check of `always` or `invariant`. It follows names and not values,
// because a compiler changes the shape of code but keeps its names consistent:
// 1. Everything that encloses a use of `always` is marked, and so are the names that it is given.
// 2. The same is done for each mention of a marked name, until nothing changes.
import type { Node } from 'oxc-parser';
import { isFunctionNode, type NodePath, type ScopeAnalysis, type Variable } from '../parse/scope';
import { importedName, isExported, isWritten, unwrap } from '../parse/syntax';
import {
  ANY_NAME,
  findGivenNames,
  findMentionedName,
  findOwningImport,
  isMainExport,
  type Name,
} from './names';
import { isInvariant, type ModuleValue } from './module-value';
import { isOwnModule } from './options';
import { isRegistration } from './roles';
import type { Tracer } from './trace';

/** The value runs no check, though computing it may have run one. */
const PLAIN = 0;
/** The value is a function that may run a check. Its result is plain. */
const CHECKS = 1;
/** Any use of the value, of its members or of its results may run a check. */
const HOLDS_CHECK = 2;
type Mark = typeof PLAIN | typeof CHECKS | typeof HOLDS_CHECK;

export interface TracedFile {
  readonly path: string;
  readonly scopes: ScopeAnalysis;
  readonly tracer: Tracer;
  /** A file that does not use this library may have an `invariant` of its own. */
  readonly usesLibrary: boolean;
}

const alwaysChecks = (value: ModuleValue): boolean => value.isAlways || isInvariant(value);

/** Whether a file does more with `always` than to pass it on under a name. */
export function usesAlways(file: TracedFile): boolean {
  const { scopes, tracer } = file;
  const isUntracedUse = (path: NodePath): boolean =>
    isAlwaysName(path, findMentionedName(path, scopes), file) &&
    !tracer.values.has(path.node) &&
    path.parent.node.type !== 'ExportSpecifier';
  return tracer.uses.some(alwaysChecks) || scopes.paths.some(isUntracedUse);
}

function isAlwaysName(path: NodePath, name: string | undefined, file: TracedFile): boolean {
  if (name !== 'always' && !(name === 'invariant' && file.usesLibrary)) return false;
  if (path.isInType || path.node.type === 'Literal' || isWritten(path)) return false;
  const value = file.tracer.values.get(path.node);
  return !value || alwaysChecks(value);
}

/**
 * Returns the node at which marking starts for a mention, and its mark. A mention of the library is
 * judged by the member that it reads: `always.string` runs a check, and `always.is` runs none.
 */
function findStart(
  mention: NodePath,
  mark: Mark,
  { values }: Tracer,
): [NodePath, Mark] | undefined {
  let path = mention;
  for (let outer = path; values.has(unwrap(outer.node)); outer = outer.parent) {
    if (values.has(outer.node)) path = outer;
  }
  const value = values.get(path.node);
  if (!value || !isOwnModule(value.module)) return [mention, mark];
  const { isAlways, role, name } = value;
  // A computed member has no name, and may be any member.
  if (isAlways && (name === '' || name === 'defend')) return [path, HOLDS_CHECK];
  if (isInvariant(value)) return [path, CHECKS];
  // Members such as `always.is` check nothing.
  if (isAlways && role !== 'flag' && role !== 'kept') return [path, CHECKS];
  if (isAlways) return undefined;
  return role === 'kept' || role === 'unknownMember' ? [mention, mark] : undefined;
}

/** The mark of a node's parent. After `const id = parse(text)`, a use of `id` runs no check. */
function markOfParent({ node, parent: { node: outer }, key }: NodePath, mark: Mark): Mark {
  if (isFunctionNode(outer)) {
    return mark === PLAIN && !(outer as { generator: boolean }).generator ? CHECKS : HOLDS_CHECK;
  }
  if (outer.type === 'ClassBody') return HOLDS_CHECK;
  if (mark !== CHECKS || unwrap(outer) === unwrap(node)) return mark;
  return outer.type === 'CallExpression' && key === 'callee' ? PLAIN : HOLDS_CHECK;
}

export class AlwaysMarks {
  /**
   * The marked nodes, variables and names. A file's path stands for its main export, and
   * followed by `ANY_NAME` it stands for all its other exports.
   */
  readonly #marks = new Map<Node | Name, Mark>();
  readonly #mentions = new Map<string, [TracedFile, NodePath][]>();
  readonly #pending: [file: TracedFile, mention: NodePath, mark: Mark][] = [];

  /** `imported` has the marks of the files that these files import. */
  constructor(private readonly imported?: AlwaysMarks) {}

  /** Whether the node holds a use of `always`, or a mention of a marked name. */
  has(node: Node): boolean {
    return this.#marks.has(node);
  }

  /** Adds a file that cannot be parsed. If it names `always`, any of its exports may run a check. */
  addUnparsed(path: string, code: string): void {
    if (!/always|invariant/.test(code)) return;
    for (const name of [path, path + ANY_NAME]) this.#markName(name, HOLDS_CHECK);
  }

  /** `findFile` returns the path that one of the file's imports leads to. */
  add(file: TracedFile, findFile: (specifier: string) => string | false | undefined): void {
    const { scopes, tracer } = file;
    for (const path of scopes.paths) {
      const name = findMentionedName(path, scopes);
      const origin = findOwningImport(path);
      if (isAlwaysName(path, name, file)) this.#pending.push([file, path, HOLDS_CHECK]);
      else if (name !== undefined && !(origin && name === 'default'))
        this.#addMention(file, name, path);
      const target = origin && findFile(importedName(origin) ?? '');
      const isMain = name === undefined || name === 'default';
      if (target) this.#addMention(file, isMain ? target : target + ANY_NAME, path);
    }
    for (const use of tracer.uses) {
      const { path, isHandWritten, exports } = use;
      if (alwaysChecks(use)) this.#pending.push([file, path, CHECKS]);
      // A function that is given a whole module may call any of its exports.
      else if (isHandWritten && exports && path.key === 'arguments') {
        this.#addMention(file, ANY_NAME, path);
      }
    }
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) this.#climb(...next);
  }

  #addMention(file: TracedFile, name: string, path: NodePath): void {
    const mark = this.#marks.get(name) ?? (this.imported && this.imported.#marks.get(name));
    if (mark) this.#pending.push([file, path, mark]);
    const mentions = this.#mentions.get(name) ?? [];
    mentions.push([file, path]);
    this.#mentions.set(name, mentions);
  }

  /** Returns false if the node or name has this mark already, or a stronger one. */
  #raise(marked: Node | Name, mark: Mark): boolean {
    if ((this.#marks.get(marked) ?? -1) >= mark) return false;
    this.#marks.set(marked, mark);
    return true;
  }

  #climb(file: TracedFile, mention: NodePath, mentionMark: Mark): void {
    const { scopes, tracer } = file;
    const start = mention.isInType ? undefined : findStart(mention, mentionMark, tracer);
    if (!start) return;
    let [path, mark] = start;
    // An assignment may run a setter, but it does not read the marked value.
    if (path.node.type === 'MemberExpression' && isWritten(path)) mark = PLAIN;
    for (; path.parent && this.#raise(path.node, mark); path = path.parent) {
      const { node } = path.parent;
      const callee = node.type === 'CallExpression' && tracer.values.get(unwrap(node.callee));
      // An assertion stores none of its arguments, but `define` and `register` do.
      const isAsserted =
        callee &&
        isOwnModule(callee.module) &&
        callee.role !== 'kept' &&
        !isRegistration(callee.role);
      for (const name of mark === PLAIN || isAsserted ? [] : findGivenNames(path, scopes)) {
        if (typeof name === 'object') this.#markVariable(file, name, mark);
        // The members of `module.exports = { … }` have names of their own.
        else if (name === 'exports' && path.node.type === 'ObjectExpression') continue;
        else if (name) {
          this.#markName(name, mark);
          if (isMainExport(name)) this.#markName(file.path, mark);
        }
      }
      mark = markOfParent(path, mark);
    }
  }

  #markVariable(file: TracedFile, variable: Variable, mark: Mark): void {
    if (!this.#raise(variable, mark)) return;
    // A compiled class is a plain function, and `new this(…)` may run it.
    this.#markName(ANY_NAME, HOLDS_CHECK);
    for (const { path } of variable.references) {
      if (!isWritten(path)) this.#pending.push([file, path, mark]);
    }
    for (const { node } of variable.declarations.filter(isExported)) {
      this.#markName((node as { name: string }).name, mark);
    }
  }

  #markName(name: string, mark: Mark): void {
    if (!this.#raise(name, mark)) return;
    for (const [file, path] of this.#mentions.get(name) ?? [])
      this.#pending.push([file, path, mark]);
    this.#markName(ANY_NAME, HOLDS_CHECK);
  }
}
