// What the client's build supplies.

declare module '*.css' {}

declare module 'zelkova:modules' {
  type Load = () => Promise<Record<string, unknown>> | Record<string, unknown>;
  /** By `view:NAME`, `command:NAME` or `behavior:NAME`. Each gives an object with the module under that key. */
  const loaders: Record<string, Load>;
  export default loaders;
}

declare module 'zelkova:icons' {
  /** For each icon its names, separated by spaces, and its path, after a `*` if it is filled. */
  const drawings: [names: string[], paths: string[]];
  export default drawings;
}
