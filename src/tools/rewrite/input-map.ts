// Reads the source map that a file came with, such as the one that `tsc` wrote for it.
import { readFileSync } from 'node:fs';
import { isObject, tryOrUndefined } from '../../library/introspection';
import { resolveMapPath } from '../project/paths';

export interface InputMap {
  /** The map as JSON. */
  readonly text: string;
  /** The map's file. An inline map has none. */
  readonly path?: string;
}

/** The URL in a source map comment, and its offset in the code. */
export interface MapComment {
  readonly url: string;
  readonly start: number;
}

/** This is kept apart from `//#`, so that other tools do not take it for this file's own comment. */
export const MAP_KEY = 'sourceMappingURL=';

const COMMENT_START = /\/[/*][#@] $/;
const URL_AND_END = /^([^\s`]+?)[ \t]*(?:\*\/)?\s*$/;
/** A backtick may be the end of a template literal, whose text only looks like comments. */
const BLANK_OR_COMMENT = /^\s*(?:\/\/[^`]*)?$/;

/** Finds the map comment at the end of the code. Other comments, such as `debugId`, may follow it. */
export function findMapComment(code: string): MapComment | undefined {
  const keyStart = code.lastIndexOf(MAP_KEY);
  if (keyStart < 0) return undefined;
  const start = keyStart + MAP_KEY.length;
  const before = code.slice(code.lastIndexOf('\n', keyStart) + 1, keyStart);
  const [rest = '', ...laterLines] = code.slice(start).split('\n');
  const url = URL_AND_END.exec(rest)?.[1];
  if (!url || !COMMENT_START.test(before)) return undefined;
  // After code on the same line, a quote may be the end of a string that holds the comment.
  const mayBeInString = before.replace(COMMENT_START, '').trim() !== '' && /['"]/.test(url);
  const isLast = laterLines.every((line) => BLANK_OR_COMMENT.test(line));
  return isLast && !mayBeInString ? { url, start } : undefined;
}

function isSourceMap(map: unknown): boolean {
  if (!isObject(map)) return false;
  return Array.isArray(map.sections)
    ? map.sections.every(
        (section) => isObject(section) && isObject(section.offset) && isSourceMap(section.map),
      )
    : typeof map.mappings === 'string' && Array.isArray(map.sources);
}

/** Packages often point to a map that is missing, empty or damaged. That must not stop a program. */
function ifUsable(read: () => InputMap): InputMap | undefined {
  return tryOrUndefined(() => {
    const map = read();
    return isSourceMap(JSON.parse(map.text)) ? map : undefined;
  });
}

function decodeDataUrl(url: string): string {
  const data = url.slice(url.indexOf(',') + 1);
  return url.includes(';base64,')
    ? Buffer.from(data, 'base64').toString()
    : decodeURIComponent(data);
}

// `trim` also removes a byte order mark, which JSON does not allow.
const readMap = (path: string): InputMap => ({ text: readFileSync(path, 'utf8').trim(), path });

/** Returns the map in a file, if it is usable. */
export const readMapFile = (path: string): InputMap | undefined => ifUsable(() => readMap(path));

/** Returns the map that the code's comment points to, if it is usable. */
export function findInputMap(code: string, filename: string): InputMap | undefined {
  const url = findMapComment(code)?.url;
  if (!url) return undefined;
  return ifUsable(() =>
    url.startsWith('data:') ? { text: decodeDataUrl(url) } : readMap(resolveMapPath(url, filename)),
  );
}
