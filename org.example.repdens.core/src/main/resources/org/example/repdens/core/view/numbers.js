// Small sums, and numbers as people read them.

function sequence(length, valueAt) {
  return Array.from({length}, (unused, index) => valueAt(index));
}

function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

function largest(values) {
  return values.reduce((most, value) => Math.max(most, value), -Infinity);
}

function clamp(value, lower, upper) {
  return Math.max(lower, Math.min(upper, value));
}

/** Rounded to significant digits, but never within the whole part. */
function formatNumber(value, digits = 3) {
  if (!Number.isFinite(value)) {
    return "–";
  }
  const size = Math.abs(value);
  const text = size !== 0 && (size < 1e-6 || size >= 1e15)
    ? Number(value.toPrecision(clamp(digits, 1, 17))).toExponential()
    : (value + 0).toLocaleString("en", {
      maximumSignificantDigits: clamp(Math.max(digits, Math.floor(Math.log10(size)) + 1), 1, 17),
      useGrouping: size >= 1e4,
    });
  return text.replace(/^-/, "−");
}

/** How many significant digits tell numbers from `lower` to `upper` apart, also far from zero. */
function digitsFor(lower, upper) {
  return 3 + Math.floor(Math.log10(Math.max(1, Math.max(-lower, upper) / (upper - lower) || 1)));
}

function formatFixed(value, decimals) {
  if (!(Math.abs(value ?? NaN) < 1e15)) {
    return formatNumber(value);
  }
  return value.toLocaleString("en", {minimumFractionDigits: decimals, maximumFractionDigits: decimals,
    useGrouping: Math.abs(value) >= 1e4}).replace(/^-(?=[0.]*$)/, "").replace("-", "−");
}

/** A position on an axis, as text in the user's unit. */
function formatPosition({log, lower, upper}, position) {
  const [from, to, value] = [lower, upper, position].map(each => log ? Math.exp(each) : each);
  // Positions are rounded to parts of the axis, and zero need not be one of those.
  return formatNumber(!log && Math.abs(value) < 1e-4 * (to - from) ? 0 : value, digitsFor(from, to));
}

function formatShare(share) {
  return share < 0.0005 ? "under 0.1%" : share >= 0.9995 ? "over 99.9%" : `${(100 * share).toFixed(1)}%`;
}

/** A chance that was asked for keeps two digits down to one in a million, as in the core's Figures. */
function formatChance(share) {
  const rare = Math.min(share, 1 - share);
  return rare > 0 && rare < 1e-6 ? share < 0.5 ? "under 0.0001%" : "over 99.9999%"
    : `${formatFixed(100 * share, rare > 0 && rare < 0.01 ? -1 - Math.floor(Math.log10(rare)) : 1)}%`;
}

function formatCount(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function shortened(text, characters) {
  const all = [...text];
  return all.length > characters ? `${all.slice(0, Math.max(1, characters - 1)).join("")}…` : text;
}
