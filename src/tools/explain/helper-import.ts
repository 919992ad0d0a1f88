// Decides where and how explained code imports the run-time helper.
import type { Node } from 'oxc-parser';
import type { Analysis } from '../rewrite/analyse';
import type { NodePath } from '../parse/scope';
import { isModuleSyntax } from '../parse/syntax';
import type { Format } from '../project/files';
import { enclosingBody } from './declarations';
import { HELPER } from './instrument';
import { stringLiteral } from './wraps';

const isErased = (node: Node): boolean =>
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type');

/** Guesses the format of a file, for when neither Node nor the bundler has stated it. */
export function guessFormat({ program, scopes }: Analysis, filename: string): Format {
  if (/\.(?:m[jt]s|vue|svelte)$/.test(filename)) return 'module';
  if (program.body.some((node) => isModuleSyntax(node) && !isErased(node))) return 'module';
  const hasRequire = scopes.imports.some(({ node }) =>
    /^(?:CallExpression|TSExternal)/.test(node.type),
  );
  return hasRequire || filename.endsWith('.cjs') ? 'commonjs' : 'module';
}

export const shadowsRequire = ({ scopes }: Analysis): boolean =>
  [...scopes.variables.keys()].some((node) => 'name' in node && node.name === 'require');

/**
 * Returns the body that must import the helper, given the import of `assert`. A function that loads
 * its own `assert` may be run as text, or before the file's imports. It must then load the helper
 * too, which only a synchronous `require` can do.
 */
export function findHelperBody(origin: NodePath, format: Format): NodePath | undefined {
  const body = enclosingBody(origin);
  if (body?.node.type === 'Program') return body;
  return format === 'commonjs' && origin.node.type === 'CallExpression' ? body : undefined;
}

export const createHelperImport = (name: string, format: Format, specifier: string): string =>
  format === 'module'
    ? `import{${name} as ${HELPER}}from${stringLiteral(specifier)};`
    : `/* istanbul ignore next */const ${HELPER}=require(${stringLiteral(specifier)}).${name};`;
