// Unpacks one group of the data that the core's FitData wrote, and works out all that the page shows of it.

function unpackFloats(base64) {
  const bytes = new DataView(Uint8Array.from(atob(base64), character => character.charCodeAt(0)).buffer);
  return sequence(bytes.byteLength / 4, i => bytes.getFloat32(4 * i));
}

function unpackSample(family, packed, size) {
  const [shares, stated = [], statistic] = packed.split(",").map(unpackFloats);
  const values = shares.map(share => family.lower + share * (family.upper - family.lower));
  const counts = stated.length ? stated : values.map(() => size / values.length);
  const meanOf = component => dot(counts, values.map(x => family.interpolate(component.values, x))) / size;
  return {values, counts, size, thinned: Boolean(statistic), statistic: statistic ?? family.components.map(meanOf)};
}

function fittedGroup(data, family, index) {
  const sample = unpackSample(family, data.samples[index], data.sizes[index]);
  const mode = posteriorMode(family, sample, family.components.length);
  const estimate = data.parameters[index] ? new Density(family, unpackFloats(data.parameters[index])) : mode;
  return {
    name: data.names[index], sample, estimate,
    uncertainty: data.level > 0 ? new Uncertainty(estimate, mode, sample.size, data.deviations) : null,
    kde: kernelDensity(family, sample),
  };
}
