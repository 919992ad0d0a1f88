import { addresses } from './addresses';
import { aliases } from './aliases';
import { basics } from './basics';
import { binary } from './binary';
import { classic } from './classic';
import { collections } from './collections';
import type { Entry } from './entry';
import { numbers } from './numbers';
import { objects } from './objects';
import { text } from './text';
import { web } from './web';

/** Every built-in type. Where two kinds overlap, `kindOf` gives the earlier one. */
export const catalogue = {
  ...classic,
  ...aliases,
  ...basics,
  ...numbers,
  ...text,
  ...addresses,
  ...objects,
  ...collections,
  ...binary,
  ...web,
};

/** The catalogue for looking up any name. Loops at load go by keys, as `Object.entries` is slow cold. */
export type Entries = Readonly<Record<string, Entry>>;
