// `assert-prime/strip/loader`, for Turbopack, which takes webpack loaders but no plugins.
import { createLoader } from '../tools/bundlers/loader';
import { createStripTool } from '../tools/strip/tool';

export default createLoader(createStripTool);
