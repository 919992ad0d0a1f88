// Works out what the command will write for one file: the stripped code and its source map.
import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { realFile } from '../project/resolve';
import { findInputMap, findMapComment, readMapFile } from '../rewrite/input-map';
import { DepthError } from '../parse/depth';
import type { ConfiguredTool } from '../rewrite/configured-tool';
import { composeMaps, withInlineMap, type SourceMap } from '../rewrite/maps';
import { mentionsAny, moduleNames } from '../trace/options';
import { parse, positionOf } from '../parse/parse';
import type { FileWrite } from './replace';

export interface Change {
  readonly writes: FileWrite[];
  /** The place and text of each removed assertion. */
  readonly removed: string[];
  readonly warnings: string[];
  /** Whether the rewrite failed its self-check, so that the file keeps its assertions. */
  readonly isUnsafe: boolean;
  /** The other assertion libraries that the file names, and that are not listed. */
  readonly unlisted: string[];
}

interface Output {
  readonly code: string;
  readonly mapWrites: FileWrite[];
  readonly warnings: string[];
}

const DEBUG_ID = /^\/\/# debugId=/m;

/** Updates the file's source map where it is, or warns that a map exists which is now wrong. */
function updateMap(code: string, map: SourceMap, filename: string): Output {
  const hasComment = findMapComment(code) !== undefined;
  // Bundlers can write a map beside the file with no comment, so that browsers do not fetch it.
  const sibling = `${filename}.map`;
  const input = findInputMap(code, filename) ?? readMapFile(sibling);
  if (input?.path) {
    const bytes = Buffer.from(JSON.stringify(composeMaps(map, input.text)));
    return { code, mapWrites: [[input.path, bytes]], warnings: [] };
  }
  if (input) return { code: withInlineMap({ code, map }, filename), mapWrites: [], warnings: [] };
  const hasMap = hasComment || DEBUG_ID.test(code) || existsSync(sibling);
  const warning = `${filename}: its source map is missing or invalid, so it was not updated and no longer matches the file`;
  return { code, mapWrites: [], warnings: hasMap ? [warning] : [] };
}

function findUnlistedLibraries(code: string, listed: Set<string>): string[] {
  return ['node:assert', 'assert-plus'].filter((library) => {
    const unlisted = [...moduleNames([library])].filter((name) => !listed.has(name));
    return mentionsAny(code, new Set(unlisted));
  });
}

/** A file with no assertions has not been parsed yet, and a syntax error must stop the command. */
function requireValidSyntax(code: string, filename: string): void {
  try {
    parse(code, filename);
  } catch (error) {
    if (!(error instanceof DepthError)) throw error;
  }
}

export function planChange(filename: string, tool: ConfiguredTool, build: object): Change {
  const bytes = tool.listed.getProject({ build }).graph.readBytes(realFile(filename) ?? filename);
  // Latin-1 has a character for every byte, so text in any other encoding is written back unchanged.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  const code = bytes.toString(encoding);
  const {
    edits = [],
    warnings: found = [],
    ...result
  } = tool.forFile({ code, path: filename, build }).run(code, filename);
  const removed = edits.map(({ start, end }) => {
    const text = code.slice(start, end).replace(/\s+/g, ' ');
    return `${filename}:${positionOf(code, start).line}: ${text}`;
  });
  const warnings = found.map(({ message }) => message);
  const isUnsafe = found.some(({ kind }) => kind === 'unsafe-rewrite');
  const unlisted = findUnlistedLibraries(code, tool.base.modules);
  if (!result.map) {
    requireValidSyntax(code, filename);
    return { writes: [], removed, warnings, isUnsafe, unlisted };
  }
  const output = updateMap(result.code, result.map, filename);
  return {
    writes: [[filename, Buffer.from(output.code, encoding)], ...output.mapWrites],
    removed,
    warnings: [...warnings, ...output.warnings],
    isUnsafe,
    unlisted,
  };
}
