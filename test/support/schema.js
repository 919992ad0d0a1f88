/** The least that counts as another library's Standard Schema. */
const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'custom', validate } });

module.exports = { schemaOf };
