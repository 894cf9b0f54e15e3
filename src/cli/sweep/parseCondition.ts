import { InvalidArgumentError } from 'commander';
import { quote } from '../../graph/userError.js';
import { type Problem, problemNames, problems } from '../../problems/problems.js';
import { problemSymbols } from '../problemName.js';
import { Fraction } from './fraction.js';

export interface Facts {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Null where it is not proved. */
  value(problem: Problem): number | null;
}

type Test = (facts: Facts) => boolean;

/** Undefined after an unproved value or a division by zero. No comparison holds of that. */
type Term = (facts: Facts) => Fraction | undefined;

export interface Condition {
  /** Those that it mentions. */
  readonly problems: Problem[];
  readonly holds: Test;
}

/** The signs of left minus right that each comparison accepts. */
const comparisons = new Map([
  ['<', [-1]],
  ['<=', [-1, 0]],
  ['=', [0]],
  ['==', [0]],
  ['!=', [-1, 1]],
  ['>=', [0, 1]],
  ['>', [1]],
]);

const operations = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'over' } as const;

const MAX_TOKENS = 1000;

/** Reads a condition such as `ir < gamma < i`, `IR - Gamma >= 2` or `gamma > ceil(n / 3) and m <= 2n`. */
export function parseCondition(text: string): Condition {
  const parser = new Parser(text);
  return { holds: parser.whole(), problems: parser.mentioned };
}

class Parser {
  readonly mentioned: Problem[] = [];
  private readonly tokens: RegExpExecArray[];
  private at = 0;

  constructor(text: string) {
    this.tokens = [...text.matchAll(/\d+(?:\.\d+)?|[a-z_]\w*|[<>=!]=|&&|\|\||\S/giu)];
    if (this.tokens.length > MAX_TOKENS) throw new InvalidArgumentError('The condition is too long.');
  }

  whole(): Test {
    const test = this.disjunction();
    return this.next === undefined ? test : this.fail('"and", "or" or the end');
  }

  private disjunction(): Test {
    const tests = [this.conjunction()];
    while (this.take('or', '||')) tests.push(this.conjunction());
    return (facts) => tests.some((test) => test(facts));
  }

  private conjunction(): Test {
    const tests: Test[] = [];
    do tests.push(...(this.opensCondition() ? [this.bracketed(() => this.disjunction())] : this.chain()));
    while (this.take('and', '&&', ','));
    return (facts) => tests.every((test) => test(facts));
  }

  /** Brackets hold a condition if there is a comparison in them, and otherwise a number. */
  private opensCondition(): boolean {
    let depth = 0;
    for (const [token] of this.tokens.slice(this.at)) {
      depth += Number(token === '(') - Number(token === ')');
      if (depth <= 0) break;
      if (comparisons.has(token)) return true;
    }
    return false;
  }

  private chain(): Test[] {
    const tests: Test[] = [];
    let left = this.sum();
    for (let operator; (operator = this.take(...comparisons.keys()));) {
      const signs = comparisons.get(operator)!;
      const right = this.sum();
      const difference = combine(left, '-', right);
      tests.push((facts) => signs.includes(difference(facts)?.sign ?? NaN));
      left = right;
    }
    return tests.length > 0 ? tests : this.fail('a comparison: <, <=, =, !=, >= or >');
  }

  private sum(): Term {
    let term = this.product();
    for (let operator; (operator = this.take('+', '-'));) term = combine(term, operator, this.product());
    return term;
  }

  private product(): Term {
    let term = this.factor();
    for (let operator; (operator = this.take('*', '/') ?? this.impliedTimes());) {
      term = combine(term, operator, this.factor());
    }
    return term;
  }

  /** A number may stand right before what it multiplies, as in 2n or 3(n - 1). */
  private impliedTimes(): '*' | undefined {
    const follows = /^(?!and$|or$)[a-z(]/i.test(this.next ?? '');
    return follows && /^\d/.test(this.tokens[this.at - 1][0]) ? '*' : undefined;
  }

  private factor(): Term {
    if (this.next === '(') return this.bracketed(() => this.sum());
    if (this.take('n')) return (facts) => new Fraction(BigInt(facts.vertexCount));
    if (this.take('m')) return (facts) => new Fraction(BigInt(facts.edgeCount));
    const unary = this.take('-', 'floor', 'ceil');
    if (unary) {
      const inner = unary === '-' ? this.factor() : this.bracketed(() => this.sum());
      return (facts) => inner(facts)?.[unary === '-' ? 'negated' : unary]();
    }
    if (/^\d/.test(this.next ?? '')) {
      const number = Fraction.fromDecimal(this.tokens[this.at++][0]);
      return () => number;
    }
    const problem = problemNames.find((name) => this.take(name, problems[name].symbol));
    if (!problem) return this.fail(`a number or one of n, m, ${problemSymbols}`);
    this.mentioned.push(problem);
    return (facts) => {
      const value = facts.value(problem);
      return value === null ? undefined : new Fraction(BigInt(value));
    };
  }

  private bracketed<Inner>(read: () => Inner): Inner {
    if (!this.take('(')) this.fail('"("');
    const inner = read();
    return this.take(')') ? inner : this.fail('")"');
  }

  private get next(): string | undefined {
    return this.tokens[this.at]?.[0];
  }

  private take<Token extends string>(...choices: Token[]): Token | undefined {
    const token = choices.find((choice) => choice === this.next);
    if (token) this.at++;
    return token;
  }

  private fail(expected: string): never {
    const token = this.tokens.at(this.at);
    const found = token ? `found ${quote(token[0])} in column ${token.index + 1}` : 'the condition ends';
    throw new InvalidArgumentError(`Expected ${expected}, but ${found}.`);
  }
}

function combine(left: Term, operator: keyof typeof operations, right: Term): Term {
  return (facts) => {
    const second = right(facts);
    return second && left(facts)?.[operations[operator]](second);
  };
}
