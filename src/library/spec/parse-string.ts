import { quote } from '../failure/arguments';
import { createArrayNode } from './combinators/collections';
import { isOptional, createOptionalNode } from './combinators/logic';
import { createUnionNode } from './combinators/union';
import { DEPTH_LIMIT, type SpecNode } from './node';
import type { Scope } from './scope';

const NAME = /\s*('[^']*'|"[^"]*"|[^\s|?[\]()]*)\s*/y;
const SUFFIX = /(\?|\[\])\s*/y;

/** Whether a string starts as a spec does, with the name of a type or with a quoted literal. */
export function isSpecString({ registry, forwardReferences }: Scope, text: string): boolean {
  NAME.lastIndex = 0;
  const name = NAME.exec(text)?.[1] as string;
  return /^['"]/.test(name) || registry.table.types.has(name) || !!forwardReferences?.has(name);
}

/**
 * Parses a spec string, such as `string[]|'none'`. Its branches are joined by `|`. Each is a type
 * name or a quoted literal, followed by any number of `?` and `[]`.
 */
export function parseSpecString(
  text: string,
  resolve: (name: string) => SpecNode,
  throwBadSpec: (reason: string) => never,
): SpecNode {
  let position = 0;
  const readToken = (token: RegExp): string | undefined => {
    token.lastIndex = position;
    const match = token.exec(text);
    if (match) position = token.lastIndex;
    return match?.[1];
  };
  const throwAtPosition = (reason: string): never =>
    throwBadSpec(`${reason} at position ${position} of ${quote(text)}.`);

  const branches: SpecNode[] = [];
  for (;;) {
    let node = resolve(readToken(NAME) || throwAtPosition('a type name is missing'));
    for (let suffix = readToken(SUFFIX); suffix; suffix = readToken(SUFFIX)) {
      if (node.height > DEPTH_LIMIT) throwAtPosition('too many levels');
      if (suffix === '?' && isOptional(node)) throwAtPosition('"?" is repeated');
      node = suffix === '?' ? createOptionalNode(node) : createArrayNode(node);
    }
    branches.push(node);
    if (position === text.length) return branches.length > 1 ? createUnionNode(branches) : node;
    if (text[position] !== '|') throwAtPosition(`unexpected ${quote(text.charAt(position))}`);
    position++;
  }
}
