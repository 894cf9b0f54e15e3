/** An exact number, so that a tight bound such as gamma <= 2n/5 is never missed by rounding. */
export class Fraction {
  /** The denominator is positive. */
  constructor(
    private readonly numerator: bigint,
    private readonly denominator = 1n,
  ) {}

  static fromDecimal(text: string): Fraction {
    const [whole, decimals = ''] = text.split('.');
    return new Fraction(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
  }

  get sign(): number {
    return Math.sign(Number(this.numerator));
  }

  negated(): Fraction {
    return new Fraction(-this.numerator, this.denominator);
  }

  plus({ numerator, denominator }: Fraction): Fraction {
    return new Fraction(
      this.numerator * denominator + numerator * this.denominator,
      this.denominator * denominator,
    );
  }

  minus(other: Fraction): Fraction {
    return this.plus(other.negated());
  }

  times({ numerator, denominator }: Fraction): Fraction {
    return new Fraction(this.numerator * numerator, this.denominator * denominator);
  }

  /** Undefined for a division by zero. */
  over({ numerator, denominator, sign }: Fraction): Fraction | undefined {
    return sign === 0
      ? undefined
      : this.times(new Fraction(denominator * BigInt(sign), numerator * BigInt(sign)));
  }

  floor(): Fraction {
    const { numerator, denominator } = this;
    return new Fraction(numerator / denominator - (numerator % denominator < 0n ? 1n : 0n));
  }

  ceil(): Fraction {
    return this.negated().floor().negated();
  }
}
