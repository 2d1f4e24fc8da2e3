/** Whether a file fits a list of types such as `image/*` and extensions such as `.pdf`. An empty list takes any. */
export function isAccepted(accept: readonly string[], name: string, type: string): boolean {
  const fits = (wanted: string): boolean => {
    if (wanted.startsWith('.')) return name.toLowerCase().endsWith(wanted);
    return (
      wanted === '*/*' || (wanted.endsWith('/*') ? type.startsWith(wanted.slice(0, -1)) : type === wanted)
    );
  };
  return accept.length === 0 || accept.some(fits);
}
