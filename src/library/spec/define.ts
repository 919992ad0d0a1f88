import { requireArgument } from '../failure/arguments';
import { printPath } from '../failure/path';
import { FORMS } from '../registry/names';
import { isRecord, readReplaceOption } from '../registry/register';
import type { Registry } from '../registry/registry';
import type { Type } from '../registry/type';
import { findFailures } from './interpreter';
import { ALIAS, isTypeReference, LINK, reachableNodes, SpecNode } from './node';
import { definedNode, Parser, type Scope } from './parse';
import type { SpecTools } from './spec';

const ROOT = 'definitions';

/** Whether judging a value against `link` could come back to `link` with the very same value. */
const loopsInPlace = (link: SpecNode): boolean =>
  reachableNodes(link.part, (node) => !node.kind.pathAt).has(link);

const areSame = <T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean): boolean =>
  a.length === b.length && a.every((item, index) => same(item, b[index] as T));

/** Whether two nodes were parsed from equal specs. Two aliases of one name are the same type. */
const isSameNode = (a: SpecNode, b: SpecNode): boolean =>
  a === b ||
  (a.expected === b.expected &&
    ((isTypeReference(a) && isTypeReference(b)) ||
      (a.kind === b.kind &&
        areSame(a.details, b.details, Object.is) &&
        areSame(a.parts, b.parts, isSameNode))));

export function define(
  registry: Registry,
  scope: Scope,
  { createCheck }: SpecTools,
  nameOrSpecs: unknown,
  spec: unknown,
  options: unknown,
): void {
  const specs = typeof nameOrSpecs === 'string' ? { [nameOrSpecs]: spec } : nameOrSpecs;
  requireArgument(isRecord(specs), 'name', 'a string, or an object of specs');
  const replace = readReplaceOption(specs === nameOrSpecs ? spec : options);
  const { types } = registry.table;

  const links = new Map(
    Object.keys(specs).map((name) => [name, new SpecNode(LINK, name, undefined, [])]),
  );
  const parser = new Parser({ ...scope, links, texts: new Map() }, ROOT);
  links.forEach((link, name) => link.parts.push(parser.parse(specs[name], name)));
  links.forEach((link, name) => {
    if (loopsInPlace(link)) {
      throw new TypeError(`Bad spec at ${printPath(ROOT, [name])}: it is defined as itself.`);
    }
  });

  function toType([name, { part: body }]: [string, SpecNode]): Type {
    const earlier = types.get(name);
    const earlierBody = definedNode(earlier)?.part;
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
