/** The version of the entry and catalog file formats. */
export const FORMAT = 1;
