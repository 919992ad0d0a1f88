// Text that names a host or a resource. Time is linear: see text.ts.
import { textThat, type Entry, type Some } from './entry';

const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d.-]+$/i;
const BAD_DOMAIN_LABEL = /(?:^|\.)(?:[.-]|$|[^.]{64})|-(?:\.|$)/;
const HOST_LETTERS = /^[a-z\d.-]{1,253}$/i;
const DOTTED_DECIMAL = /^\d+\.\d+\.\d+\.\d+$/;

const isIpv4 = (text: string): boolean =>
  DOTTED_DECIMAL.test(text) && text.split('.').every((part) => String(+part & 255) === part);

const IPV6 = /^([\da-f:.]{2,45})(?:%[\da-z.:-]+)?$/i;

function isIpv6(text: string): boolean {
  const address = IPV6.exec(text)?.[1] ?? '';
  // An IPv4 address may stand for the last two groups.
  const halves = address.replace(/[^:]+$/, (last) => (isIpv4(last) ? '0:0' : last)).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  const isWhole =
    halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^\w{1,4}$/.test(group));
}

// Some URL parsers take quadratic time over an international host name. No real one is this long.
const LONGEST_HOST = 1024;
const AUTHORITY = /^[\0- ]*(?:(?:https?|wss?|ftp):[/\\]*|file:[/\\]{2})([^/\\?#]*)/i;

function hasOverlongHost(text: string): boolean {
  if (text.length <= LONGEST_HOST) return false;
  const authority = AUTHORITY.exec(text.replace(/[\t\n\r]+/g, ''))?.[1] ?? '';
  return authority.length - authority.lastIndexOf('@') - 1 > LONGEST_HOST;
}

/** The parser throws on what is no URL, which fails the check. */
const parse = (text: string): URL | undefined =>
  hasOverlongHost(text) ? undefined : new URL(text);

// The parser drops these in silence, and mends slashes. Other readers of the same text do not.
const DROPPED = /[\t\n\r]|[\0- \s]$/;

const parseStrictly = (text: string, start: RegExp): URL | undefined =>
  start.test(text) && !DROPPED.test(text) ? parse(text) : undefined;

const urlStarting = (start: RegExp): Entry<Some<string>> =>
  textThat((text) => parseStrictly(text, start) !== undefined);

const GIT_START = /^(?:(?:git|(?:git\+)?(?:ssh|https?)):\/\/[^/\\]|(?:git\+)?file:\/)/i;
// npm puts a scheme before it, after which digits alone would be a port.
const SCP_ADDRESS = /^(?:[\w.-]+@[\w.-]+:|git\+ssh:\/\/(?:[\w.-]+@)?[\w.-]+:(?!\d*\/?$))\S+$/;

/** An e-mail address by the HTML standard's rule. */
export const email = textThat(
  (text) => EMAIL.test(text) && !BAD_DOMAIN_LABEL.test(text.slice(text.indexOf('@') + 1)),
);
/** A host name by RFC 1123, of up to 253 characters; no final dot, and no dotted-decimal address. */
export const hostname = textThat(
  (text) => HOST_LETTERS.test(text) && !BAD_DOMAIN_LABEL.test(text) && !DOTTED_DECIMAL.test(text),
);
/** An IPv4 address, as `net.isIPv4` has it. */
export const ipv4 = textThat(isIpv4);
/** An IPv6 address with any zone, as `net.isIPv6` has it. */
export const ipv6 = textThat(isIpv6);
/** An `ipv4` or `ipv6` address. */
export const ip = textThat((text) => isIpv4(text) || isIpv6(text));
/** An absolute URL that the `URL` parser takes, with a host of up to 1,024 characters. */
export const urlString = textThat((text) => parse(text) !== undefined);
/** A URL that starts with `http://` or `https://`, with no padding, tab or line break. */
export const webUrl = urlStarting(/^https?:\/\/[^/\\]/i);
/** A `webUrl` that starts with `https://`. */
export const httpsUrl = urlStarting(/^https:\/\/[^/\\]/i);
/** `user@host:path`, with `git+ssh://` before it or not, or a `git:`, `ssh:`, `http(s):`, `file:` or `git+`-prefixed URL with a path; no padding or line break. */
export const gitUrl = textThat(
  (text) => SCP_ADDRESS.test(text) || /^\/./.test(parseStrictly(text, GIT_START)?.pathname ?? ''),
);
