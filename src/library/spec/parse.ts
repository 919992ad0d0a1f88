// Parses any spec (a string, an object, a literal, a pattern, a predicate, a Standard Schema or the
// result of a combinator) into a tree of `SpecNode`s.
import * as catalogue from '../catalogue';
import { describe } from '../failure/describe';
import { quote, unknownType } from '../failure/arguments';
import { printPath } from '../failure/path';
import { functionSource, type Constructor } from '../language/realm';
import { isFunction, tryOrUndefined } from '../language/values';
import { predicateNames } from '../registry/forms';
import { parseFields } from './combinators/fields';
import { createLazyNode } from './combinators/lazy';
import { createPatternNode, createTypeNode } from './combinators/leaves';
import { createLiteralNode } from './combinators/literals';
import { isSchema, createSchemaNode } from './combinators/schema';
import { containsFunction } from './enclosing-spec';
import { invalidCheckReason, isConstructor } from './invalid-checks';
import type { PartParser } from './builder';
import { MAX_CHEAP_STEPS, DEPTH_LIMIT, SPEC_MARKER, type SpecNode } from './node';
import { createPredicateNode } from './predicate';
import type { Scope } from './scope';
import { Spec } from './spec';
import { parseSpecString } from './parse-string';

const LITERAL_TYPES = ['boolean', 'number', 'bigint'];

// These limits keep the cache small in a program that builds spec strings at run time.
const MAX_CACHED_STRINGS = 1000;
const MAX_CACHED_STRING_LENGTH = 200;

/** A spec that is being parsed, and its key in the spec that contains it. */
interface Position {
  readonly spec: unknown;
  readonly key: PropertyKey | undefined;
  readonly parent: Position | undefined;
  readonly depth: number;
}

const pathTo = (position: Position | undefined): PropertyKey[] =>
  position ? pathTo(position.parent).concat(position.key ?? []) : [];

function isInside(position: Position | undefined, spec: unknown): boolean {
  while (position && position.spec !== spec) position = position.parent;
  return position !== undefined;
}

/** Parses one spec, or the specs of one `define` call. */
export class Parser implements PartParser {
  readonly scope: Scope;
  hasUnknownName = false;
  readonly #rootName: string;
  #position: Position | undefined;
  /** Large parts are parsed only once, because a spec may use the same part many times. */
  #largeNodes: Map<unknown, SpecNode> | undefined;
  /** The nodes of lazy specs, and of specs that predicates have returned. A cycle meets a node again. */
  #lateNodes: WeakMap<object, SpecNode> | undefined;

  constructor(scope: Scope, rootName: string = 'spec') {
    this.scope = scope;
    this.#rootName = rootName;
  }

  parse(spec: unknown, key?: PropertyKey): SpecNode {
    const known =
      typeof spec === 'string' ? this.scope.parsedStrings.get(spec) : this.#largeNodes?.get(spec);
    if (known) return known;

    const parent = this.#position;
    const depth = parent ? parent.depth + 1 : 0;
    this.#position = { spec, key, parent, depth };
    if (isInside(parent, spec)) this.reject('it contains itself; use define() for recursion.');
    const node = depth > DEPTH_LIMIT ? undefined : this.#parseUncached(spec);
    if (!node || node.height > DEPTH_LIMIT + 1) {
      this.reject(`it is nested deeper than ${DEPTH_LIMIT} levels.`);
    }
    if (node.size > MAX_CHEAP_STEPS) (this.#largeNodes ??= new Map()).set(spec, node);
    this.#position = parent;
    return node;
  }

  /** Parses a spec that a predicate has returned. That happens while a value is being checked. */
  parseResult(spec: object): SpecNode {
    return this.#createOnce(spec, () => this.#parseReturned(spec));
  }

  parseLater(fn: object, spec: object): SpecNode {
    return this.#createOnce(fn, () => createLazyNode(fn, () => this.#parseReturned(spec)));
  }

  #createOnce(key: object, create: () => SpecNode): SpecNode {
    const nodes = (this.#lateNodes ??= new WeakMap());
    if (!nodes.has(key)) nodes.set(key, create());
    return nodes.get(key) as SpecNode;
  }

  #parseReturned(spec: unknown): SpecNode {
    const parser = new Parser(this.scope, 'result');
    parser.#lateNodes = this.#lateNodes;
    return parser.parse(spec);
  }

