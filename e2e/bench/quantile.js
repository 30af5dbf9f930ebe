export const quantile = (values, share = 0.5) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
