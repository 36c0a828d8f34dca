// Small sums, and numbers as people read them.

function sequence(length, valueAt) {
  return Array.from({length}, (unused, index) => valueAt(index));
}

function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

function dot(first, second) {
  return first.reduce((total, value, i) => total + value * second[i], 0);
}

function largest(values) {
  return values.reduce((most, value) => Math.max(most, value), -Infinity);
}

function clamp(value, lower, upper) {
  return Math.max(lower, Math.min(upper, value));
}

/** The first index below `length` that passes a test which, once passed, stays passed; else `length`. */
function firstIndex(length, passes) {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    [low, high] = passes(middle) ? [low, middle] : [middle + 1, high];
  }
  return low;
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

/** With enough decimals to tell a hundred values apart within the width. */
function formatWithin(value, width) {
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(width)));
  return decimals <= 8 ? formatFixed(value, decimals) : formatNumber(value, digitsFor(value - width, value));
}

function formatShare(share) {
  return share < 0.0005 ? "under 0.1%" : `${(100 * share).toFixed(1)}%`;
}

function formatCount(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function shortened(text, characters) {
  const all = [...text];
  return all.length > characters ? `${all.slice(0, Math.max(1, characters - 1)).join("")}…` : text;
}
