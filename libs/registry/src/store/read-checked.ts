import { readWrittenYaml, readYaml } from '@roscatalog/formats';
import {
  CatalogError,
  FORMAT,
  hasErrors,
  isInteger,
  isRecord,
  newestFormat,
  showLocation,
  type Finding,
  type Integer,
  type Places,
} from '@roscatalog/models';
import { NEWER_FORMAT_HINT, checkSchema, fitsSchema, type Checked } from '@roscatalog/validator';

export interface Inspection<Model> {
  /** What is sound in the file. */
  model?: Model | undefined;
  places: Places;
  findings: Finding[];
}

/** Reads one of a catalog's files with its lines, and with findings rather than an error if it is faulty. */
export function inspectFile<Name extends keyof Checked>(
  schema: Name,
  text: string,
  file: string,
): Inspection<Checked[Name]> {
  const reading = readYaml(text, file);
  const { model, places } = reading;
  if (hasErrors(reading.findings)) return { places, findings: reading.findings };
  // Nothing else can be said of a file whose rules are not known.
  if (isRecord(model) && isInteger(model.format) && model.format > newestFormat(schema)) {
    const [message, hint] = [newerFormat(model.format, newestFormat(schema)), NEWER_FORMAT_HINT];
    return {
      places,
      findings: [{ rule: 'schema', severity: 'error', message, hint, at: places.find(['format']) }],
    };
  }
  return { places, ...checkSchema(schema, reading) };
}

export function newerFormat(format: Integer, newest = FORMAT): string {
  return `this file is of format ${format}, and this roscatalog reads up to format ${newest}`;
}

/** The same, much faster, for a file that has to be sound. */
export function readChecked<Name extends keyof Checked>(
  schema: Name,
  text: string,
  file: string,
  code: string,
): Checked[Name] {
  const data = readWrittenYaml(text);
  return fitsSchema(schema, data) ? data : soundModel(inspectFile(schema, text, file), file, code);
}

export function soundModel<Model>({ model, findings }: Inspection<Model>, file: string, code: string): Model {
  const [fault] = findings;
  if (model && !fault) return model;
  throw new CatalogError(
    fault?.hint === NEWER_FORMAT_HINT ? 'newer-format' : code,
    `${fault?.at ? showLocation(fault.at) : file}: ${fault?.message ?? 'is damaged'}`,
    /^(<{7}|={7})/.test(fault?.at?.text ?? '')
      ? 'a merge has left a conflict in this file: keep one side of it'
      : (fault?.hint ?? 'restore the file from Git, or remove it'),
  );
}
