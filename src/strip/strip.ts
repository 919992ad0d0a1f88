import type { MagicString } from 'magic-string';
import { isObject } from '../language/realm';
import { requireArgument } from '../failure/misuse';
import { editsFor, outermost, spacedText, type Edit } from './edits';
import { moduleNames, type StripOptions } from './options';
import { parse } from './parse';
import { peer, requirePeers } from './peers';
import { analyseNames } from './scope';
import { trace } from './trace';
import { removeUnused } from './unused';

/** A source map, version 3. */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface StripResult {
  code: string;
  /** `null` if nothing changed. */
  map: SourceMap | null;
}

const mentions = (code: string, name: string): boolean =>
  ["'", '"', '`'].some((mark) => code.includes(mark + name + mark));

function findEdits(code: string, filename: string, modules: Set<string>): Edit[] {
  const program = parse(code, filename);
  const names = analyseNames(program);
  const { uses, bindings } = trace(names, modules);
  const edits = outermost(uses.flatMap(editsFor));
  return names.hasEval ? edits : outermost([...removeUnused(program, bindings, edits), ...edits]);
}

/** Removes assertion calls with their arguments, and keeps all that works with the switch off. */
export function strip(code: string, options: StripOptions): StripResult {
  requireArgument(typeof code === 'string', 'code', 'a string');
  requireArgument(isObject(options), 'options', 'an object');
  const { filename } = options;
  requireArgument(typeof filename === 'string', 'options.filename', 'a string');
  const modules = moduleNames(options.modules);
  if (![...modules].some((name) => mentions(code, name))) return { code, map: null };

  requirePeers('oxc-parser', 'magic-string');
  const edits = findEdits(code, filename, modules);
  if (edits.length === 0) return { code, map: null };

  const output: MagicString = new (peer('magic-string').default)(code);
  for (const edit of edits) output.update(edit.start, edit.end, spacedText(edit, code));
  const map = output.generateMap({ source: filename, hires: 'boundary', includeContent: true });
  return { code: output.toString(), map: map as SourceMap };
}
