import { catalogue } from '../catalogue';
import type { Check } from '../catalogue/entry';
import { isFunction, isNative, isObject, type Owner } from '../catalogue/realm';
import { describe } from '../failure/describe';
import { unknownType } from '../failure/misuse';
import { printPath } from '../failure/path';
import { toCheck, whyNoCheck, type Type } from '../registry/type';
import { createNode, DEPTH_LIMIT, type SpecNode } from './node';
import { parseFields, Spec, type PartParser } from './spec';
import { isSchema, schemaNode } from './standard';
import { parseText } from './text';

/** The spec of a type that `define` made, which is that type's source. */
export const definedNode = (type: Type | undefined): SpecNode | undefined =>
  isObject(type?.source) ? (type.source as unknown as SpecNode) : undefined;

/** What failures call the members of `assert.is`. */
export const predicateNames = new WeakMap<object, string>();

// `String(value)` or `Date(value)` would pass nearly anything. `Boolean` is a true predicate.
const isClass = (fn: Owner): boolean =>
  fn.prototype !== undefined &&
  fn !== Boolean &&
  (catalogue.class.check(fn) || isNative(fn, fn.name as string));

/** `search` ignores `lastIndex`, so a global pattern has no memory. */
export const matcher =
  (pattern: RegExp): Check =>
  (value: unknown): boolean =>
    typeof value === 'string' && value.search(pattern) >= 0;

/** Parses one spec, or the specs of one `define` call. */
export class Parser implements PartParser {
  readonly #path: PropertyKey[] = [];
  /** An object that is still being parsed has no node. */
  #seen: Map<unknown, SpecNode | undefined> | undefined;
  #depth = 0;

  readonly #types: ReadonlyMap<string, Type>;
  readonly #root: string;
  readonly #links: ReadonlyMap<string, SpecNode> | undefined;

  constructor(
    types: ReadonlyMap<string, Type>,
    root: string = 'spec',
    links?: ReadonlyMap<string, SpecNode>,
  ) {
    this.#types = types;
    this.#root = root;
    this.#links = links;
  }

  readonly #refuse = (reason: string): never => {
    throw new TypeError(`Bad spec at ${printPath(this.#root, this.#path)}: ${reason}`);
  };

  parse(spec: unknown, ...keys: PropertyKey[]): SpecNode {
    this.#path.push(...keys);
    const node = ++this.#depth > DEPTH_LIMIT + 1 ? undefined : this.#parseOnce(spec);
    if (!node || node.height > DEPTH_LIMIT + 1) {
      return this.#refuse(`it is nested deeper than ${DEPTH_LIMIT} levels.`);
    }
    this.#depth--;
    for (let count = keys.length; count > 0; count--) this.#path.pop();
    return node;
  }

  #parseOnce(spec: unknown): SpecNode {
    if (typeof spec === 'string')
      return parseText(spec, (name) => this.#resolve(name), this.#refuse);
    const seen = (this.#seen ??= new Map<unknown, SpecNode | undefined>());
    if (seen.has(spec)) {
      return seen.get(spec) ?? this.#refuse('it contains itself; use define() for recursion.');
    }
    seen.set(spec, undefined);
    const node = this.#parseValue(spec);
    seen.set(spec, node);
    return node;
  }

  #parseValue(spec: unknown): SpecNode {
    if (spec instanceof Spec) return Spec.toNode(spec, this);
    if (isSchema(spec)) return schemaNode(spec);
    if (isFunction(spec)) return this.#parsePredicate(spec);
    if (catalogue.plainObject.check(spec)) return parseFields(this, 'object', spec as object);
    if (catalogue.regexp.check(spec)) {
      const pattern = new RegExp(spec as RegExp);
      return createNode('test', `string matching ${String(pattern)}`, matcher(pattern));
    }
    const hint = catalogue.array.check(spec) ? '; use spec.arrayOf() or spec.tuple()' : '';
    return this.#refuse(`${describe(spec)} is no spec${hint}.`);
  }

  #parsePredicate(predicate: (value: unknown) => unknown): SpecNode {
    if (isClass(predicate as Owner))
      this.#refuse('a class is no spec; use a type name or spec.instanceOf().');
    const reason = whyNoCheck(predicate);
    if (reason) this.#refuse(`a predicate ${reason}.`);
    // An arrow function in an object literal is named after its key, which says nothing new.
    const ownName = predicate.name === this.#path[this.#path.length - 1] ? '' : predicate.name;
    const name = predicateNames.get(predicate) ?? (ownName || 'predicate');
    return createNode('test', name, toCheck(predicate, name), [], [predicate]);
  }

  #resolve(name: string): SpecNode {
    const link = this.#links?.get(name);
    if (link) return link;
    const type = this.#types.get(name);
    if (!type) {
      return this.#refuse(
        unknownType(name, [...this.#types.keys(), ...(this.#links?.keys() ?? [])]),
      );
    }
    return definedNode(type) ?? createNode('test', name, type.check);
  }
}
