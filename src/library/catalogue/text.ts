// The types for strings. No pattern here repeats a group. That keeps the time linear in the
// string's length, and keeps the regular expression engine from overflowing its stack.
import { primitiveType, stringType, type BuiltInType, type Refinement } from './built-in-type';

const patternType = (pattern: RegExp): BuiltInType<Refinement<string>> =>
  stringType((text) => pattern.test(text));

const SEMVER =
  /^(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)(?:-([a-z\d.-]+))?(?:\+([a-z\d.-]+))?$/i;
const EMPTY_IDENTIFIER = /^\.|\.\.|\.$/;
const LEADING_ZERO = /(?:^|\.)0\d+(?:\.|$)/;

function isSemver(text: string): boolean {
  const parts = SEMVER.exec(text);
  if (!parts) return false;
  const { 1: preRelease, 2: build } = parts;
  if (preRelease && (EMPTY_IDENTIFIER.test(preRelease) || LEADING_ZERO.test(preRelease)))
    return false;
  return !build || !EMPTY_IDENTIFIER.test(build);
}

const DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
const TIME =
  /^T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-](?:[01]\d|2[0-3])):([0-5]\d))$/i;
const MINUTES_PER_DAY = 24 * 60;

function isDate(text: string): boolean {
  const day = Number(text.slice(8));
  // For a day that the month does not have, `Date` gives a day of the next month or an invalid
  // date.
  return DATE.test(text) && (day <= 28 || new Date(text).getUTCDate() === day);
}

function isTime(text: string): boolean {
  const [match, hour, minute, second, hours = '0', minutes = '0'] = TIME.exec(text) ?? [];
  if (second !== '60') return match !== undefined;
  // A leap second is valid only as the last second of a day in UTC.
  const offset = +hours * 60 + (hours.startsWith('-') ? -1 : 1) * +minutes;
  return (Number(hour) * 60 + Number(minute) + 1 - offset) % MINUTES_PER_DAY === 0;
}

/** The empty string, `''`. */
export const emptyString = primitiveType<''>((value) => value === '');
/** A string other than `''`. */
export const nonEmptyString = stringType((text) => text !== '');
/** A string with at least one character that is not white space. */
export const nonBlankString = patternType(/\S/);
/** A string that holds a decimal number, with an optional sign and exponent. Spaces, hex numbers and `Infinity` do not pass. */
export const numericString = patternType(/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i);
/** A string that `toLowerCase` does not change. */
export const lowerCase = stringType((text) => text === text.toLowerCase());
/** A string that `toUpperCase` does not change. */
export const upperCase = stringType((text) => text === text.toUpperCase());
/** A date string as RFC 3339 defines it, such as `2024-02-29`. */
export const isoDate = stringType(isDate);
/** A date and time string as RFC 3339 defines it, such as `2024-02-29T08:30:00+01:00`. It must end with `Z` or an offset. A space in place of the `T` does not pass. */
export const isoDateTime = stringType(
  (text) => isDate(text.slice(0, 10)) && isTime(text.slice(10)),
);
/** A padded Base64 string as RFC 4648 defines it, including `''`. Line breaks and the URL-safe alphabet do not pass. */
export const base64 = stringType(
  (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
);
/** A string of one or more hex digits, in upper or lower case, without `0x`. */
export const hex = patternType(/^[\da-f]+$/i);
/** A string that `JSON.parse` accepts. */
export const jsonString = stringType((text) => JSON.parse(text) !== undefined);
/** A SemVer 2.0 version string, with optional pre-release and build parts. A leading `v` does not pass. */
export const semver = stringType(isSemver);
/** A colour string: `#` followed by 3 or 6 hex digits. */
export const hexRgb = patternType(/^#(?:[\da-f]{3}|[\da-f]{6})$/i);
/** A full Git commit ID: a string of 40 or 64 hex digits. */
export const commitId = patternType(/^(?:[\da-f]{40}|[\da-f]{64})$/i);
/** A short Git commit ID: a string of 7 hex digits. */
export const shortCommitId = patternType(/^[\da-f]{7}$/i);
