// Reads and parses a file other than the one that is being rewritten.
import { readFileSync } from 'node:fs';
import type { Node, Program } from 'oxc-parser';
import { tryOrUndefined } from '../../library/introspection';
import { parse } from '../parse/parse';
import type { Import } from './resolve';
import { analyseScopes, type ScopeAnalysis } from '../parse/scope';
import { importedName, isDiscarded } from '../parse/syntax';

export interface SourceImport extends Import {
  /** Whether the import binds no name, and so is there for its effects. */
  readonly bindsNothing: boolean;
}

export interface SourceFile {
  readonly code: string;
  /** Absent if the file does not parse. */
  readonly syntax?: { readonly program: Program; readonly scopes: ScopeAnalysis };
  /** The imports that may run, which leaves out `import type`. */
  readonly imports: SourceImport[];
  /** Whether the file has an import such as `require(name)`. */
  readonly hasComputedImport: boolean;
}

const isTypeOnly = (node: Node): boolean =>
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type');

function parseFile(code: string, importer: string): SourceFile {
  const program = tryOrUndefined(() => parse(code, importer));
  if (!program) return { code, imports: [], hasComputedImport: false };
  const scopes = analyseScopes(program);
  const imports: SourceImport[] = [];
  let hasComputedImport = false;
  function add(node: Node, bindsNothing: boolean): void {
    const specifier = importedName(node);
    const isRequire = node.type === 'CallExpression' || node.type === 'TSExternalModuleReference';
    if (specifier === undefined) hasComputedImport = true;
    else if (!isTypeOnly(node)) {
      imports.push({ specifier, kind: isRequire ? 'require' : 'import', importer, bindsNothing });
    }
  }
  for (const path of scopes.imports) {
    const { node } = path;
    add(node, node.type === 'ImportDeclaration' ? node.specifiers.length === 0 : isDiscarded(path));
  }
  for (const node of program.body) {
    if (node.type.startsWith('Export') && 'source' in node && node.source) add(node, false);
  }
  return { code, syntax: { program, scopes }, imports, hasComputedImport };
}

// Every importer of a listed file needs it, so a file is parsed again only if its text has changed.
const cache = new Map<string, SourceFile>();

/** Returns `undefined` if the file cannot be read. */
export function readSourceFile(path: string): SourceFile | undefined {
  const code = tryOrUndefined(() => readFileSync(path, 'utf8'));
  if (code === undefined) return undefined;
  if (cache.get(path)?.code !== code) cache.set(path, parseFile(code, path));
  return cache.get(path);
}
