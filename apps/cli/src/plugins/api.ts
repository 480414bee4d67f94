import { SourceText } from '@roscatalog/formats';
import { CatalogError, Double, Places, resolve } from '@roscatalog/models';

/** What a plug-in's function is given. Each command is a bundle with classes of its own, so none can be imported. */
export const API = Object.freeze({ version: 1, Double, Places, SourceText, CatalogError, resolve });
