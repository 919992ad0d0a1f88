import type { Check } from '../catalogue/entry';
import type { Registry } from '../registry/registry';
import { checkOf } from '../spec/check';
import type { SpecNode } from '../spec/node';
import { fits } from '../spec/walk';

// Bounds for programs that make up spec strings as they run.
const MOST_CACHED = 1000;
const LONGEST_CACHED = 200;

export type Parse = (spec: unknown) => SpecNode;

interface ParsedText {
  readonly node: SpecNode;
  readonly check: Check;
}

/** Parses and compiles a spec string once, until a type is registered. */
export type TextReader = (text: string) => ParsedText;

export function createTextReader(registry: Registry, parse: Parse): TextReader {
  const cache = new Map<string, ParsedText>();
  registry.onChange(() => cache.clear());

  function readNew(text: string): ParsedText {
    const node = parse(text);
    if (text.length > LONGEST_CACHED) return { node, check: (value) => fits(node, value) };
    if (cache.size >= MOST_CACHED) cache.clear();
    const parsed = { node, check: checkOf(node) };
    cache.set(text, parsed);
    return parsed;
  }

  return (text: string): ParsedText => cache.get(text) ?? readNew(text);
}
