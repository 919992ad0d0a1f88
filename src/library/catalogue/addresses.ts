// Text that names a host or a resource. Time is linear: see text.ts.
import { stringType, type BuiltInType, type Refinement } from './built-in-type';

const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d.-]+$/i;
const BAD_DOMAIN_LABEL = /(?:^|\.)(?:[.-]|$|[^.]{64})|-(?:\.|$)/;
// A URL parser, like the system's resolver, reads 192.168.0 as an address too.
const HOSTNAME = /^(?!\d+\.[\d.]+$)(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.(?!$)|$))+$/i;
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

const isIpv4 = (text: string): boolean => IPV4.test(text);

// Up to eight groups, the last two perhaps as an IPv4 address, and then any zone.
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

// Some URL parsers take quadratic time over an international host name. No real one is this long.
const MAX_HOST_LENGTH = 1024;
const AUTHORITY = /^[\0- ]*(?:(?:https?|wss?|ftp):[/\\]*|file:[/\\]{2})([^/\\?#]*)/i;

function hasOverlongHost(text: string): boolean {
  if (text.length <= MAX_HOST_LENGTH) return false;
  const authority = AUTHORITY.exec(text.replace(/[\t\n\r]+/g, ''))?.[1] ?? '';
  return authority.length - authority.lastIndexOf('@') - 1 > MAX_HOST_LENGTH;
}

/** The parser throws on what is no URL, which fails the check. */
const parseUrl = (text: string): URL | undefined =>
  hasOverlongHost(text) ? undefined : new URL(text);

// The parser drops these in silence, and mends slashes. Other readers of the same text do not.
const IGNORED_BY_PARSER = /[\t\n\r]|[\0- \s]$/;

const parseUrlStrictly = (text: string, start: RegExp): URL | undefined =>
  start.test(text) && !IGNORED_BY_PARSER.test(text) ? parseUrl(text) : undefined;

const urlStartingWith = (start: RegExp): BuiltInType<Refinement<string>> =>
  stringType((text) => parseUrlStrictly(text, start) !== undefined);

const GIT_START = /^(?:(?:git|(?:git\+)?(?:ssh|https?)):\/\/[^/\\]|(?:git\+)?file:\/)/i;
// npm puts a scheme before it, after which digits alone would be a port.
const SCP_ADDRESS = /^(?:[\w.-]+@[\w.-]+:|git\+ssh:\/\/(?:[\w.-]+@)?[\w.-]+:(?!\d*\/?$))\S+$/;

/** An e-mail address by the HTML standard's rule. */
export const email = stringType(
  (text) => EMAIL.test(text) && !BAD_DOMAIN_LABEL.test(text.slice(text.indexOf('@') + 1)),
);
/** A host name by RFC 1123, of up to 253 characters; no final dot, and not digits and dots alone, such as `192.168.0`. */
export const hostname = stringType((text) => text.length <= 253 && HOSTNAME.test(text));
/** An IPv4 address, as `net.isIPv4` has it. */
export const ipv4 = stringType(isIpv4);
/** An IPv6 address with any zone, as `net.isIPv6` has it. */
export const ipv6 = stringType(isIpv6);
/** An `ipv4` or `ipv6` address. */
export const ip = stringType((text) => isIpv4(text) || isIpv6(text));
/** An absolute URL that the `URL` parser takes, with a host of up to 1,024 characters. */
export const urlString = stringType((text) => parseUrl(text) !== undefined);
/** A URL that starts with `http://` or `https://`, with no padding, tab or line break. */
export const webUrl = urlStartingWith(/^https?:\/\/[^/\\]/i);
/** A `webUrl` that starts with `https://`. */
export const httpsUrl = urlStartingWith(/^https:\/\/[^/\\]/i);
/** `user@host:path`, with `git+ssh://` before it or not, or a `git:`, `ssh:`, `http(s):`, `file:` or `git+`-prefixed URL with a path; no padding or line break. */
export const gitUrl = stringType(
  (text) =>
    SCP_ADDRESS.test(text) || /^\/./.test(parseUrlStrictly(text, GIT_START)?.pathname ?? ''),
);
