/** The colours of the light theme, since there is no page to ask. */
export const THEME_COLORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '--z-accent': '#0a6c5c',
    '--z-on-accent': '#fff',
    '--z-background': '#fff',
    '--z-surface': '#fff',
    '--z-surface-muted': '#f5f7f8',
    '--z-text': '#1a2228',
    '--z-text-muted': '#56636d',
    '--z-border': '#dde3e7',
    '--z-border-strong': '#b4bfc7',
    '--z-danger': '#b9262c',
    '--z-warning': '#8f5400',
    '--z-success': '#18733a',
    '--z-info': '#1c5fb8',
  }),
);

/** What `currentColor`, `light-dark()` or one of the theme's variables stands for. */
export function themeColor(color: string): string {
  const [, light] = /^light-dark\(\s*((?:[^,(]|\([^)]*\))+),/.exec(color) ?? [];
  if (light) return themeColor(light);
  if (color.toLowerCase() === 'currentcolor') return THEME_COLORS.get('--z-text')!;
  const [, name, fallback = 'currentColor'] = /^var\(\s*([\w-]+)\s*(?:,\s*(.*))?\)$/.exec(color) ?? [];
  return name ? (THEME_COLORS.get(name) ?? themeColor(fallback)) : color;
}
