// Parses a file other than the one that is being rewritten, and lists its imports.
import type { Node, Program } from 'oxc-parser';
import { tryOrUndefined } from '../../library/introspection';
import { parse } from '../parse/parse';
import { analyseScopes, type NodePath, type ScopeAnalysis } from '../parse/scope';
import { importedName, stringValue } from '../parse/syntax';
import { findMentionedName } from '../trace/names';
import type { Import } from './resolve';

export interface SourceImport extends Import {
  readonly path: NodePath;
}

export interface SourceFile {
  readonly program: Program;
  readonly scopes: ScopeAnalysis;
  /** The imports that may run, which leaves out `import type`. */
  readonly imports: SourceImport[];
  /** Whether the file may load a module that is not among `imports`, as `require(name)` does. */
  readonly hasUnknownImport: boolean;
  /** Whether a string in the file's code names this package, in an import or anywhere else. */
  readonly namesPackage: boolean;
}

const PACKAGE_NAME = /(?:^|[/:])assert-prime(?:$|[/@])/;

const isTypeOnly = (node: Node): boolean =>
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type');

/** Whether this mention may give `require` another name, under which its calls are not seen. */
function hidesRequire(path: NodePath, scopes: ScopeAnalysis): boolean {
  const name = findMentionedName(path, scopes);
  if (name === 'createRequire') {
    return !scopes.imports.some(
      ({ node }) => 'callee' in node && scopes.variables.has(node.callee),
    );
  }
  const isPlainUse = path.node.type === 'Identifier' && /^(?:callee|object)$/.test(path.key);
  return name === 'require' && !isPlainUse && path.parent.node.type !== 'UnaryExpression';
}

function parseFile(code: string, importer: string): SourceFile {
  const program = parse(code, importer);
  const scopes = analyseScopes(program);
  const imports: SourceImport[] = [];
  let hasUnknownImport =
    /require/i.test(code) && scopes.paths.some((path) => hidesRequire(path, scopes));
  for (const path of scopes.imports.filter(({ node }) => !isTypeOnly(node))) {
    const specifier = importedName(path.node);
    const isRequire = /^(?:CallExpression|TSExternalModuleReference)$/.test(path.node.type);
    if (specifier === undefined) hasUnknownImport = true;
    else imports.push({ specifier, kind: isRequire ? 'require' : 'import', importer, path });
  }
  const namesPackage = scopes.paths.some(
    ({ node, parent, isInType }) =>
      PACKAGE_NAME.test(stringValue(node) ?? '') && !isInType && !isTypeOnly(parent.node),
  );
  return { program, scopes, imports, hasUnknownImport, namesPackage };
}

// A later build parses a file again only if its text has changed.
const cache = new Map<string, [code: string, file: SourceFile | undefined]>();

/** Returns `undefined` if the file does not parse. */
export function parseSourceFile(code: string, path: string): SourceFile | undefined {
  if (cache.get(path)?.[0] !== code) {
    cache.set(path, [code, tryOrUndefined(() => parseFile(code, path))]);
  }
  return cache.get(path)?.[1];
}
