// Builds the text that says what a spec expects, such as `not (number|bool)`, from the texts of
// its parts. A part gets parentheses only where the text could otherwise mean a different spec.

type Separator = '|' | ' and ';

export interface Description {
  readonly expected: string;
  /** The operator that joins a list in the text, outside any parentheses. */
  readonly separator?: Separator | undefined;
  /** Whether the text ends with `not x`, so that whatever follows could be read as part of `x`. */
  readonly endsWithNot?: boolean | undefined;
}

const MAX_LENGTH = 200;

/** Joins texts, and cuts a long result short. */
export function joinTexts(parts: readonly Description[], separator: string): string {
  const text = parts.map((part) => part.expected).join(separator);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text;
}

const parenthesiseIf = (isAmbiguous: unknown, part: Description): Description =>
  isAmbiguous ? { expected: `(${part.expected})` } : part;

/** Describes `a|b` or `a and b`. */
export function describeList(parts: readonly Description[], separator: Separator): Description {
  if (parts.length === 1) return parts[0] as Description;
  const operands = parts.map((part, index) => {
    const hasOtherSeparator = part.separator && part.separator !== separator;
    return parenthesiseIf(
      hasOtherSeparator || (part.endsWithNot && index < parts.length - 1),
      part,
    );
  });
  return {
    expected: joinTexts(operands, separator),
    separator,
    endsWithNot: operands.at(-1)?.endsWithNot,
  };
}

export const describeNot = (part: Description): Description => ({
  expected: `not ${parenthesiseIf(part.separator, part).expected}`,
  endsWithNot: true,
});

/** `a|b?` needs no parentheses: both ways to read it accept the same values. */
export function describeOptional(part: Description): Description {
  const { expected, separator } = parenthesiseIf(
    part.separator === ' and ' || part.endsWithNot,
    part,
  );
  return { expected: `${expected}?`, separator };
}

export const describeArray = (part: Description): string =>
  `${parenthesiseIf(/[| ]/.test(part.expected), part).expected}[]`;