  reject(reason: string): never {
    throw new TypeError(
      `Bad spec at ${printPath(this.#rootName, pathTo(this.#position))}: ${reason}`,
    );
  }

  #parseUncached(spec: unknown): SpecNode {
    if (typeof spec === 'string') return this.#parseString(spec);
    if (spec instanceof Spec) return Spec.toNode(spec, this);
    if (isSchema(spec)) return createSchemaNode(spec);
    if (isFunction(spec)) return this.#parsePredicate(spec);
    if (catalogue.plainObject.check(spec)) return parseFields(this, spec as object);
    if (spec === null || LITERAL_TYPES.includes(typeof spec)) return createLiteralNode([spec]);
    if (catalogue.regexp.check(spec)) return createPatternNode(spec as RegExp);
    const hint = catalogue.array.check(spec) ? '; use spec.arrayOf() or spec.tuple()' : '';
    return this.reject(`${describe(spec)} is no spec${hint}.`);
  }

  #parseString(text: string): SpecNode {
    const { parsedStrings } = this.scope;
    const node = parseSpecString(text, this.#resolve.bind(this), this.reject.bind(this));
    if (parsedStrings.size >= MAX_CACHED_STRINGS) parsedStrings.clear();
    if (text.length <= MAX_CACHED_STRING_LENGTH) parsedStrings.set(text, node);
    return node;
  }

  #resolve(name: string): SpecNode {
    const { registry, forwardReferences } = this.scope;
    const { types } = registry.table;
    const type = types.get(name);
    const node = forwardReferences?.get(name) ?? (type && createTypeNode(type));
    if (node) return node;
    if (/^(['"])[^]*\1$/.test(name)) return createLiteralNode([name.slice(1, -1)]);
    if (/^['"]/.test(name)) this.reject(`the quote in ${quote(name)} is not closed.`);
    this.hasUnknownName = true;
    const known = [...types.keys(), ...(forwardReferences?.keys() ?? [])];
    return this.reject(
      unknownType(name, known, `; for that very text, write ${quote(`'${name}'`)}.`),
    );
  }

  #parsePredicate(predicate: (value: unknown) => unknown): SpecNode {
    const reason = invalidCheckReason(predicate);
    if (reason) this.reject(`a predicate ${reason}.`);
    if (isConstructor(predicate as Constructor)) {
      this.reject('a class is no spec; use a type name or spec.instanceOf().');
    }
    // The result of a combinator would be applied to the value that the combinator was given.
    if (SPEC_MARKER in predicate) this.reject('a combinator must be called.');
    // An arrow function in an object literal is named after its key. The message already shows that
    // key in the path, so the name is not used.
    let position = this.#position;
    while (position && position.key === undefined) position = position.parent;
    const ownName = predicate.name === position?.key ? '' : predicate.name;
    const name = predicateNames.get(predicate) ?? (ownName || 'predicate');
    const parent = this.#position?.parent;
    // A copy of the spec may be the one that is being parsed, so the result is searched too.
    const isEnclosingSpec = (result: object): boolean =>
      isInside(parent, result) ||
      (predicate.length === 0 &&
        !!tryOrUndefined(
          () => containsFunction(this.scope, result, predicate) && this.parseResult(result),
        ));
    const node = createPredicateNode(
      predicate,
      name,
      (spec) => this.parseResult(spec),
      isEnclosingSpec,
    );
    node.isPredicate = true;
    if (name === 'predicate')
      node.failureDetails = { sensitive: [name, functionSource(predicate)] };
    return node;
  }
}
