const BROWSERS = new Map(
  Object.entries({
    chrome: /Chrome\/(\d+\.\d+)/,
    edge: /Edg\w*\/(\d+\.\d+)/,
    opera: /OPR\/(\d+\.\d+)/,
    ff: /Firefox\/(\d+\.\d+)/,
    gecko: /Firefox\/(\d+\.\d+)/,
    safari: /AppleWebKit\/(\d+\.\d+)/,
    webkit: /AppleWebKit\/(\d+\.\d+)/,
    ios: /(?:iPhone|CPU) OS (\d+)/,
    android: /Android (\d+)/,
    mobile: /Mobile|Android/,
    robot: /bot\b|crawler|spider/i,
  }),
);

/** For each of ZK's kinds of browser: null if the user agent is none, and else its version or 1. */
export function browserVersions(userAgent: string): Map<string, number | null> {
  return new Map(
    [...BROWSERS].map(([kind, pattern]) => {
      const match = pattern.exec(userAgent);
      return [kind, match && Number(match[1] ?? 1)];
    }),
  );
}
