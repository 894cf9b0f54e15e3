/** The array itself if it has `length` entries, or else a copy that has them and half as many again. */
export function withRoom<Numbers extends Int8Array | Uint16Array | Int32Array | Float64Array>(
  array: Numbers,
  length: number,
): Numbers {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => Numbers)(length + (length >> 1));
  larger.set(array);
  return larger;
}
