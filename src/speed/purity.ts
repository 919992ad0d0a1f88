import { isCustom } from '../registry/type';
import type { SpecNode } from '../spec/node';

/** More than anyone writes in one place. It keeps a spec with shared parts short to go through. */
export const MOST_PARTS = 256;

const callsOut = ({ kind, test, parts }: SpecNode): boolean =>
  kind === 'schema' || kind === 'link' || isCustom(test) || parts.some(callsOut);

/**
 * Whether the node is known to run no check of the program's. Such a check may count its calls, as
 * one for unique ids does, so only a pure node may be judged twice or in another order.
 */
export const isPure = (node: SpecNode): boolean => node.size <= MOST_PARTS && !callsOut(node);
