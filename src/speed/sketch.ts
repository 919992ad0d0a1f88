import { isFunction, isObject, type Members } from '../catalogue/realm';
import { toCheck } from '../registry/type';
import { createNode, type SpecNode } from '../spec/node';
import { matcher } from '../spec/parse';
import { parseFields, Spec, type PartParser } from '../spec/spec';
import { MOST_PARTS } from './purity';
import type { Parse, TextReader } from './texts';

const TOO_LARGE = new RangeError();

/** Whether the spec is a plain member of this class, and no other library's schema. */
const isPlain = (spec: object, { prototype }: { prototype: object }): boolean =>
  Object.getPrototypeOf(spec) === prototype && (spec as Members)['~standard'] === undefined;

export const isFields = (spec: unknown): spec is Members => isObject(spec) && isPlain(spec, Object);

/** A function with no prototype is no class. */
export const isPredicate = (spec: unknown): spec is (value: unknown) => unknown =>
  isFunction(spec) && !('prototype' in spec) && isPlain(spec, Function);

/**
 * Parses a spec only for a verdict, without the places and names that an error would need. What
 * is not plainly well-formed goes to the full parser.
 */
export class Sketcher implements PartParser {
  private parts = 0;

  constructor(
    private readonly readText: TextReader,
    private readonly parseFully: Parse,
  ) {}

  parse(spec: unknown): SpecNode {
    if (++this.parts > MOST_PARTS) throw TOO_LARGE;
    if (typeof spec === 'string') return this.readText(spec).node;
    if (spec instanceof Spec) return Spec.toNode(spec, this);
    if (isFields(spec)) return parseFields(this, 'object', spec);
    if (isPredicate(spec)) return createNode('test', '', toCheck(spec, ''));
    if (isObject(spec) && isPlain(spec, RegExp)) {
      return createNode('test', '', matcher(spec as never));
    }
    return this.parseFully(spec);
  }
}
