import type { BaseClass, Framework, PluginKind } from '../framework.ts';
import { propertiesIn } from './properties.ts';

const kindsIn = (namespace: string): PluginKind[] => [
  {
    bases: `${namespace}::Display`,
    calls: 'initialize onInitialize onEnable?',
    names: [],
    prefix: '',
  },
  {
    bases: 'Panel Tool ViewController transformation::FrameTransformer'.replace(/\S+/g, `${namespace}::$&`),
    calls: 'onInitialize',
    names: [],
    prefix: '',
  },
  {
    bases: 'rqt_gui_py::Plugin qt_gui_py::Plugin',
    calls: '',
    prefix: '',
    notFollowed: "it is one of rqt's Python plugins, which are not read",
  },
];

/** They subscribe to the topic that RViz's configuration gives them. */
const displaysOfTopics = (classes: string): BaseClass => ({
  classes,
  methods: { initialize: { ports: [['subscribers', '{topic}']] } },
});

export const rviz: Framework[] = [
  {
    ros: 1,
    kinds: kindsIn('rviz'),
    baseClasses: [displaysOfTopics('rviz::MessageFilterDisplay')],
    libraries: [propertiesIn('rviz')],
  },
  {
    ros: 2,
    kinds: kindsIn('rviz_common'),
    baseClasses: [displaysOfTopics('rviz_common::RosTopicDisplay rviz_common::MessageFilterDisplay')],
    libraries: [propertiesIn('rviz_common.properties')],
  },
];
