// No pattern here repeats a group: that keeps time linear and the regexp engine's stack flat.
import { rule, trait, type Entry, type Some } from './entry';

const textThat = (holds: (text: string) => boolean): Entry<Some<string>> =>
  trait((value) => typeof value === 'string' && holds(value));

const matching = (pattern: RegExp): Entry<Some<string>> => textThat((text) => pattern.test(text));

const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d.-]+$/i;
const BAD_DOMAIN_LABEL = /(?:^|\.)(?:[.-]|$|[^.]{64})|-(?:\.|$)/;

const SEMVER =
  /^(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)(?:-([a-z\d.-]+))?(?:\+([a-z\d.-]+))?$/i;
const EMPTY_IDENTIFIER = /^\.|\.\.|\.$/;
const LEADING_ZERO = /(?:^|\.)0\d+(?:\.|$)/;

// Some URL parsers take quadratic time over an international host name. No real one is this long.
const LONGEST_HOST = 1024;
const AUTHORITY = /^[\0- ]*(?:https?|wss?|ftp|file):[/\\]*([^/\\?#]*)/i;
const WEB_PROTOCOL = /^https?:$/;
const GIT_PROTOCOL = /^(?:git|(?:git\+)?(?:ssh|https?|file)):$/;
const SCP_ADDRESS = /^[\w.-]+@[\w.-]+:\S+$/;

function hasOverlongHost(text: string): boolean {
  if (text.length <= LONGEST_HOST) return false;
  const authority = AUTHORITY.exec(text.replace(/[\t\n\r]+/g, ''))?.[1] ?? '';
  return authority.length - authority.lastIndexOf('@') - 1 > LONGEST_HOST;
}

/** The parser throws on what is no URL, which fails the check. */
const parsesAs = (text: string, holds: (url: URL) => boolean): boolean =>
  !hasOverlongHost(text) && holds(new URL(text));

const urlThat = (holds: (url: URL) => boolean): Entry<Some<string>> =>
  textThat((text) => parsesAs(text, holds));

const namesRepository = (url: URL): boolean =>
  GIT_PROTOCOL.test(url.protocol) && /^\/./.test(url.pathname);

function isSemver(text: string): boolean {
  const parts = SEMVER.exec(text);
  if (!parts) return false;
  const [, preRelease = '', build = ''] = parts;
  return !(
    EMPTY_IDENTIFIER.test(preRelease) ||
    LEADING_ZERO.test(preRelease) ||
    EMPTY_IDENTIFIER.test(build)
  );
}

export const text = {
  /** `''`. */
  emptyString: rule<''>((value) => value === ''),
  /** A string other than `''`. */
  nonEmptyString: textThat((text) => text !== ''),
  /** A string with a character that is not white space. */
  nonBlankString: matching(/\S/),
  /** A decimal number as text, with an optional sign and exponent; no spaces, hex or `Infinity`. */
  numericString: matching(/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i),
  /** A string that `toLowerCase` leaves as it is. */
  lowerCase: textThat((text) => text === text.toLowerCase()),
  /** A string that `toUpperCase` leaves as it is. */
  upperCase: textThat((text) => text === text.toUpperCase()),
  /** An e-mail address by the HTML standard's rule. */
  email: textThat(
    (text) => EMAIL.test(text) && !BAD_DOMAIN_LABEL.test(text.slice(text.indexOf('@') + 1)),
  ),
  /** An absolute URL that the `URL` parser takes, with a host of up to 1,024 characters. */
  urlString: urlThat(() => true),
  /** An `http:` or `https:` URL. */
  webUrl: urlThat((url) => WEB_PROTOCOL.test(url.protocol)),
  /** An `https:` URL. */
  httpsUrl: urlThat((url) => url.protocol === 'https:'),
  /** `user@host:path`, or a `git:`, `ssh:`, `http(s):`, `file:` or `git+`-prefixed URL with a path. */
  gitUrl: textThat((text) => SCP_ADDRESS.test(text) || parsesAs(text, namesRepository)),
  /** A SemVer 2.0 version, with any pre-release and build parts; no leading `v`. */
  semver: textThat(isSemver),
  /** `#` and 3 or 6 hex digits. */
  hexRgb: matching(/^#(?:[\da-f]{3}|[\da-f]{6})$/i),
  /** 40 or 64 hex digits. */
  commitId: matching(/^(?:[\da-f]{40}|[\da-f]{64})$/i),
  /** 7 hex digits. */
  shortCommitId: matching(/^[\da-f]{7}$/i),
};
