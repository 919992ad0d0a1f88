import { tryOrUndefined, requireArgument } from '../../library/introspection';
import { requireFile } from '../source/analyse';
import { rewrite, type Rewritten } from '../source/maps';
import { TEST_MODULE } from '../source/meaning';
import { moduleNames, type FileOptions } from '../source/options';
import type { Place } from '../source/scope';
import type { Context, Tool } from '../source/tool';
import { guessFormat, helperHomeOf, helperStatement, hidesRequire } from './helper';
import { bodyAround, declare } from './homes';
import { HELPER, instrument, isRewritable, label } from './instrument';
import { findSites, partsOf, type Site } from './sites';
import { labelOf, wordingOf, type Original } from './wording';
import { applyWraps, type Wrap } from './wraps';

export interface ExplainOptions extends FileOptions {
  /** With `false`, values are described without their contents, which may be secret. */
  reveal?: boolean | undefined;
}

const RUNTIME = 'assert-prime/explain/runtime';

const outlineOf = (sites: Site[]): string =>
  sites.map(({ kind, call }) => kind + call.node.arguments.length).join();

export function explainTool({
  modules: listed,
  reveal = true,
}: Omit<ExplainOptions, 'filename'>): Tool {
  requireArgument(typeof reveal === 'boolean', 'options.reveal', 'a boolean');
  const modules = new Set([...moduleNames(listed), ...moduleNames(['node:assert']), TEST_MODULE]);

  function originalsOf(sites: Site[], code: string, { written }: Context): Original[] {
    const own =
      written && tryOrUndefined(() => findSites(written.code, written.filename, modules)[0]);
    const isAlike = own && outlineOf(own) === outlineOf(sites);
    return (isAlike ? own : sites).map((site) => ({ code: isAlike ? written.code : code, site }));
  }

  function run(code: string, filename: string, context: Context = {}): Rewritten {
    // A file may come by twice, as a component and as its script.
    const [sites, found] = code.includes(HELPER) ? [[]] : findSites(code, filename, modules);
    if (!found || sites.length === 0) return { code, map: null };
    const originals = originalsOf(sites, code, context);
    const format = context.format ?? guessFormat(found, filename);
    const canLoad = format === 'module' || !hidesRequire(found);

    const wraps: Wrap[] = [];
    const variables = new Map<Place, string[]>();
    const helperHomes = new Set<Place>();
    sites.forEach((site, id) => {
      const original = originals[id] as Original;
      const parts = partsOf(site, found);
      // Literals say all that there is to say.
      if (site.kind !== 'truth' && parts.rows.length === 0) return;
      if (site.kind === 'type') return void wraps.push(label(site, labelOf(original)));
      const [home, helperHome] = [bodyAround(site.call), helperHomeOf(site.use.origin, format)];
      if (!canLoad || !home || !helperHome || !isRewritable(site)) return;
      const [added, names] = instrument(site, parts, wordingOf(site, parts, original), code, id);
      wraps.push(...added);
      variables.set(home, [...(variables.get(home) ?? []), ...names]);
      helperHomes.add(helperHome);
    });

    const name = reveal ? 'withValues' : 'withoutValues';
    const helper = helperStatement(name, format, context.runtimeFor?.(format) ?? RUNTIME);
    for (const home of new Set([...helperHomes, ...variables.keys()])) {
      wraps.push(declare(home, variables.get(home) ?? [], helperHomes.has(home) ? helper : ''));
    }
    return rewrite(code, filename, (output) => applyWraps(output, wraps));
  }

  return { name: 'assert-prime-explain', modules, isForBuildsOnly: false, run };
}

/** Makes a failed `assert(…)` or comparison show the values of its parts, and names type assertions that have no label. */
export function explain(code: string, options: ExplainOptions): Rewritten {
  requireFile(code, options);
  return explainTool(options).run(code, options.filename);
}
