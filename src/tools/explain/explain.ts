import type { Tool } from '../bundlers/tool';
import { attempt, requireArgument } from '../../library/door';
import { requireFile, type Analysis } from '../source/analyse';
import { rewrite, type Rewritten } from '../source/maps';
import { moduleNames, type FileOptions } from '../source/options';
import { isCallOf } from '../source/scope';
import { isModuleSyntax } from '../source/syntax';
import { atTop, HELPER, instrument, literal } from './instrument';
import { findSites, reword } from './sites';

export interface ExplainOptions extends FileOptions {
  /** With `false`, values are described without their contents, which may be secret. */
  reveal?: boolean | undefined;
}

/** What a file imports to word a failure, by `import` and by `require`. */
export interface Runtime {
  readonly imported: string;
  readonly required: string;
}

const RUNTIME = 'assert-prime/explain/runtime';

function helperFor({ program, names }: Analysis, name: string, runtime: Runtime): string {
  const isCommon =
    !program.body.some(isModuleSyntax) &&
    names.imports.some(
      ({ node }) => node.type === 'TSExternalModuleReference' || isCallOf(node, 'require'),
    );
  return isCommon
    ? `const ${HELPER}=require(${literal(runtime.required)}).${name}`
    : `import{${name} as ${HELPER}}from${literal(runtime.imported)}`;
}

export function explainTool(
  { modules: listed, reveal = true }: Omit<ExplainOptions, 'filename'>,
  runtime: Runtime = { imported: RUNTIME, required: RUNTIME },
): Tool {
  requireArgument(typeof reveal === 'boolean', 'options.reveal', 'a boolean');
  const modules = new Set([...moduleNames(listed), ...moduleNames(['node:assert'])]);

  function run(code: string, filename: string, written?: string): Rewritten {
    // A file may come by twice, as a component and as its script.
    const [compiled, found] = code.includes(HELPER) ? [[]] : findSites(code, filename, modules);
    if (!found || compiled.length === 0) return { code, map: null };
    const own =
      written === undefined ? undefined : attempt(() => findSites(written, filename, modules)[0]);
    const sites = own ? reword(compiled, own) : compiled;

    const wraps = instrument(sites);
    if (sites.some(({ member }) => member === 'ok')) {
      wraps.push(
        atTop(found.program, helperFor(found, reveal ? 'revealing' : 'describing', runtime)),
      );
    }
    // From the outside in, so that the text nests as the nodes do.
    wraps.sort(
      (a, b) => a.node.start - b.node.start || b.node.end - a.node.end || a.layer - b.layer,
    );
    return rewrite(code, filename, (output) => {
      for (const { node, before, after } of wraps)
        output.appendRight(node.start, before).prependLeft(node.end, after);
    });
  }

  return { name: 'assert-prime-explain', modules, isForBuildsOnly: false, run };
}

/** Makes a failed `assert(…)` show the values of its parts, and labels type assertions that have no label. */
export function explain(code: string, options: ExplainOptions): Rewritten {
  requireFile(code, options);
  return explainTool(options).run(code, options.filename);
}
