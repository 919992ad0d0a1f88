// The CommonJS files that Node loads. Node loads one large file faster than many small ones, so the
// source is bundled into a few chunks. Each source file is in exactly one of them.
import { relative, resolve, sep } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { bundle, fromText, NODE_OPTIONS } from './bundle';

/** A chunk's name, and the source files from which it starts. */
export type ChunkRoots = Readonly<Record<string, readonly string[]>>;

/** A source file's path from the root of the project, with forward slashes, as esbuild gives it. */
type SourceFile = string;

const isEntry = (file: SourceFile): boolean => file.startsWith('src/entries/');

/** For each source file, the files that it imports and the names that it exports. */
interface ImportGraph {
  readonly imports: (file: SourceFile) => SourceFile[];
  readonly exports: (file: SourceFile) => string[];
}

async function readImportGraph(roots: readonly SourceFile[]): Promise<ImportGraph> {
  const options = { ...NODE_OPTIONS, format: 'esm', outdir: 'dist', write: false } as const;
  const { inputs } = (await build({ ...options, entryPoints: [...roots], metafile: true }))
    .metafile;
  // esbuild lists the exports of entry points only, so the second pass makes every file one.
  const entryPoints = Object.keys(inputs).filter((file) => !isEntry(file));
  const { outputs } = (await build({ ...options, entryPoints, metafile: true })).metafile;
  const exports = new Map(Object.values(outputs).map((each) => [each.entryPoint, each.exports]));
  return {
    imports: (file) =>
      (inputs[file]?.imports ?? [])
        .filter(({ external, kind }) => !external && kind === 'import-statement')
        .map(({ path }) => path),
    exports: (file) => exports.get(file) ?? [],
  };
}

/** A file belongs to the first chunk whose roots lead to it through `import` statements. */
function assignChunks(chunks: ChunkRoots, graph: ImportGraph): Map<SourceFile, string> {
  const chunkByFile = new Map<SourceFile, string>();
  function visit(file: SourceFile, chunk: string): void {
    if (chunkByFile.has(file)) return;
    if (!isEntry(file)) chunkByFile.set(file, chunk);
    graph.imports(file).forEach((imported) => visit(imported, chunk));
  }
  for (const [chunk, roots] of Object.entries(chunks)) roots.forEach((root) => visit(root, chunk));
  return chunkByFile;
}

/** The key under which a chunk exports a source file. Names in different files can never clash. */
const moduleKey = (file: SourceFile): string => JSON.stringify(file.replace(/^src\/|\.ts$/g, ''));

const requireFromChunk = (file: SourceFile, chunk: string): string =>
  `require('./${chunk}.js')[${moduleKey(file)}]()`;

/** What takes the place of a file in another chunk, when it is imported. */
const createImportStub = (file: SourceFile, chunk: string, names: string[]): string =>
  `const { ${names.map((name) => `${name}: $${name}`).join(', ')} } = ${requireFromChunk(file, chunk)};
export { ${names.map((name) => `$${name} as ${name}`).join(', ')} };`;

/**
 * The root of a chunk. For each file, it has a function that copies the file's exports. That is faster
 * to load than esbuild's getters, but a source file must not export a variable that it later changes.
 */
function createChunkRoot(files: SourceFile[], graph: ImportGraph): string {
  const imports = files.map((file, index) => `import * as m${index} from './${file}';`);
  const modules = files.map((file, index) => {
    const members = graph.exports(file).map((name) => `${name}: m${index}.${name}`);
    return `${moduleKey(file)}: () => ({ ${members.join(', ')} })`;
  });
  return `${imports.join('\n')}\nmodule.exports = { ${modules.join(', ')} };`;
}

/** Writes dist/<name>.js for each chunk, and for each entry, which is given by its input to esbuild. */
export async function buildChunks(
  chunks: ChunkRoots,
  entries: Readonly<Record<string, BuildOptions>>,
): Promise<void> {
  const roots = Object.values(chunks).flat();
  const graph = await readImportGraph(roots);
  const chunkByFile = assignChunks(chunks, graph);
  /** The files that their chunk must export, because code outside the chunk imports them. */
  const exported = new Set(roots);

  const linkToOtherChunks = (ownChunk?: string): Plugin => ({
    name: 'link-to-other-chunks',
    setup(build): void {
      build.onResolve({ filter: /^\./ }, ({ path, resolveDir, namespace, kind }) => {
        if (namespace === 'stub') return { path, external: true };
        const base = relative('.', resolve(resolveDir, path)).replaceAll(sep, '/');
        const file = [`${base}.ts`, `${base}/index.ts`].find((each) => chunkByFile.has(each));
        if (!file || chunkByFile.get(file) === ownChunk) return undefined;
        exported.add(file);
        return { path: file, namespace: 'stub', suffix: kind === 'require-call' ? '?require' : '' };
      });
      build.onLoad({ filter: /^/, namespace: 'stub' }, ({ path: file, suffix }) => {
        const chunk = chunkByFile.get(file) as string;
        const contents = suffix
          ? `module.exports = ${requireFromChunk(file, chunk)};`
          : createImportStub(file, chunk, graph.exports(file));
        return { contents };
      });
    },
  });

  for (const [name, input] of Object.entries(entries)) {
    await bundle(`${name}.js`, { ...input, plugins: [linkToOtherChunks()] });
  }
  // A chunk imports only from earlier ones, so in this order `exported` is complete for each.
  for (const chunk of Object.keys(chunks).reverse()) {
    const files = [...exported].filter((file) => chunkByFile.get(file) === chunk).sort();
    const input = fromText(chunk, createChunkRoot(files, graph));
    await bundle(`${chunk}.js`, { ...input, plugins: [linkToOtherChunks(chunk)] });
  }
}
