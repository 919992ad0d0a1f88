// Source maps: making one, and carrying on the one that a file came with.
import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { MagicString } from 'magic-string';
import { tryOrUndefined } from '../../library/introspection';
import { resolveMapPath, resolveMapUrl, toFileUrl } from './paths';
import { loadMapLibraries, peer } from './peers';

/** A source map, version 3. */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Rewritten {
  code: string;
  /** `null` if nothing changed. */
  map: SourceMap | null;
}

/** @internal Users' compilers may not have the peers whose types this names. */
export function rewrite(
  code: string,
  filename: string,
  edit: (output: MagicString) => void,
): Rewritten {
  const output: MagicString = new (peer('magic-string').default)(code);
  edit(output);
  if (!output.hasChanged()) return { code, map: null };
  const map = output.generateMap({ source: filename, hires: 'boundary', includeContent: true });
  return { code: output.toString(), map: map as SourceMap };
}

// Written apart, or tools would take the code below for this file's own map.
const KEY = 'sourceMappingURL';
const MAP_URL = /(?<=^\/\/[#@] sourceMappingURL=)\S+(?=\s*$(?![^]*\S))/m;

/** The map that a file's last line points to, with its path unless it is inline. */
export function findInputMap(
  code: string,
  filename: string,
): { text: string; path?: string } | undefined {
  const url = MAP_URL.exec(code)?.[0];
  if (!url) return undefined;
  if (url.startsWith('data:')) {
    const data = url.slice(url.indexOf(',') + 1);
    return {
      text: url.includes(';base64,')
        ? Buffer.from(data, 'base64').toString()
        : decodeURIComponent(data),
    };
  }
  // Packages often point to a map that they do not ship.
  return tryOrUndefined(() => {
    const path = resolveMapPath(url, filename);
    return { text: readFileSync(path, 'utf8'), path };
  });
}

/** One map for both steps. Its sources are named as in the earlier one. */
export const compose = (map: SourceMap, earlier: SourceMap | string): SourceMap =>
  loadMapLibraries().remap([map, earlier] as never, () => null) as SourceMap;

/**
 * Maps our comment, and the lines that Node's type stripping adds, like the last token. It adds two,
 * and can strip a `.cts` file twice. c8 drops a range, the whole file's, that ends on a line with no place.
 */
function padMappings({ mappings }: SourceMap, code: string): string {
  const missing = code.split('\n').length + 1 - mappings.split(';').length;
  return `${mappings}${';'.repeat(missing)}AAAA${';AAAA'.repeat(4)}`;
}

export function withMapComment(code: string, map: SourceMap): string {
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  const url = `data:application/json;base64,${data}`;
  return MAP_URL.test(code) ? code.replace(MAP_URL, url) : `${code}\n//# ${KEY}=${url}`;
}

/** The code with a map inside that leads all the way back. */
export function withInlineMap({ code, map }: Rewritten, filename: string): string {
  if (!map) return code;
  const input = findInputMap(code, filename);
  const whole = input
    ? compose(map, input.text)
    : { ...map, mappings: padMappings(map, code), sources: [toFileUrl(filename)] };
  // Inside the file, names must hold from its folder, and not from that of a map kept elsewhere.
  const from = input?.path;
  const sources = whole.sources.map((name) =>
    from || isAbsolute(name) ? resolveMapUrl(name, from ?? filename) : name,
  );
  return withMapComment(code, { ...whole, sources });
}
