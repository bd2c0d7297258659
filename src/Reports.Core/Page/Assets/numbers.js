// Writes numbers for people, and reads those that they type.

const wholeFormat = new Intl.NumberFormat("en-US");
const doubleFormat = new Intl.NumberFormat(
  "en-US", { maximumSignificantDigits: 6, maximumFractionDigits: 2, roundingPriority: "morePrecision" });
const percentFormat = new Intl.NumberFormat(
  "en-US", { maximumSignificantDigits: 3, maximumFractionDigits: 0, roundingPriority: "morePrecision" });

const withMinusSign = text => text.replace("-", "−");
const withPlusSign = text => (text.startsWith("−") ? text : `+${text}`);

/** A BigInt, or a number of things. */
const formatWhole = number => withMinusSign(wholeFormat.format(number));

const formatChange = units => (units === 0n ? "" : withPlusSign(formatWhole(units)));

function formatDouble(number) {
  const size = Math.abs(number);
  const isPlain = size === 0 || (size >= 1e-6 && size < 1e18);
  return withMinusSign(isPlain ? doubleFormat.format(number) : number.toExponential(5));
}

/** An Exact, with every digit unless it was computed as a double. */
const formatValue = (value, type) =>
  (type === "double" ? formatDouble(value.toNumber()) : withMinusSign(value.toString()));

const formatPercent = percent => (percent > 0 && percent < 1e-4 ? "<0.0001%" : `+${percentFormat.format(percent)}%`);

const typedExponents = { "": 0, "%": -2, k: 3, m: 6, b: 9, t: 12 };

/**
 * Reads "1,250.5", "7.5M" or "1e6" as an Exact, and "5%" as 0.05. Gives null for anything else, such as "1,5", which
 * may be meant as a fraction.
 */
function parseTyped(text) {
  const parts = /^([+-]?)(\d*|[1-9]\d{0,2}(?:,\d{3})+)(\.\d*)?(?:e([+-]?\d{1,3}))?([%kmbt]?)$/
    .exec(text.toLowerCase().replaceAll("−", "-").replace(/\s/g, ""));
  if (!parts) return null;
  const [, sign, whole, fraction = "", exponent = 0, suffix] = parts;
  if (!/\d/.test(whole + fraction)) return null;
  return Exact.parse(`${sign}0${whole.replaceAll(",", "")}${fraction}e${Number(exponent) + typedExponents[suffix]}`);
}
