// A decimal number of any length, since a long or a decimal can have more digits than a double holds.

class Exact {
  /** The number digits × 10^−scale, where digits is a BigInt. */
  constructor(digits, scale) {
    this.digits = scale < 0 ? digits * 10n ** BigInt(-scale) : digits;
    this.scale = Math.max(scale, 0);
  }

  /** Reads a number as .NET writes it: "-12.50" or "1E-07". */
  static parse(text) {
    const [mantissa, exponent = 0] = text.split(/e/i);
    const [whole, fraction = ""] = mantissa.split(".");
    return new Exact(BigInt(whole + fraction), fraction.length - Number(exponent));
  }

  get sign() {
    return Math.sign(Number(this.digits));
  }

  get magnitude() {
    return new Exact(this.digits * BigInt(this.sign), this.scale);
  }

  plus(other) {
    const scale = Math.max(this.scale, other.scale);
    return new Exact(this.#digitsAt(scale) + other.#digitsAt(scale), scale);
  }

  minus(other) {
    return this.plus(new Exact(-other.digits, other.scale));
  }

  times(other) {
    return new Exact(this.digits * other.digits, this.scale + other.scale);
  }

  isAtMost(other) {
    return this.minus(other).sign <= 0;
  }

  /** The nearest double. */
  toNumber() {
    return Number(`${this.digits}e-${this.scale}`);
  }

  /** Every digit, as "-1,234.50". */
  toString() {
    const digits = this.magnitude.digits.toString().padStart(this.scale + 1, "0");
    const whole = digits.slice(0, digits.length - this.scale).replace(/\B(?=(\d{3})+$)/g, ",");
    return (this.sign < 0 ? "-" : "") + whole + (this.scale > 0 ? `.${digits.slice(-this.scale)}` : "");
  }

  #digitsAt(scale) {
    return this.digits * 10n ** BigInt(scale - this.scale);
  }
}
