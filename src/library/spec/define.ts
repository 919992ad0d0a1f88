// Turns specs into named types, which may refer to themselves and to each other.
import { requireArgument } from '../failure/arguments';
import { printPath } from '../failure/path';
import type { AnyRecord } from '../language/realm';
import { FORMS } from '../registry/names';
import { isRecord, readReplaceOption } from '../registry/register';
import type { Registry } from '../registry/registry';
import type { Type } from '../registry/type';
import { findFailures } from './interpreter';
import { ALIAS, isTypeReference, LINK, reachableNodes, SpecNode } from './node';
import { definedNode, Parser, type Scope } from './parse';
import type { SpecTools } from './spec';

/** Whether a type refers to itself without going inside the value, as in `{ a: 'a|string' }`. */
const isDefinedAsItself = (link: SpecNode): boolean =>
  reachableNodes(link.part, (node) => !node.kind.pathAt).has(link);

const areSame = <T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean): boolean =>
  a.length === b.length && a.every((item, index) => same(item, b[index] as T));

/** Whether two nodes were parsed from equal specs. Two references to one name are the same type. */
const isSameNode = (a: SpecNode, b: SpecNode): boolean =>
  a === b ||
  (a.expected === b.expected &&
    ((isTypeReference(a) && isTypeReference(b)) ||
      (a.kind === b.kind &&
        areSame(a.details, b.details, Object.is) &&
        areSame(a.parts, b.parts, isSameNode))));

/** Registers specs as types, all or none. `root` is what an error calls the object of specs. */
export function defineTypes(
  registry: Registry,
  scope: Scope,
  { createCheck }: SpecTools,
  specs: AnyRecord,
  { replace, root }: { replace: boolean; root: string },
): void {
  const { types } = registry.table;

  // Each name gets a node before any spec is parsed, so that the specs can refer to it.
  const links = new Map(
    Object.keys(specs).map((name) => [name, new SpecNode(LINK, name, undefined, [])]),
  );
  const parser = new Parser({ ...scope, links, texts: new Map() }, root);
  links.forEach((link, name) => link.parts.push(parser.parse(specs[name], name)));
  links.forEach((link, name) => {
    if (isDefinedAsItself(link)) {
      throw new TypeError(`Bad spec at ${printPath(root, [name])}: it is defined as itself.`);
    }
  });

  function toType([name, { part: body }]: [string, SpecNode]): Type {
    const earlier = types.get(name);
    const earlierBody = definedNode(earlier)?.part;
    // Defining a name again with an equal spec is allowed, and changes nothing.
    if (!replace && earlierBody && isSameNode(earlierBody, body)) return earlier as Type;
    return registry.createType(
      name,
      { check: createCheck(body) },
      new SpecNode(ALIAS, name, undefined, [body]),
      (value) => findFailures(body, value, 1)[0],
    );
  }
  registry.add(Array.from(links, toType), FORMS, replace);
}

/** `assert.define`, which takes `(name, spec, options)` or `(specs, options)`. */
export function define(
  registry: Registry,
  scope: Scope,
  tools: SpecTools,
  nameOrSpecs: unknown,
  spec: unknown,
  options: unknown,
): void {
  const specs = typeof nameOrSpecs === 'string' ? { [nameOrSpecs]: spec } : nameOrSpecs;
  requireArgument(isRecord(specs), 'name', 'a string, or an object of specs');
  const replace = readReplaceOption(specs === nameOrSpecs ? spec : options);
  defineTypes(registry, scope, tools, specs, { replace, root: 'definitions' });
}
