// Makes the source map of a rewrite, and combines it with the map that the file came with.
import { isAbsolute } from 'node:path';
import type { MagicString } from 'magic-string';
import { findInputMap, findMapComment, MAP_KEY } from './input-map';
import { resolveMapUrl, toFileUrl } from '../project/paths';
import { loadMapLibraries, peer } from '../parse/peers';

/** A source map, version 3. */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

/** A file after a tool has run on it. */
export interface Rewritten {
  /** The new text, or the original text if nothing changed. */
  code: string;
  /** The source map from the new text to the original, or `null` if nothing changed. */
  map: SourceMap | null;
}

/** @internal This is left out of the declarations, because users may not have magic-string. */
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

/** Joins an index map's `sections` into one ordinary map, which is all that the remapper reads. */
function flatten(map: object): object {
  if (!('sections' in map)) return map;
  const { AnyMap, encodedMap } = loadMapLibraries().tracing;
  return encodedMap(new AnyMap(map as never));
}

/** Combines our map with that of an earlier step. The result names its sources as that one does. */
export function composeMaps(map: SourceMap, earlier: SourceMap | string): SourceMap {
  const input = (typeof earlier === 'string' ? JSON.parse(earlier) : earlier) as Record<
    string,
    unknown
  >;
  const composed = loadMapLibraries().remap([map, flatten(input)] as never, () => null);
  // Error trackers use these fields to pair the map with its file.
  const { file, debugId, debug_id } = input;
  return { ...composed, ...{ file, debugId, debug_id } } as SourceMap;
}

/**
 * Maps the lines after the code to the place of its last token, because c8 drops a range that ends
 * on an unmapped line. They are our comment, and two lines for each time that Node strips types,
 * which it can do twice for a `.cts` file.
 */
function padMappings({ mappings }: SourceMap, code: string): string {
  const missing = code.split('\n').length + 1 - mappings.split(';').length;
  return `${mappings}${';'.repeat(missing)}AAAA${';AAAA'.repeat(4)}`;
}

/** Puts the map into the code's map comment, or adds such a comment. */
export function withMapComment(code: string, map: SourceMap): string {
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  const url = `data:application/json;base64,${data}`;
  const comment = findMapComment(code);
  if (!comment) return `${code}\n//# ${MAP_KEY}${url}`;
  return code.slice(0, comment.start) + url + code.slice(comment.start + comment.url.length);
}

/** Returns the code with an inline map that leads back to the original source. */
export function withInlineMap({ code, map }: Rewritten, filename: string): string {
  if (!map) return code;
  const input = findInputMap(code, filename);
  const full = input
    ? composeMaps(map, input.text)
    : { ...map, mappings: padMappings(map, code), sources: [toFileUrl(filename)] };
  // An external map names its sources relative to its own folder, which may not be the file's.
  const mapPath = input?.path;
  const sources = full.sources.map((name) =>
    mapPath || isAbsolute(name) ? resolveMapUrl(name, mapPath ?? filename) : name,
  );
  return withMapComment(code, { ...full, sources });
}
