// The ES modules that bundlers and browsers load. Their top level only declares things, so that a
// bundler can drop whatever a program does not use.
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import ts from 'typescript';
import { write } from './output';

/** Whether every bundler can see that evaluating this expression has no side effect. */
const isPlainlyPure = (node: ts.Node): boolean =>
  ts.isFunctionLike(node) ||
  ts.isClassLike(node) ||
  ts.isIdentifier(node) ||
  ts.isLiteralExpression(node);

/** Marks each top-level initialiser as pure, so that the source does not need such a comment on each. */
function markPure(code: string, path: string): string {
  const { statements } = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true);
  const edits = statements.flatMap((statement): [ts.Node, string][] => {
    if (ts.isImportDeclaration(statement)) return statement.importClause ? [] : [[statement, '']];
    if (ts.isExportDeclaration(statement) || ts.isFunctionDeclaration(statement)) return [];
    if (!ts.isVariableStatement(statement)) {
      throw new Error(`The top level of the library may only declare: ${statement.getText()}`);
    }
    return statement.declarationList.declarations.flatMap(({ initializer: value }) =>
      value && !isPlainlyPure(value)
        ? [[value, `/* @__PURE__ */ (() => (${value.getText()}))()`]]
        : [],
    );
  });
  return edits.reduceRight(
    (text, [node, edited]) => text.slice(0, node.getStart()) + edited + text.slice(node.end),
    code,
  );
}

/** `entries` gives the code of each file by its name in dist/. Their imports start from `src`. */
export async function buildPortable(entries: Record<string, string>): Promise<void> {
  const virtualEntries: Plugin = {
    name: 'virtual-entries',
    setup(each): void {
      each.onResolve({ filter: /^entry:/ }, ({ path }) => ({
        path: path.slice('entry:'.length),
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
    plugins: [virtualEntries],
  });
  for (const { path, text } of outputFiles) write(path, markPure(text, path));
}
