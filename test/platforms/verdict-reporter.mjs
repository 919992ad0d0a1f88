// A reporter for node:test that prints one JSON array, with the verdict of every test in order.
export default async function* report(events) {
  const verdicts = [];
  for await (const { type, data } of events) {
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    const error = data.details.error?.cause;
    verdicts.push({
      name: data.name,
      passed: type === 'test:pass',
      operator: error?.operator,
      stack: error?.stack,
    });
  }
  yield JSON.stringify(verdicts);
}
