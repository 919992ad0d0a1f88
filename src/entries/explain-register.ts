// `node --import assert-prime/explain/register`
import { registerExplaining } from '../tools/explain/register';

registerExplaining();
