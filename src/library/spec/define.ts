// Turns specs into named types, which may refer to themselves and to each other.
import { requireArgument } from '../failure/arguments';
import { printPath } from '../failure/path';
import { areSameLists, type AnyRecord } from '../language/values';
import { FORMS } from '../registry/names';
import { isRecord, readReplaceOption } from '../registry/register';
import type { Type } from '../registry/type';
import { isSchema } from './combinators/schema';
import { findInnerFailure } from './interpreter';
import { DEFINED_TYPE, isTypeReference, FORWARD_REFERENCE, reachableNodes, SpecNode } from './node';
import { Parser } from './parse';
import type { Scope } from './scope';
import { areFromMap, refuseSpecAsOptions } from './surplus';

/** Whether a type refers to itself without going inside the value, as in `{ a: 'a|string' }`. */
const isDefinedAsItself = (reference: SpecNode): boolean =>
  reachableNodes(reference.part, (node) => !node.nodeType.getItemPath).has(reference);

/** Whether two nodes were parsed from equal specs. Two references to one name are the same type. */
const isSameNode = (a: SpecNode, b: SpecNode): boolean =>
  a === b ||
  (a.expected === b.expected &&
    ((isTypeReference(a) && isTypeReference(b)) ||
      (a.nodeType === b.nodeType &&
        areSameLists(a.parameters, b.parameters) &&
        areSameLists(a.parts, b.parts, isSameNode))));

/** Registers specs as types, all or none. `root` is what an error calls the object of specs. */
export function defineTypes(
  scope: Scope,
  specs: AnyRecord,
  { replace, root }: { replace: boolean; root: string },
): void {
  const { registry, createCheck } = scope;

  // Each name gets a node before any spec is parsed, so that the specs can refer to it.
  const forwardReferences = new Map(
    Object.keys(specs).map((name) => [name, new SpecNode(FORWARD_REFERENCE, name, undefined, [])]),
  );
  const parser = new Parser({ ...scope, forwardReferences, parsedStrings: new Map() }, root);
  forwardReferences.forEach((reference, name) =>
    reference.parts.push(parser.parse(specs[name], name)),
  );
  forwardReferences.forEach((reference, name) => {
    if (isDefinedAsItself(reference)) {
      throw new TypeError(`Bad spec at ${printPath(root, [name])}: it is defined as itself.`);
    }
  });

  function toType([name, { part: body }]: [string, SpecNode]): Type {
    const earlier = registry.table.types.get(name);
    const earlierBody = (earlier?.custom?.node as SpecNode | undefined)?.parts[0];
    // Defining a name again with an equal spec is allowed, and changes nothing.
    if (!replace && earlierBody && isSameNode(earlierBody, body)) return earlier as Type;
    const node = new SpecNode(DEFINED_TYPE, name, undefined, [body]);
    return registry.createType(
      name,
      { check: createCheck(body) },
      { sources: [node], node, findInnerFailure: (value) => findInnerFailure(body, value) },
    );
  }
  registry.add(Array.from(forwardReferences, toType), FORMS, replace);
}

/** `assert.define`, which takes `(name, spec, options)` or `(specs, options)`. */
export function define(scope: Scope, nameOrSpecs: unknown, spec: unknown, options: unknown): void {
  const specs = typeof nameOrSpecs === 'string' ? { [nameOrSpecs]: spec } : nameOrSpecs;
  requireArgument(isRecord(specs) && !isSchema(specs), 'name', 'a string, or an object of specs');
  const isCallback = areFromMap([specs, spec, options]);
  const rest = specs !== nameOrSpecs ? [options] : isCallback ? [] : [spec, options];
  rest.forEach((argument) => refuseSpecAsOptions(scope, 'define', argument));
  const replace = readReplaceOption(rest[0]);
  defineTypes(scope, specs, { replace, root: 'definitions' });
}
