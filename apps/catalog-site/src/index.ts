/** What dist/site/entry.mjs exports. That file is imported by its path, so only types are exported here. */
export interface SiteBundle {
  buildSite: (options: BuildOptions) => Promise<{ pages: number }>;
  serveSite: (options: ServeOptions) => Promise<RunningSite>;
}

export interface CatalogFolders {
  catalog: string;
  /** The catalog that ships with the package. */
  bundled: string;
}

export interface BuildOptions extends CatalogFolders {
  out: string;
  /** The path that the site is hosted under. Only 404.html needs it, as all other links are relative. */
  base?: string;
  /** The address that it is hosted at, for the sitemap. It gives the base too. */
  url?: string;
  onProgress?: (done: number, total: number) => void;
}

export interface ServeOptions extends CatalogFolders {
  host: string;
  /** 0 for any free port. */
  port: number;
  /** Called as the entries are read, at the start and after each change to the catalog. */
  onProgress?: (done: number, total: number) => void;
}

export interface RunningSite {
  url: string;
  close: () => Promise<void>;
}
