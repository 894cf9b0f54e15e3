import { badInput, quote, UserError } from '../userError.js';
import type { Blueprint } from './blueprint.js';
import { families, type Family, type Parameter } from './families.js';

const MAX_SPEC_LENGTH = 200;
const NAME_AND_ARGUMENTS = /^([^()]*)(?:\(([^()]*)\))?$/;
const NUMBER = /^\+?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Reads text such as "grid(4, 6)". */
export function readFamilySpec(spec: string): Blueprint {
  const match = spec.length <= MAX_SPEC_LENGTH && NAME_AND_ARGUMENTS.exec(spec.trim());
  if (!match) {
    throw badInput(`A family is written like "petersen" or "grid(4, 6)", but this is ${quote(spec)}.`);
  }
  const [, typedName, argumentList = ''] = match;
  const name = Object.keys(families).find((known) => simplify(known) === simplify(typedName));
  if (!name) {
    const usages = Object.keys(families).map(usageOf).join(', ');
    throw badInput(`There is no family ${quote(typedName.trim())}. The families are ${usages}.`);
  }
  try {
    return families[name].plan(...readArguments(families[name], argumentList));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw badInput(`In ${quote(spec)}, ${error.message} Usage: ${usageOf(name)}.`);
  }
}

/** Makes "Möbius ladder", "mobius_ladder" and "moebiusLadder" one name. */
function simplify(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\p{Mark}\s_-]/gu, '')
    .replace('oe', 'o');
}

function usageOf(name: string): string {
  const list = families[name].parameters.map((parameter, i) => {
    const text = i === 0 ? parameter.name : `, ${parameter.name}`;
    return parameter.isOptional ? `[${text}]` : text;
  });
  return list.length === 0 ? name : `${name}(${list.join('')})`;
}

function readArguments({ parameters }: Family, argumentList: string): number[] {
  const texts = argumentList.trim() === '' ? [] : argumentList.split(',');
  if (texts.length > parameters.length) throw badInput('there are too many arguments.');
  const next = parameters.at(texts.length);
  if (next && !next.isOptional) throw badInput(`${next.name} is missing.`);
  return texts.map((text, i) => readArgument(parameters[i], text.trim()));
}

function readArgument({ name, least, most, isWhole }: Parameter, text: string): number {
  const value = NUMBER.test(text) ? Number(text) : NaN;
  if (value >= least && value <= (most ?? Infinity) && (!isWhole || Number.isInteger(value))) return value;
  const range = most === undefined ? `from ${least}` : `from ${least} to ${most}`;
  throw badInput(`${name} must be a ${isWhole ? 'whole number' : 'number'} ${range}, but is ${quote(text)}.`);
}
