// Writes the note on how two compared values differ, for when their previews may not show it.
import { printPath } from '../failure/path';
import { escapeCharacter, MAX_PREVIEW_LENGTH, preview, type Formatter } from '../failure/preview';
import { NEWLINE } from '../language/lines';
import { isObject } from '../language/values';
import { ABSENT, type EqualityMode } from '../node-assert/difference';
import { SafeDiff, type FoundDifference } from './safe-diff';

export interface ComparedPair {
  readonly names: [string, string];
  readonly values: [unknown, unknown];
  /** The kind of deep comparison. There is none if they were compared by identity. */
  readonly mode?: EqualityMode | undefined;
  /** Whether the error's message already shows where they differ. */
  readonly isInDiff?: boolean;
}

/** How values are shown, and whether their contents may be revealed. */
export interface DisplayOptions {
  readonly format: Formatter;
  readonly reveals: boolean;
}

const LONGEST_PLAIN_STRING = 40;
const EXCERPT_RADIUS = 24;

/** A character outside printable ASCII may look like another, so its code is shown too. */
const mayLookAlike = (text: string, index: number): boolean => /[^ -~]/.test(text.charAt(index));

function excerpt(text: string, index: number): string {
  const [start, end] = [Math.max(0, index - EXCERPT_RADIUS), index + EXCERPT_RADIUS];
  const part = preview(
    `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`,
  );
  return mayLookAlike(text, index)
    ? `${part}  (${escapeCharacter(text.charAt(index))} there)`
    : part;
}

function formatTable(heading: string, names: string[], texts: string[]): string[] {
  const width = Math.max(...names.map(({ length }) => length));
  return [
    `  ${heading}:`,
    ...names.map((name, side) => `    ${name.padEnd(width)}  ${texts[side] as string}`),
  ];
}

function firstDifferentIndex(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}

function describeStrings(
  names: string[],
  a: string,
  b: string,
  { reveals }: DisplayOptions,
): string[] | undefined {
  const index = firstDifferentIndex(a, b);
  const heading = `${names.join(' and ')} first differ at index ${index}`;
  if (!reveals) return a.length === b.length ? [`  ${heading}.`] : undefined;
  const isPlain =
    Math.max(a.length, b.length) <= LONGEST_PLAIN_STRING &&
    !mayLookAlike(a, index) &&
    !mayLookAlike(b, index);
  return isPlain ? undefined : formatTable(heading, names, [excerpt(a, index), excerpt(b, index)]);
}

function describeFound(
  roots: string[],
  { path, actual, expected, isMember }: NonNullable<FoundDifference>,
  display: DisplayOptions,
): string[] {
  const names = roots.map((root) => printPath(root, path).slice(0, MAX_PREVIEW_LENGTH));
  if (isMember)
    return [`  ${names[1]} holds ${display.format(expected)}, and ${names[0]} does not.`];
  const note =
    typeof actual === 'string' &&
    typeof expected === 'string' &&
    describeStrings(names, actual, expected, display);
  if (note) return note;
  const texts = [actual, expected].map((value) =>
    value === ABSENT ? '(nothing)' : display.format(value),
  );
  if (texts[0] === texts[1]) {
    const isOfClass =
      isObject(actual) && Object.getPrototypeOf(actual) !== Object.getPrototypeOf(expected);
    const reason = isOfClass
      ? 'have different prototypes'
      : Number.isNaN(actual)
        ? 'NaN is not equal to itself'
        : 'are not the same';
    return [`  ${names.join(' and ')} print alike, but ${reason}.`];
  }
  // The rows have shown the two values themselves.
  return path.length === 0
    ? []
    : formatTable(`${roots.join(' and ')} first differ at`, names, texts);
}

/** A diff shows where two values differ, but not why two that it prints alike are unequal. */
function isPlainToSee(
  { actual, expected }: NonNullable<FoundDifference>,
  { format }: DisplayOptions,
): boolean {
  if (typeof actual !== 'string' || typeof expected !== 'string') {
    return format(actual) !== format(expected);
  }
  const index = firstDifferentIndex(actual, expected);
  return [actual, expected].every((text) => text[index] === NEWLINE || !mayLookAlike(text, index));
}

export function describeDifference(
  { names, values: [actual, expected], mode, isInDiff }: ComparedPair,
  display: DisplayOptions,
): string[] {
  if (actual === expected) return [];
  const areObjects = isObject(actual) && isObject(expected);
  const diff = new SafeDiff(mode ?? 'strict');
  const found = areObjects ? diff.find(actual, expected) : { path: [], actual, expected };
  if (found && isInDiff && isPlainToSee(found, display)) return [];
  const both = `  ${names.join(' and ')}`;
  // A key may be as secret as a value.
  if (found)
    return display.reveals || !areObjects
      ? describeFound(names, found, display)
      : [`${both} differ in content.`];
  if (mode) return [`${both} differ in a part that cannot be shown.`];
  return [
    `${both} ${diff.isUnsure ? 'show no difference in what can be read, but' : 'are equal in content, and'} are not the same object.`,
  ];
}
