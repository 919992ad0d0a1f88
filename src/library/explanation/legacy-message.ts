// For code that an earlier release explained, which asks for the message to fail with.
import { isFunction } from '../language/realm';
import { FALSY_MESSAGE } from './wording';

/** `rows` has each part's label and then its value, which is `unset` if it was not evaluated. */
export type Explain = (
  unset: unknown,
  message: unknown,
  heading: string,
  ...rows: unknown[]
) => unknown;

export const createMessageBuilder =
  (format: (value: unknown) => string): Explain =>
  (unset, message, heading, ...rows) => {
    const lines = new Set([heading]);
    for (let index = 0; index < rows.length; index += 2) {
      if (rows[index + 1] !== unset)
        lines.add(`${rows[index] as string}${format(rows[index + 1])}`);
    }
    // An error, or a message that the assertion will refuse, goes on as it is.
    function extend(given: unknown): unknown {
      const text = given ?? FALSY_MESSAGE;
      return typeof text === 'string' ? `${text}\n\n${[...lines].join('\n')}\n` : given;
    }
    if (!isFunction(message)) return extend(message);
    // Before Node took functions for messages, it printed them.
    return Object.assign((...args: unknown[]) => extend(message(...args)), {
      toString: () => extend(String(message)),
    });
  };
