/** Creates a minimal Standard Schema, like one that another library would provide. */
const createSchema = (validate) => ({ '~standard': { version: 1, vendor: 'custom', validate } });

module.exports = { createSchema };
