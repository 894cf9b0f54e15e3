/** Reorders items[first] to items[end - 1], so that those before `cut` have the largest keys (Hoare's selection). */
export function moveLargestFirst(
  items: Int32Array,
  first: number,
  cut: number,
  end: number,
  key: Float64Array,
): void {
  for (let low = first, high = end - 1; low < cut && cut <= high;) {
    const pivot = key[items[(low + high) >>> 1]];
    let left = low;
    let right = high;
    while (left <= right) {
      while (key[items[left]] > pivot) left++;
      while (key[items[right]] < pivot) right--;
      if (left > right) break;
      const item = items[left];
      items[left++] = items[right];
      items[right--] = item;
    }
    if (cut <= right) high = right;
    else low = left;
  }
}
