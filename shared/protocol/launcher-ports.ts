// How the page, the preload script and Electron's main process find each other.

export const ELECTRON_SCHEME = 'wildstead';
/** What the page posts to its own window once it listens for ports. */
export const PAGE_LISTENS = 'wildstead:page-listens';
/** Reaches the page as `{ kind: PORT_FOR_PAGE, channel: number }`, with the port. */
export const PORT_FOR_PAGE = 'wildstead:port';
