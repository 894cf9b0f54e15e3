import { enforceLimit, type InputLimits } from '../../graph/inputLimits.js';
import { badInput, quote } from '../../graph/userError.js';

/** Neither NUL nor half a surrogate pair survives a database or a UTF-8 file. */
const notText = /[\0\p{Surrogate}]/u;

export function checkLabel(label: string, limits: InputLimits, line?: number): void {
  enforceLimit(limits, 'maxLabelLength', 'The length of a label', label.length);
  if (notText.test(label)) throw badInput(`The label ${quote(label)} is not valid text.`, line);
}
