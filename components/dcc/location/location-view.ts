"use client";

export interface LocationProps {
  /** The path, as the browser spells it, without the app's `basePath`. Writing it goes there. Default: `"/"`. */
  pathname: string;
  /** The query with its `?`, or `""`. Writing it changes the address. Default: `""`. */
  search: string;
  /** The fragment with its `#`, or `""`. Only the browser knows it. Default: `""`. */
  hash: string;
  /** The whole address. Only the browser knows it. It may be written as a relative one. Default: `""`. */
  href: string;
  /** Whether a callback's write loads the page anew. With `false`, the app stays loaded. Default: `true`. */
  refresh: boolean;
}

/** The page itself keeps these props, so that they work where nothing is drawn. */
export const LocationView: (props: LocationProps) => null = () => null;
