// Reads the catalogue's source: what passes each type, in words and to TypeScript.
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const FOLDER = 'src/library/catalogue';
const CATALOGUE = `${FOLDER}/index.ts`;

export interface Row {
  readonly family: string;
  readonly name: string;
  /** The entry's comment. */
  readonly rule: string;
  readonly type: string;
  /** Whether only some values of the type pass. */
  readonly isRefinement: boolean;
  readonly isPrimitive: boolean;
}

/** The values that a file exports, in the order that it has them. A namespace would sort them. */
function exportsOf(file: string): string[] {
  const text = readFileSync(`${FOLDER}/${file}.ts`, 'utf8');
  return Array.from(
    text.matchAll(/^export (?:const|\{ \w+ as) (\w+)/gm),
    ([, name]) => name as string,
  );
}

const families = (): string[] => readFileSync(CATALOGUE, 'utf8').match(/(?<=from '\.\/)\w+/g) ?? [];

export const typeNames = (): string[] => families().flatMap(exportsOf);
export const relationNames = (): string[] => exportsOf('parameterised');

/** Lists the exports in order, so that adding a type takes no second edit. */
export function writeLists(): void {
  const list = (holder: string, files: string[]): string =>
    files
      .flatMap(exportsOf)
      .map((name) => `  ${name}: ${holder}.${name},\n`)
      .join('');
  const others = families().filter((family) => family !== 'classic');
  writeFileSync(
    `${FOLDER}/lists.ts`,
    `// Written by the build, from the exports of this folder.
import * as types from '.';
import type { BuiltInTypes } from './built-in-type';
import * as related from './parameterised';

export const classicTypes: BuiltInTypes = {\n${list('types', ['classic'])}};

export const builtInTypes: BuiltInTypes = {\n  ...classicTypes,\n${list('types', others)}};

export const parameterisedChecks = {\n${list('related', ['parameterised'])}};
`,
  );
}

export function readCatalogue(): Row[] {
  const program = ts.createProgram([CATALOGUE], {
    strict: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
  });
  const checker = program.getTypeChecker();
  const argumentOf = (type: ts.Type): ts.Type =>
    checker.getTypeArguments(type as ts.TypeReference)[0] as ts.Type;

  function print(type: ts.Type): string {
    const isGlobal = (each: ts.Type): boolean => each.symbol?.name === 'GlobalClass';
    if (type.isUnion() && type.types.some(isGlobal)) return type.types.map(print).join(' | ');
    if (!isGlobal(type)) {
      return checker.typeToString(
        type,
        undefined,
        ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
      );
    }
    const name = print(argumentOf(type));
    if (name === '"FormData"') return 'WebFormData';
    // The other typed arrays must not be lost in `object`.
    return `Global<${name}${name.includes('Float16') ? ', never' : ''}>`;
  }

  const source = program.getSourceFile(CATALOGUE) as ts.Node;

  function rowOf(family: string, name: string): Row {
    const module = checker.getSymbolAtLocation(source) as ts.Symbol;
    const exported = checker.tryGetMemberInModuleExports(name, module) as ts.Symbol;
    const entry =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const rule = ts.displayPartsToString(entry.getDocumentationComment(checker));
    if (!rule) throw new Error(`The type "${name}" has no comment to say what passes.`);
    const declared = argumentOf(checker.getTypeOfSymbol(entry));
    const isRefinement = declared.symbol?.name === 'Refinement';
    const type = isRefinement ? argumentOf(declared) : declared;
    const isPrimitive = (type.isUnion() ? type.types : [type]).every(
      ({ flags }) => !(flags & ts.TypeFlags.Object),
    );
    return { family, name, rule, type: print(type), isRefinement, isPrimitive };
  }

  return families().flatMap((family) => exportsOf(family).map((name) => rowOf(family, name)));
}
