import { GraphQLError, Lexer, Source, TokenKind } from 'graphql';
import { enforceLimit } from '../../graph/inputLimits.js';
import type { Limits } from './limits.js';

/** Introspection queries nest this much further than their users' limit need allow. */
const EXTRA_NESTING = 40;

const opening: string[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L];
const closing: string[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R];

/**
 * Guards the parser, which recurses, and validation, which compares fields in pairs.
 * It takes one pass over the tokens, and leaves syntax errors to the parser.
 */
export function checkQueryText(query: string, limits: Limits): void {
  const lexer = new Lexer(new Source(query));
  let nesting = 0;
  let parentheses = 0;
  let names = 0;
  try {
    for (let tokens = 1; lexer.advance().kind !== TokenKind.EOF; tokens++) {
      const { kind } = lexer.token;
      if (opening.includes(kind)) nesting++;
      else if (closing.includes(kind)) nesting--;
      else if (kind === TokenKind.PAREN_L) parentheses++;
      else if (kind === TokenKind.PAREN_R) parentheses--;
      else if (kind === TokenKind.NAME && parentheses <= 0) names++;
      enforceLimit(
        limits,
        'maxQueryTokens',
        'The number of tokens in the query, which variables would avoid,',
        tokens,
      );
      enforceLimit(limits, 'maxQueryFields', 'The number of fields and aliases in the query', names);
      if (nesting > limits.maxQueryDepth + EXTRA_NESTING) {
        enforceLimit(limits, 'maxQueryDepth', 'The depth of the query', nesting);
      }
    }
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
  }
}
