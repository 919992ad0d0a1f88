// Reads the catalogue's source: what passes each type, in words and to TypeScript.
import ts from 'typescript';

const CATALOGUE = 'src/library/catalogue/index.ts';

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

  function rowOf(family: string, entry: ts.Symbol): Row {
    const rule = ts.displayPartsToString(entry.getDocumentationComment(checker));
    if (!rule) throw new Error(`The type "${entry.name}" has no comment to say what passes.`);
    const declared = argumentOf(checker.getTypeOfSymbol(entry));
    const isRefinement = declared.symbol?.name === 'Some';
    const type = isRefinement ? argumentOf(declared) : declared;
    const isPrimitive = (type.isUnion() ? type.types : [type]).every(
      ({ flags }) => !(flags & ts.TypeFlags.Object),
    );
    return { family, name: entry.name, rule, type: print(type), isRefinement, isPrimitive };
  }

  /** Each family is spread into the catalogue. */
  function rowsIn(node: ts.Node): Row[] {
    if (!ts.isSpreadAssignment(node)) return node.getChildren().flatMap(rowsIn);
    const start = (entry: ts.Symbol): number => entry.declarations?.[0]?.pos ?? 0;
    const entries = checker.getTypeAtLocation(node.expression).getProperties();
    return entries
      .sort((a, b) => start(a) - start(b))
      .map((entry) => rowOf(node.expression.getText(), entry));
  }

  return rowsIn(program.getSourceFile(CATALOGUE) as ts.Node);
}
