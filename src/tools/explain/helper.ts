// How explained code reaches the helper: by its file's format, from where it got its `assert`.
import type { Node } from 'oxc-parser';
import type { Analysis } from '../source/analyse';
import type { Place } from '../source/scope';
import { isModuleSyntax } from '../source/syntax';
import type { Format } from '../source/tool';
import { bodyAround } from './homes';
import { HELPER } from './instrument';
import { literal } from './wraps';

const isErased = (node: Node): boolean =>
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type');

/** For a file whose format nobody has stated. */
export function guessFormat({ program, names }: Analysis, filename: string): Format {
  if (/\.(?:m[jt]s|vue|svelte)$/.test(filename)) return 'module';
  if (program.body.some((node) => isModuleSyntax(node) && !isErased(node))) return 'module';
  const requires = names.imports.some(({ node }) =>
    /^(?:CallExpression|TSExternal)/.test(node.type),
  );
  return requires || filename.endsWith('.cjs') ? 'commonjs' : 'module';
}

export const hidesRequire = ({ names }: Analysis): boolean =>
  [...names.variables.keys()].some((node) => 'name' in node && node.name === 'require');

/**
 * Where to declare the helper for an `assert` that was imported here. A function that loads its own
 * may be run as text, or before the file's imports, so it must load the helper too, and at once.
 */
export function helperHomeOf(origin: Place, format: Format): Place | undefined {
  const body = bodyAround(origin);
  if (body?.node.type === 'Program') return body;
  return format === 'commonjs' && origin.node.type === 'CallExpression' ? body : undefined;
}

export const helperStatement = (name: string, format: Format, specifier: string): string =>
  format === 'module'
    ? `import{${name} as ${HELPER}}from${literal(specifier)};`
    : `/* istanbul ignore next */const ${HELPER}=require(${literal(specifier)}).${name};`;
