// A preview that says what it left out, and what a built-in or web object holds.
import {
  firstItems,
  MAX_PREVIEW_LENGTH,
  previewWith,
  type Enrich,
  type Formatter,
} from '../failure/preview';
import { tryOrUndefined, isObject } from '../language/realm';
import { countOf, heldBy, patternOf, type Held } from './held';

function* itemsOf(held: Held, show: Formatter): Iterable<string> {
  if ('value' in held) yield show(held.value);
  else if ('fields' in held)
    for (const [name, value] of held.fields) yield `${name as string}: ${show(value)}`;
  else for (const [key, value] of held.entries) yield `${show(key)} => ${show(value)}`;
}

/** The count goes first, as a long preview loses its end. */
function withCount(text: string, value: unknown, count: number | undefined): string {
  const isCut =
    text.length > MAX_PREVIEW_LENGTH ||
    (typeof value === 'string'
      ? text.endsWith("…'") && !value.endsWith('…')
      : /… [\]}]$/.test(text));
  if (count === undefined || !isCut) return text;
  if (typeof value === 'string') return `String(${count}) ${text}`;
  return text.replace(
    /^(?:(\S+) )??(?=[[{])/,
    (_title, name: string = 'Array') => `${name}(${count}) `,
  );
}

const enrich: Enrich = (plain, value, show) => {
  // An object that is too deep, or in a cycle, stays closed.
  const isOpen = isObject(value) && !/[{[] … [}\]]$|^\[circular/.test(plain);
  if (!isOpen) return typeof value === 'string' ? withCount(plain, value, value.length) : plain;
  const pattern = tryOrUndefined(() => patternOf(value));
  if (pattern) return plain.replace(/\/ \}$/, `${pattern.slice(pattern.lastIndexOf('/'))} }`);
  const held = heldBy(value);
  if (!held) return withCount(plain, value, countOf(value));
  const inside = firstItems(itemsOf(held, show)).join(', ');
  const text = `${plain.slice(0, plain.indexOf('{'))}{${inside && ` ${inside} `}}`;
  return withCount(text, value, 'entries' in held ? held.entries.length : undefined);
};

export const richPreview: Formatter = (value) => previewWith(value, enrich);
