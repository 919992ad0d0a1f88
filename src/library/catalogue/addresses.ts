// The types for strings that name a host or a resource. Every check takes time in proportion to
// the string's length.
import { stringType, type BuiltInType, type Refinement } from './built-in-type';

const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d.-]+$/i;
const BAD_DOMAIN_LABEL = /(?:^|\.)(?:[.-]|$|[^.]{64})|-(?:\.|$)/;
// Names such as 192.168.0 are rejected, because URL parsers and the system's resolver read them as
// IP addresses.
const HOSTNAME = /^(?!\d+\.[\d.]+$)(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.(?!$)|$))+$/i;
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

const isIpv4 = (text: string): boolean => IPV4.test(text);

// Matches up to eight groups and an optional zone. An IPv4 address may replace the last two groups.
const IPV6 =
  /^(?:::)?(?:[\da-f]{1,4}(?::(?=[\da-f])|::|(?=%|$))){0,8}?(\d+\.[\d.]+)?(?:%[\da-z.:-]+)?$/i;

function isIpv6(text: string): boolean {
  const parts = IPV6.exec(text);
  if (!parts || (parts[1] && !isIpv4(parts[1]))) return false;
  let groups = parts[1] ? 1 : 0;
  let gaps = 0;
  for (let index = 0; index < text.length && text[index] !== '%'; index++) {
    const followsColon = index > 0 && text[index - 1] === ':';
    if (text[index] === ':') gaps += Number(followsColon);
    else groups += Number(followsColon || index === 0);
  }
  return gaps === 0 ? groups === 8 : gaps === 1 && groups < 8;
}

// Some URL parsers take quadratic time on an international host name. No real name is this long.
const MAX_HOST_LENGTH = 1024;
const AUTHORITY = /^[\0- ]*(?:(?:https?|wss?|ftp):[/\\]*|file:[/\\]{2})([^/\\?#]*)/i;

function hasOverlongHost(text: string): boolean {
  if (text.length <= MAX_HOST_LENGTH) return false;
  const authority = AUTHORITY.exec(text.replace(/[\t\n\r]+/g, ''))?.[1] ?? '';
  return authority.length - authority.lastIndexOf('@') - 1 > MAX_HOST_LENGTH;
}

/** `new URL` throws on an invalid URL, and `stringType` turns that into a failed check. */
const parseUrl = (text: string): URL | undefined =>
  hasOverlongHost(text) ? undefined : new URL(text);

// `new URL` silently removes these characters, and repairs wrong slashes. Other programs that read
// the same string do not, so the stricter types reject both.
const IGNORED_BY_PARSER = /[\t\n\r]|[\0- \s]$/;

const parseUrlStrictly = (text: string, start: RegExp): URL | undefined =>
  start.test(text) && !IGNORED_BY_PARSER.test(text) ? parseUrl(text) : undefined;

const urlStartingWith = (start: RegExp): BuiltInType<Refinement<string>> =>
  stringType((text) => parseUrlStrictly(text, start) !== undefined);

const GIT_START = /^(?:(?:git|(?:git\+)?(?:ssh|https?)):\/\/[^/\\]|(?:git\+)?file:\/)/i;
// Matches `user@host:path`. npm puts `git+ssh://` before it, and in that form a path of only digits
// would be a port.
const SCP_ADDRESS = /^(?:[\w.-]+@[\w.-]+:|git\+ssh:\/\/(?:[\w.-]+@)?[\w.-]+:(?!\d*\/?$))\S+$/;

/** An e-mail address, as the HTML standard defines it. */
export const email = stringType(
  (text) => EMAIL.test(text) && !BAD_DOMAIN_LABEL.test(text.slice(text.indexOf('@') + 1)),
);
/** A host name as RFC 1123 defines it, with at most 253 characters. It must not end with a dot, or be two or more numbers joined by dots, as `192.168.0` is. A single number such as `12345` passes. */
export const hostname = stringType((text) => text.length <= 253 && HOSTNAME.test(text));
/** An IPv4 address that Node's `net.isIPv4` accepts. */
export const ipv4 = stringType(isIpv4);
/** An IPv6 address that Node's `net.isIPv6` accepts. It may have a zone, such as `%eth0`. */
export const ipv6 = stringType(isIpv6);
/** An `ipv4` or `ipv6` address. */
export const ip = stringType((text) => isIpv4(text) || isIpv6(text));
/** A string that `new URL` accepts as an absolute URL, with a host of at most 1,024 characters. */
export const urlString = stringType((text) => parseUrl(text) !== undefined);
/** A URL string that starts with `http://` or `https://`. It must not start or end with white space, or contain a tab or a line break. */
export const webUrl = urlStartingWith(/^https?:\/\/[^/\\]/i);
/** A `webUrl` that starts with `https://`. */
export const httpsUrl = urlStartingWith(/^https:\/\/[^/\\]/i);
/** The address of a Git repository. This is either `user@host:path`, which may start with `git+ssh://`, or a URL with a path. The URL's scheme is `git`, or one of `ssh`, `http`, `https` and `file` with an optional `git+` before it. The address must not start or end with white space, or contain a line break. */
export const gitUrl = stringType(
  (text) =>
    SCP_ADDRESS.test(text) || /^\/./.test(parseUrlStrictly(text, GIT_START)?.pathname ?? ''),
);
