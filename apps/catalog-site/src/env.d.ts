declare namespace App {
  /** What every page and component finds in `Astro.locals`. */
  interface Locals {
    view: import('./site/view.ts').View;
  }
}
