/** The order of the navigation, by the names of the demos. */
export const SECTIONS: [title: string, demos: string[]][] = [];

/** For demos whose name is not their best title. */
export const TITLES: Record<string, string> = {};
