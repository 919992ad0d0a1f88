// Explains one file: finds its assertion calls, rewrites each, and adds the declarations they need.
import type { Node } from 'oxc-parser';
import { tryOrUndefined, requireArgument } from '../../library/introspection';
import { TEST_MODULE } from '../trace/roles';
import { moduleNames, type FileOptions } from '../trace/options';
import type { NodePath } from '../parse/scope';
import { childNodes } from '../parse/syntax';
import type { ProjectFiles } from '../project/listed-files';
import type { FileInfo, Result, Tool } from '../rewrite/tool';
import { skippingDeepCode } from '../rewrite/run-tool';
import { rewriteAndVerify } from '../rewrite/verify';
import { guessFormat, findHelperBody, createHelperImport, shadowsRequire } from './helper-import';
import { createDeclaration, enclosingBody, isAddedDeclaration } from './declarations';
import { HELPER, instrument, isRewritable, addLabel } from './instrument';
import { findCallSites, collectParts, type CallSite } from './call-sites';
import { createLabel, describeCall, type Original } from './describe-call';
import { applyWraps, type Wrap } from './wraps';

export interface ExplainOptions extends FileOptions {
  /**
   * Set this to `false` to describe values without their contents, which may be secret. The default
   * is `true`.
   */
  reveal?: boolean | undefined;
}

const RUNTIME = 'assert-prime/explain/runtime';

const summariseSites = (sites: CallSite[]): string =>
  sites.map(({ kind, call }) => kind + call.node.arguments.length).join();

export function createExplainTool({
  modules: listed,
  reveal = true,
}: Omit<ExplainOptions, 'filename'>): Tool {
  requireArgument(typeof reveal === 'boolean', 'options.reveal', 'a boolean');
  const modules = new Set([...moduleNames(listed), ...moduleNames(['node:assert']), TEST_MODULE]);

  /** Uses the author's text if it has the same calls as the compiled code, and else that code. */
  function findOriginals(
    sites: CallSite[],
    code: string,
    { original }: FileInfo,
    files: ProjectFiles | undefined,
  ): Original[] {
    const own =
      original &&
      tryOrUndefined(() => findCallSites(original.code, original.filename, modules, files)[0]);
    const isAlike = own && summariseSites(own) === summariseSites(sites);
    return (isAlike ? own : sites).map((site) => ({ code: isAlike ? original.code : code, site }));
  }

  function run(code: string, filename: string, info: FileInfo = {}, files?: ProjectFiles): Result {
    // A bundler may pass a file twice, as a component and as its script. It is rewritten only once.
    const [sites, analysis] = code.includes(HELPER)
      ? [[]]
      : findCallSites(code, filename, modules, files);
    if (!analysis || sites.length === 0) return { code, map: null };
    const originals = findOriginals(sites, code, info, files);
    const format = info.format ?? guessFormat(analysis, filename);
    const canLoad = format === 'module' || !shadowsRequire(analysis);

    const wraps: Wrap[] = [];
    const variables = new Map<NodePath, Set<string>>();
    const helperBodies = new Set<NodePath>();
    const replaced = new Map<Node, Node[]>();
    sites.forEach((site, index) => {
      const original = originals[index] as Original;
      const parts = collectParts(site, analysis);
      // A call that has only literals would gain nothing.
      if (site.kind !== 'truth' && parts.rows.length === 0) return;
      if (site.kind === 'type' || site.kind === 'possibleType') {
        wraps.push(addLabel(site, createLabel(original), code));
      } else {
        const body = enclosingBody(site.call);
        const helperBody = findHelperBody(site.use.origin, format);
        if (!canLoad || !body || !helperBody || !isRewritable(site)) return;
        const [added, names] = instrument(site, parts, describeCall(site, parts, original), code);
        for (const each of added) wraps.push(each);
        variables.set(body, new Set([...(variables.get(body) ?? []), ...names]));
        helperBodies.add(helperBody);
      }
      replaced.set(site.call.node, childNodes(site.call.node));
    });

    const name = reveal ? 'withValues' : 'withoutValues';
    const helper = createHelperImport(name, format, info.runtimeFor?.(format) ?? RUNTIME);
    for (const body of new Set([...helperBodies, ...variables.keys()])) {
      const names = [...(variables.get(body) ?? [])];
      wraps.push(createDeclaration(body, names, helperBodies.has(body) ? helper : ''));
    }
    const changes = { replaced, removed: new Set<Node>(), isAdded: isAddedDeclaration };
    return rewriteAndVerify('explain', analysis, changes, (output) => applyWraps(output, wraps));
  }

  return {
    name: 'assert-prime-explain',
    modules,
    isForBuildsOnly: false,
    readsUnlistedFiles: false,
    run: skippingDeepCode(run),
  };
}
