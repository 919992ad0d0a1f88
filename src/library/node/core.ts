import { createContext } from '../api/context';
import { createLibrary } from '../api/library';
import { AssertionError, coreHost } from '../hosts/core';
import { extrasOf, type LoadPreview } from './extras';

export const createCoreForNode = (loadRare: LoadPreview): object =>
  createLibrary(createContext({ AssertionError, ...extrasOf(loadRare) }), coreHost);
