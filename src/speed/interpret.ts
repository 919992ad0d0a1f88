// Judges a pure spec by plain recursion, for when it is used once and compiling would not pay.
// As with compiled code, the walker has the last word when anything throws.
import type { Members } from '../catalogue/realm';
import { unknownKeys } from '../spec/contents';
import { CHEAP, isCollection, isInherited, ownField, type SpecNode } from '../spec/node';

// Nothing is remembered here, so a value that is shared must be cheap to check again.
const MOST_LOOPS = 2;
const TOO_COSTLY = new RangeError();

export function canInterpret(node: SpecNode, loops: number = 0): boolean {
  if (node.kind === 'mapOf' || node.kind === 'setOf') return false;
  const inner = isCollection(node) ? loops + 1 : loops;
  return inner <= MOST_LOOPS && node.parts.every((part) => canInterpret(part, inner));
}

function allFit(part: SpecNode, list: unknown[], inLoop: boolean): boolean {
  const { length } = list;
  if (inLoop && length > CHEAP) throw TOO_COSTLY;
  for (let index = 0; index < length; index++) {
    if (!interpret(part, list[index], true)) return false;
  }
  return true;
}

export function interpret(node: SpecNode, value: unknown, inLoop: boolean = false): boolean {
  if (!node.test(value)) return false;
  const { kind, parts, details } = node;
  const first = parts[0] as SpecNode;
  const members = value as Members;
  switch (kind) {
    case 'test':
      return true;
    case 'optional':
      return value === undefined || value === null || interpret(first, value, inLoop);
    case 'anyOf':
    case 'not':
      return parts.some((part) => interpret(part, value, inLoop)) === (kind === 'anyOf');
    case 'arrayOf':
      return allFit(first, value as unknown[], inLoop);
    case 'recordOf':
      return allFit(first, Object.values(members), inLoop);
    case 'tuple':
      return parts.every((part, index) => interpret(part, members[index], inLoop));
    case 'object':
    case 'exact':
      for (let index = 0; index < parts.length; index++) {
        const key = details[index] as string;
        const field = isInherited(key) ? ownField(members, key) : members[key];
        if (!interpret(parts[index] as SpecNode, field, inLoop)) return false;
      }
      return kind === 'object' || unknownKeys(members, details).length === 0;
    default:
      return parts.every((part) => interpret(part, value, inLoop));
  }
}
