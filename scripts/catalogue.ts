// Reads the source of the catalogue: its exports in order, and each type's comment and TypeScript type.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

export const CATALOGUE_FOLDER = 'src/library/catalogue';

/** One built-in type. */
export interface Row {
  /** The file that exports it. */
  readonly family: string;
  readonly name: string;
  /** Its comment, which says what passes. */
  readonly rule: string;
  readonly type: string;
  /** Whether only some values of the TypeScript type pass. */
  readonly isRefinement: boolean;
  readonly isPrimitive: boolean;
}

function parseFile(name: string): readonly ts.Statement[] {
  const path = `${CATALOGUE_FOLDER}/${name}.ts`;
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true)
    .statements;
}

/** The values that a file exports, in source order. Importing the file would give them sorted. */
export const listExports = (file: string): string[] =>
  parseFile(file).flatMap((statement) => {
    if (ts.isExportDeclaration(statement) && !statement.isTypeOnly) {
      const { exportClause: clause } = statement;
      return clause && ts.isNamedExports(clause)
        ? clause.elements.map(({ name }) => name.text)
        : [];
    }
    if (!ts.isVariableStatement(statement)) return [];
    const isExported = statement.modifiers?.some(
      ({ kind }) => kind === ts.SyntaxKind.ExportKeyword,
    );
    return isExported
      ? statement.declarationList.declarations.map(({ name }) => name.getText())
      : [];
  });

/** The files that the catalogue's index re-exports. */
export const listFamilies = (): string[] =>
  parseFile('index')
    .filter(ts.isExportDeclaration)
    .map(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text.replace('./', ''));

export function readCatalogue(): Row[] {
  const index = `${CATALOGUE_FOLDER}/index.ts`;
  const program = ts.createProgram([index], { strict: true, types: [], lib: ['lib.es2023.d.ts'] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(index) as ts.Node) as ts.Symbol;
  const getTypeArgument = (type: ts.Type): ts.Type =>
    checker.getTypeArguments(type as ts.TypeReference)[0] as ts.Type;

  /** Prints a type as the public declarations write it. */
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
    const name = print(getTypeArgument(type));
    if (name === '"FormData"') return 'WebFormData';
    // A class that the user's compiler does not know becomes `object`. In the union of the typed
    // arrays, that would absorb the other members, so an unknown Float16Array becomes `never`.
    return `Global<${name}${name.includes('Float16') ? ', never' : ''}>`;
  }

  function readRow(family: string, name: string): Row {
    const exported = checker.tryGetMemberInModuleExports(name, module) as ts.Symbol;
    const entry =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const comment = ts.displayPartsToString(entry.getDocumentationComment(checker));
    if (!comment) throw new Error(`The type "${name}" has no comment to say what passes.`);
    const declared = getTypeArgument(checker.getTypeOfSymbol(entry));
    const isRefinement = declared.symbol?.name === 'Refinement';
    const type = isRefinement ? getTypeArgument(declared) : declared;
    const isPrimitive = (type.isUnion() ? type.types : [type]).every(
      ({ flags }) => !(flags & ts.TypeFlags.Object),
    );
    const rule = comment.replace(/\s*\n\s*/g, ' ');
    return { family, name, rule, type: print(type), isRefinement, isPrimitive };
  }

  return listFamilies().flatMap((family) =>
    listExports(family).map((name) => readRow(family, name)),
  );
}
