// The ES modules that bundlers and browsers load. They share their code, and only declare things.
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import ts from 'typescript';

const isInert = (node: ts.Node): boolean =>
  ts.isFunctionLike(node) ||
  ts.isClassLike(node) ||
  ts.isIdentifier(node) ||
  ts.isLiteralExpression(node);

/** Tells bundlers that each declaration can go if it is unused, which spares the source a mark on each. */
function markPure(code: string, path: string): string {
  const { statements } = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true);
  const edits = statements.flatMap((statement): [ts.Node, string][] => {
    if (ts.isImportDeclaration(statement)) return statement.importClause ? [] : [[statement, '']];
    if (ts.isExportDeclaration(statement) || ts.isFunctionDeclaration(statement)) return [];
    if (!ts.isVariableStatement(statement)) {
      throw new Error(`The top level of the library may only declare: ${statement.getText()}`);
    }
    return statement.declarationList.declarations.flatMap(({ initializer: value }) =>
      value && !isInert(value) ? [[value, `/* @__PURE__ */ (() => (${value.getText()}))()`]] : [],
    );
  });
  return edits.reduceRight(
    (text, [node, edited]) => text.slice(0, node.getStart()) + edited + text.slice(node.end),
    code,
  );
}

/** Takes the text of each entry, whose imports start from `src`, and gives the text of each file. */
export async function buildPortable(entries: Record<string, string>): Promise<[string, string][]> {
  const given: Plugin = {
    name: 'entries',
    setup(each): void {
      each.onResolve({ filter: /^entry:/ }, ({ path }) => ({
        path: path.slice(6),
        namespace: 'entry',
      }));
      each.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
        contents: entries[path],
        resolveDir: resolve('src'),
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: Object.keys(entries).map((name) => ({ in: `entry:${name}`, out: name })),
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'node18',
    platform: 'node',
    outdir: 'dist',
    outExtension: { '.js': '.mjs' },
    chunkNames: 'portable/shared/[hash]',
    write: false,
    plugins: [given],
  });
  return outputFiles.map(({ path, text }) => [path, markPure(text, path)]);
}
