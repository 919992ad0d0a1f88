// `node --import assert-prime/explain/register`
import { registerExplainHook } from '../tools/explain/register';

registerExplainHook();
