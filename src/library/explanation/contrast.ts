// What tells apart two values that failed a comparison, where their previews may not.
import { printPath } from '../failure/path';
import { escapeCharacter, MAX_PREVIEW_LENGTH, preview, type Formatter } from '../failure/preview';
import { isObject } from '../language/realm';
import { ABSENT, type EqualityMode } from '../node-assert/difference';
import { Parting, type Found } from './parting';

export interface Compared {
  readonly names: [string, string];
  readonly values: [unknown, unknown];
  /** By which they were compared in depth. There is none if they had to be the same. */
  readonly rule?: EqualityMode | undefined;
}

/** How values are shown, and whether contents may be. */
export interface View {
  readonly show: Formatter;
  readonly reveals: boolean;
}

const SHORT = 40;
const AROUND = 24;

/** Letters that look alike are told by their numbers. */
const isDoubtful = (text: string, index: number): boolean => /[^ -~]/.test(text.charAt(index));

function excerptOf(text: string, index: number): string {
  const [start, end] = [Math.max(0, index - AROUND), index + AROUND];
  const part = preview(
    `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`,
  );
  return isDoubtful(text, index) ? `${part}  (${escapeCharacter(text.charAt(index))} there)` : part;
}

function lines(heading: string, names: string[], texts: string[]): string[] {
  const width = Math.max(...names.map(({ length }) => length));
  return [
    `  ${heading}:`,
    ...names.map((name, side) => `    ${name.padEnd(width)}  ${texts[side] as string}`),
  ];
}

function ofTexts(names: string[], a: string, b: string, { reveals }: View): string[] | undefined {
  let index = 0;
  while (a[index] === b[index]) index++;
  const heading = `${names.join(' and ')} first differ at index ${index}`;
  if (!reveals) return a.length === b.length ? [`  ${heading}.`] : undefined;
  const isPlain =
    Math.max(a.length, b.length) <= SHORT && !isDoubtful(a, index) && !isDoubtful(b, index);
  return isPlain ? undefined : lines(heading, names, [excerptOf(a, index), excerptOf(b, index)]);
}

function ofDifference(
  roots: string[],
  { path, actual, expected, isMember }: NonNullable<Found>,
  view: View,
): string[] {
  const names = roots.map((root) => printPath(root, path).slice(0, MAX_PREVIEW_LENGTH));
  if (isMember) return [`  ${names[1]} holds ${view.show(expected)}, and ${names[0]} does not.`];
  const told =
    typeof actual === 'string' &&
    typeof expected === 'string' &&
    ofTexts(names, actual, expected, view);
  if (told) return told;
  const texts = [actual, expected].map((value) =>
    value === ABSENT ? '(nothing)' : view.show(value),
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
  return path.length === 0 ? [] : lines(`${roots.join(' and ')} first differ at`, names, texts);
}

export function contrast(
  { names, values: [actual, expected], rule }: Compared,
  view: View,
): string[] {
  if (actual === expected) return [];
  if (!isObject(actual) || !isObject(expected))
    return ofDifference(names, { path: [], actual, expected }, view);
  const parting = new Parting(rule ?? 'strict');
  const found = parting.of(actual, expected);
  const both = `  ${names.join(' and ')}`;
  // A key may be as secret as a value.
  if (found)
    return view.reveals ? ofDifference(names, found, view) : [`${both} differ in content.`];
  if (rule) return [`${both} differ in a part that cannot be shown.`];
  return [
    `${both} ${parting.isUnsure ? 'show no difference in what can be read, but' : 'are equal in content, and'} are not the same object.`,
  ];
}
