// No pattern here repeats a group: that keeps time linear and the regexp engine's stack flat.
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
  // A day that the month lacks rolls over into another, or makes no date.
  return DATE.test(text) && (day <= 28 || new Date(text).getUTCDate() === day);
}

function isTime(text: string): boolean {
  const [match, hour, minute, second, hours = '0', minutes = '0'] = TIME.exec(text) ?? [];
  if (second !== '60') return match !== undefined;
  // A leap second ends a day in UTC.
  const offset = +hours * 60 + (hours.startsWith('-') ? -1 : 1) * +minutes;
  return (Number(hour) * 60 + Number(minute) + 1 - offset) % MINUTES_PER_DAY === 0;
}

/** `''`. */
export const emptyString = primitiveType<''>((value) => value === '');
/** A string other than `''`. */
export const nonEmptyString = stringType((text) => text !== '');
/** A string with a character that is not white space. */
export const nonBlankString = patternType(/\S/);
/** A decimal number as text, with an optional sign and exponent; no spaces, hex or `Infinity`. */
export const numericString = patternType(/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i);
/** A string that `toLowerCase` leaves as it is. */
export const lowerCase = stringType((text) => text === text.toLowerCase());
/** A string that `toUpperCase` leaves as it is. */
export const upperCase = stringType((text) => text === text.toUpperCase());
/** A calendar day by RFC 3339, such as `2024-02-29`. */
export const isoDate = stringType(isDate);
/** A day and a time with `Z` or an offset, by RFC 3339, such as `2024-02-29T08:30:00+01:00`; a space cannot stand for the `T`. */
export const isoDateTime = stringType(
  (text) => isDate(text.slice(0, 10)) && isTime(text.slice(10)),
);
/** Padded Base64 by RFC 4648, `''` included; no line breaks, and not the URL alphabet. */
export const base64 = stringType(
  (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
);
/** One or more hex digits, in either case; no `0x`. */
export const hex = patternType(/^[\da-f]+$/i);
/** A string that `JSON.parse` takes. */
export const jsonString = stringType((text) => JSON.parse(text) !== undefined);
/** A SemVer 2.0 version, with any pre-release and build parts; no leading `v`. */
export const semver = stringType(isSemver);
/** `#` and 3 or 6 hex digits. */
export const hexRgb = patternType(/^#(?:[\da-f]{3}|[\da-f]{6})$/i);
/** 40 or 64 hex digits. */
export const commitId = patternType(/^(?:[\da-f]{40}|[\da-f]{64})$/i);
/** 7 hex digits. */
export const shortCommitId = patternType(/^[\da-f]{7}$/i);
