// For Turbopack, which takes webpack's loaders and no plugins.
import { createLoader } from '../tools/bundlers/loader';
import { createStripTool } from '../tools/strip/tool';

export default createLoader(createStripTool);
