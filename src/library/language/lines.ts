// No string in the library may contain a line break. A minifier would write it as a template literal
// of two lines, and a failed `assert(x)` on the second line would throw a SyntaxError: since Node 22,
// `node:assert` tokenises the caller's line from its first column. ESLint enforces the rule.

/** A minifier would work out `String.fromCharCode(10)`, but it leaves this call alone. */
export const NEWLINE = JSON.parse('"\\n"') as string;

export const joinLines = (lines: readonly string[]): string => lines.join(NEWLINE);

/** Joins texts with an empty line between them. */
export const joinParagraphs = (texts: readonly string[]): string => texts.join(NEWLINE + NEWLINE);
