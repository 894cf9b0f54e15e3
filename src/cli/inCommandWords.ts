import type { Command } from 'commander';
import type { UserError } from '../graph/userError.js';

/** The API's fields that a message may open with. Further on, the same word could be a user's own text. */
const flagsOfFields = new Map([
  ['subsetFraction', '--subset-fraction'],
  ['timeLimitSeconds', '--time-limit'],
]);

/** An error's message, with the command's flags in place of the API's fields. */
export function inCommandWords({ message, details }: UserError, command: Command | undefined): string {
  const reworded = message.replace(/^\w+(?= )/, (word) => flagsOfFields.get(word) ?? word);
  const limitFlag = command?.options.find((option) => option.attributeName() === details.limit);
  return limitFlag ? `${reworded} ${limitFlag.long} raises it.` : reworded;
}
