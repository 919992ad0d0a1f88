import { quote } from '../failure/arguments';
import { arrayNode } from './combinators/collections';
import { isOptional, optionalNode } from './combinators/logic';
import { unionNode } from './combinators/union';
import { DEPTH_LIMIT, type SpecNode } from './node';

const NAME = /\s*('[^']*'|"[^"]*"|[^\s|?[\]()]*)\s*/y;
const SUFFIX = /(\?|\[\])\s*/y;

/** Parses a spec string: names and quoted texts, with `?` and `[]` after them, joined by `|`. */
export function parseText(
  text: string,
  resolve: (name: string) => SpecNode,
  refuse: (reason: string) => never,
): SpecNode {
  let position = 0;
  const take = (token: RegExp): string | undefined => {
    token.lastIndex = position;
    const match = token.exec(text);
    if (match) position = token.lastIndex;
    return match?.[1];
  };
  const refuseHere = (reason: string): never =>
    refuse(`${reason} at position ${position} of ${quote(text)}.`);

  const choices: SpecNode[] = [];
  for (;;) {
    let node = resolve(take(NAME) || refuseHere('a type name is missing'));
    for (let suffix = take(SUFFIX); suffix; suffix = take(SUFFIX)) {
      if (node.height > DEPTH_LIMIT) refuseHere('too many levels');
      if (suffix === '?' && isOptional(node)) refuseHere('"?" is repeated');
      node = suffix === '?' ? optionalNode(node) : arrayNode(node);
    }
    choices.push(node);
    if (position === text.length) return choices.length > 1 ? unionNode(choices) : node;
    if (text[position] !== '|') refuseHere(`unexpected ${quote(text.charAt(position))}`);
    position++;
  }
}
