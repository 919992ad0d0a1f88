// Extends the plain preview with the size of a value that was cut,
// and with the contents of built-in objects.
import {
  firstItems,
  MAX_PREVIEW_LENGTH,
  previewWith,
  type Enrich,
  type Formatter,
} from '../failure/preview';
import { tryOrUndefined, isObject } from '../language/values';
import { countItems, readContents, printPattern, type Contents } from './contents';

function* formatContents(contents: Contents, format: Formatter): Iterable<string> {
  if ('value' in contents) yield format(contents.value);
  else if ('fields' in contents)
    for (const [name, value] of contents.fields) yield `${name as string}: ${format(value)}`;
  else for (const [key, value] of contents.entries) yield `${format(key)} => ${format(value)}`;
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

const enrich: Enrich = (plain, value, format) => {
  // The contents of an object that is too deep, or in a cycle, are not shown.
  const isOpen = isObject(value) && !/[{[] … [}\]]$|^\[circular/.test(plain);
  if (!isOpen) return typeof value === 'string' ? withCount(plain, value, value.length) : plain;
  const pattern = tryOrUndefined(() => printPattern(value));
  if (pattern) return plain.replace(/\/ \}$/, `${pattern.slice(pattern.lastIndexOf('/'))} }`);
  const contents = readContents(value);
  if (!contents) return withCount(plain, value, countItems(value));
  const inside = firstItems(formatContents(contents, format)).join(', ');
  const text = `${plain.slice(0, plain.indexOf('{'))}{${inside && ` ${inside} `}}`;
  return withCount(text, value, 'entries' in contents ? contents.entries.length : undefined);
};

export const richPreview: Formatter = (value) => previewWith(value, enrich);
