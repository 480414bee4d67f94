import type { RosVersion } from '@roscatalog/models';

// What the generator tells the page's script, as JSON. Every text in it is the model's, and is shown as text.

export interface Plan {
  /** The address of rosbridge, unless the user gives another. */
  url: string;
  sections: Section[];
}

/** The part of a page that is about one node. */
export interface Section {
  /** Tells its keys in the URL's query from those of other sections. */
  id: string;
  /** `package/artifact`. */
  from: string;
  description: string;
  ros: RosVersion;
  name: string;
  namespace: string;
  /** The topic of the node's `Status`, and after how many seconds without one the node counts as silent. */
  status?: { topic: Topic; patience: number } | undefined;
  machines: { name: string; states: string[] }[];
  sources: Source[];
  inputs: Input[];
}

export interface Topic {
  /** As the node has it, before it is expanded. */
  name: string;
  /** As this version of ROS spells it. */
  type: string;
  isLatched: boolean;
  isBestEffort: boolean;
}

/** A signal, a variable or a topic, and what is drawn of it. */
export interface Source {
  title: string;
  topic?: Topic | undefined;
  /** Its key among the values of the status. While that is told, it is believed before the topic. */
  value?: string | undefined;
  /** Whether its messages hold images, clouds or maps, so that it is only subscribed to when the user asks. */
  isBulky: boolean;
  /** Numbers that share an axis. */
  plots: { title: string; unit?: string | undefined; readings: Reading[] }[];
  /** Booleans and texts. */
  lanes: Reading[];
}

export interface Reading {
  label: string;
  /** From the message to the value. */
  path: string[];
}

export interface Input {
  topic: Topic;
  fields: FormField[];
}

export interface FormField {
  /** Empty for the whole of a message whose type the catalog lacks. */
  path: string[];
  /** A primitive, an array, or a message that the catalog lacks. */
  type: string;
  unit?: string | undefined;
  /** The default, as it would be typed. */
  initial?: string | undefined;
}
