// The one parser of specs.
import * as catalogue from '../catalogue';
import { describe } from '../failure/describe';
import { quote, unknownType } from '../failure/arguments';
import { printPath } from '../failure/path';
import {
  isFunction,
  isNative,
  isObject,
  functionSource,
  type Constructor,
} from '../language/realm';
import { toCheck, invalidCheckReason, type Type } from '../registry/type';
import { parseFields } from './combinators/fields';
import { patternNode, testNode, typeNode } from './combinators/leaves';
import { literalNode } from './combinators/literals';
import { isSchema, schemaNode } from './combinators/schema';
import { CHEAP, DEPTH_LIMIT, SpecNode, type PartParser } from './node';
import { SPREAD, Spec } from './spec';
import { parseText } from './text';

/** What the names in spec strings mean. */
export interface Scope {
  readonly types: ReadonlyMap<string, Type>;
  /** The types that one `define` call is making. */
  readonly links?: ReadonlyMap<string, SpecNode>;
  /** The strings that have been parsed in this scope. */
  readonly texts: Map<string, SpecNode>;
}

const LITERAL_TYPES = ['boolean', 'number', 'bigint'];

// Bounds for programs that make up spec strings as they run.
const MOST_TEXTS = 1000;
const LONGEST_KEPT_TEXT = 200;

/** The spec of a type that `define` made, which is that type's source. */
export const definedNode = (type: Type | undefined): SpecNode | undefined =>
  type?.source instanceof SpecNode ? type.source : undefined;

/** What failures call the members of `assert.is`. */
export const predicateNames = new WeakMap<object, string>();

// `String(value)` or `Date(value)` would pass nearly anything. `Boolean` is a true predicate.
const isClass = (fn: Constructor): boolean =>
  fn.prototype !== undefined &&
  fn !== Boolean &&
  (catalogue.class.check(fn) || isNative(fn, fn.name as string));

/** A spec that is being parsed, and its place in the one around it. */
interface Place {
  readonly spec: unknown;
  readonly key: PropertyKey | undefined;
  readonly outer: Place | undefined;
  readonly depth: number;
}

const keysTo = (place: Place | undefined): PropertyKey[] =>
  place ? keysTo(place.outer).concat(place.key ?? []) : [];

/** Parses one spec, or the specs of one `define` call. */
export class Parser implements PartParser {
  readonly #scope: Scope;
  readonly #root: string;
  #place: Place | undefined;
  /** The large parts, which a spec may share many times over. */
  #parsed: Map<unknown, SpecNode> | undefined;

  constructor(scope: Scope, root: string = 'spec') {
    this.#scope = scope;
    this.#root = root;
  }

  parse(spec: unknown, key?: PropertyKey): SpecNode {
    const known = typeof spec === 'string' ? this.#scope.texts.get(spec) : this.#parsed?.get(spec);
    if (known) return known;

    const outer = this.#place;
    const depth = outer ? outer.depth + 1 : 0;
    this.#place = { spec, key, outer, depth };
    for (let place = outer; place; place = place.outer) {
      if (place.spec === spec) this.#refuse('it contains itself; use define() for recursion.');
    }
    const node = depth > DEPTH_LIMIT ? undefined : this.#parseNew(spec);
    if (!node || node.height > DEPTH_LIMIT + 1) {
      this.#refuse(`it is nested deeper than ${DEPTH_LIMIT} levels.`);
    }
    if (node.size > CHEAP) (this.#parsed ??= new Map()).set(spec, node);
    this.#place = outer;
    return node;
  }

  #refuse(reason: string): never {
    throw new TypeError(`Bad spec at ${printPath(this.#root, keysTo(this.#place))}: ${reason}`);
  }

  #parseNew(spec: unknown): SpecNode {
    if (typeof spec === 'string') return this.#parseText(spec);
    if (spec instanceof Spec) return Spec.toNode(spec, this);
    if (isSchema(spec)) return schemaNode(spec);
    if (isFunction(spec)) return this.#parsePredicate(spec);
    if (isObject(spec) && catalogue.plainObject.check(spec)) {
      if (spec[SPREAD])
        this.#refuse('a spec cannot be spread; join it to others with spec.allOf().');
      return parseFields(this, spec);
    }
    if (spec === null || LITERAL_TYPES.includes(typeof spec)) return literalNode([spec]);
    if (catalogue.regexp.check(spec)) return patternNode(spec as RegExp);
    const hint = catalogue.array.check(spec) ? '; use spec.arrayOf() or spec.tuple()' : '';
    return this.#refuse(`${describe(spec)} is no spec${hint}.`);
  }

  #parseText(text: string): SpecNode {
    const { texts } = this.#scope;
    const node = parseText(text, this.#resolve.bind(this), this.#refuse.bind(this));
    if (texts.size >= MOST_TEXTS) texts.clear();
    if (text.length <= LONGEST_KEPT_TEXT) texts.set(text, node);
    return node;
  }

  #resolve(name: string): SpecNode {
    const { types, links } = this.#scope;
    const type = types.get(name);
    const node = links?.get(name) ?? definedNode(type) ?? (type && typeNode(type));
    if (node) return node;
    if (/^(['"])[^]*\1$/.test(name)) return literalNode([name.slice(1, -1)]);
    if (/^['"]/.test(name)) this.#refuse(`the quote in ${quote(name)} is not closed.`);
    const known = [...types.keys(), ...(links?.keys() ?? [])];
    return this.#refuse(
      unknownType(name, known, `; for that very text, write ${quote(`'${name}'`)}.`),
    );
  }

  #parsePredicate(predicate: (value: unknown) => unknown): SpecNode {
    if (isClass(predicate as Constructor)) {
      this.#refuse('a class is no spec; use a type name or spec.instanceOf().');
    }
    const reason = invalidCheckReason(predicate);
    if (reason) this.#refuse(`a predicate ${reason}.`);
    // An arrow function in an object literal is named after its key, which says nothing new.
    let place = this.#place;
    while (place && place.key === undefined) place = place.outer;
    const ownName = predicate.name === place?.key ? '' : predicate.name;
    const name = predicateNames.get(predicate) ?? (ownName || 'predicate');
    const node = testNode(name, toCheck(predicate, name), [predicate]);
    if (name === 'predicate') node.about = { sensitive: [name, functionSource(predicate)] };
    return node;
  }
}
