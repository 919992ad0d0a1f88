import { requireArgument } from '../failure/misuse';
import { printPath } from '../failure/path';
import { FORMS } from '../registry/names';
import { isRecord } from '../registry/register';
import type { Registry } from '../registry/registry';
import { createType, type Type } from '../registry/type';
import { checkOf } from './check';
import { always, createNode, descends, isSameNode, type SpecNode } from './node';
import { definedNode, Parser } from './parse';
import { findFaults } from './walk';

const ROOT = 'definitions';

/** Whether checking a value against `link` could come back to `link` with the very same value. */
function loopsInPlace(link: SpecNode): boolean {
  const reached = new Set(link.parts);
  for (const node of reached) if (!descends(node)) node.parts.forEach((part) => reached.add(part));
  return reached.has(link);
}

function toType(name: string, body: SpecNode, earlier: Type | undefined): Type {
  const earlierBody = definedNode(earlier)?.parts[0];
  if (earlierBody && isSameNode(earlierBody, body)) return earlier as Type;
  const node = createNode('named', name, always, [body]);
  return createType(name, { check: checkOf(body) }, node, (value) => findFaults(body, value, 1)[0]);
}

export function define(registry: Registry, nameOrSpecs: unknown, spec: unknown): void {
  const specs = typeof nameOrSpecs === 'string' ? { [nameOrSpecs]: spec } : nameOrSpecs;
  requireArgument(isRecord(specs), 'name', 'a string, or an object of specs');
  const { types } = registry.ledger;

  const links = new Map(Object.keys(specs).map((name) => [name, createNode('link', name, always)]));
  const parser = new Parser(types, ROOT, links);
  links.forEach((link, name) => link.parts.push(parser.parse(specs[name], name)));
  links.forEach((link, name) => {
    if (loopsInPlace(link)) {
      throw new TypeError(`Bad spec at ${printPath(ROOT, [name])}: it is defined as itself.`);
    }
  });

  const defined = Array.from(links, ([name, link]) =>
    toType(name, link.parts[0] as SpecNode, types.get(name)),
  );
  registry.add(defined, FORMS);
}
