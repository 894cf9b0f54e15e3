import { type Problem, problems } from '../problems/problems.js';
import { type Sql, sql } from './database.js';
import { optimumQuestion } from './question.js';

const operators = { EQ: sql`=`, NE: sql`<>`, LT: sql`<`, LE: sql`<=`, GT: sql`>`, GE: sql`>=` };

/** A multiple of a problem's proved value. */
export interface Term {
  readonly factor: number;
  readonly problem: Problem;
  /** Every vertex's, where the problem uses capacities. */
  readonly capacity?: number;
}

/** Compares `left` with `right` + `constant`. */
export interface ValueCondition {
  readonly left: Term;
  readonly comparison: keyof typeof operators;
  readonly right?: Term;
  readonly constant: number;
}

/** The condition on a row of Graph. A value that is not proved is NULL, and so meets no condition. */
export function valueCondition({ left, comparison, right, constant }: ValueCondition): Sql {
  const difference = right ? sql`${term(left)} - ${term(right)}` : term(left);
  return sql`${difference} ${operators[comparison]} CAST(${constant} AS BIGINT)`;
}

/** One look-up by Result's primary key. */
function term({ factor, problem, capacity }: Term): Sql {
  return sql`CAST(${factor} AS BIGINT) * (
    SELECT "size" FROM "Result"
    WHERE "Result"."formId" = "Graph"."formId" AND "question" = ${question(problem, capacity)}
      AND "lowerBound" = "upperBound")`;
}

/** `optimumQuestion` in SQL, with the capacity cut to each graph's largest degree. */
function question(problem: Problem, capacity: number | undefined): Sql {
  const plain = optimumQuestion(problem);
  if (!problems[problem].usesCapacities) return sql`${plain}`;
  return sql`CASE WHEN "maxDegree" < ${capacity} THEN ${`${plain}:`} || CAST("maxDegree" AS TEXT)
    ELSE ${optimumQuestion(problem, capacity)} END`;
}
