// Three small Papyrus projects: the types of a greenhouse, two components, and a system of them.

function xmi(name: string, elements: string, stereotypes: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<xmi:XMI xmlns:xmi="http://www.omg.org/spec/XMI/20131001" xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" xmlns:r="http://www.eclipse.org/papyrus/robotics/components/1">
<uml:Model xmi:id="ID" name="${name}">${elements}
</uml:Model>${stereotypes}
</xmi:XMI>
`;
}

const uml = (name: string): string =>
  `<type href="pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml#${name}"/>`;
const ROBOTICS = 'pathmap://ROBOTICS_LIBRARIES/robotics.library.uml#';
const ROS = 'pathmap://ROS2_LIB_BASE/services/';
const TYPES = '../../../greenhouse/models/services/greenhouse.servicedef.uml';
const PUMP = '../../../Pump/models/components/Pump.compdef.uml';
const PROBE = 'platform:/resource/Probe/models/components/Probe.compdef.uml';

function definition(name: string, signature: string, ...parts: [formal: string, actual: string][]): string {
  const substitutions = parts.map(
    ([formal, actual]) =>
      `<parameterSubstitution actual="${actual}"><formal href="${ROBOTICS}${formal}"/></parameterSubstitution>`,
  );
  return `<packagedElement xmi:type="uml:Interface" xmi:id="svcdefs/${name}" name="${name}"><templateBinding>${substitutions.join('')}<signature href="${ROBOTICS}${signature}"/></templateBinding></packagedElement>`;
}

function provides(port: string, href: string): string {
  return `<ownedAttribute xmi:type="uml:Port" xmi:id="${port}" name="${port}" type="${port}T"/>
<nestedClassifier xmi:type="uml:Class" xmi:id="${port}T"><interfaceRealization><contract href="${href}"/></interfaceRealization></nestedClassifier>`;
}

function requires(port: string, href: string): string {
  return `<ownedAttribute xmi:type="uml:Port" xmi:id="${port}" name="${port}" type="${port}T"/>
<nestedClassifier xmi:type="uml:Class" xmi:id="${port}T"/><packagedElement xmi:type="uml:Usage" client="${port}T"><supplier href="${href}"/></packagedElement>`;
}

const types = xmi(
  'greenhouse',
  `
<packagedElement xmi:type="uml:Enumeration" xmi:id="units" name="VolumeUnit"><ownedLiteral xmi:id="litre" name="l"/></packagedElement>
<packagedElement xmi:type="uml:DataType" xmi:id="volume" name="Volume">
  <ownedAttribute name="value">${uml('Real')}</ownedAttribute>
  <ownedAttribute xmi:id="volumeUnit" name="unit" type="units"><defaultValue xmi:type="uml:InstanceValue" instance="litre"/></ownedAttribute>
</packagedElement>
<packagedElement xmi:type="uml:Enumeration" xmi:id="soil" name="Soil">
  <ownedLiteral xmi:id="dry" name="dry"/>
  <ownedLiteral xmi:id="wet" name="veryWet"><specification xmi:type="uml:LiteralInteger" value="7"/></ownedLiteral>
</packagedElement>
<packagedElement xmi:type="uml:DataType" xmi:id="ID_msg_Bed" name="Bed">
  <ownedComment><body>One bed &amp; its soil.</body></ownedComment>
  <ownedAttribute name="place"><type href="${ROS}geometry_msgs.servicedef.uml#ID_msg_Point"/></ownedAttribute>
  <ownedAttribute name="water" type="volume"/>
  <ownedAttribute xmi:id="depths" name="depths"><type href="pathmap://ROS2_LIBRARY/ros2.primitive.uml#_Mb1zga4QEemKGaIZu1xPYw"/><lowerValue xmi:type="uml:LiteralInteger"/><upperValue value="4"/></ownedAttribute>
  <ownedAttribute name="soil" type="soil"><defaultValue xmi:type="uml:InstanceValue" instance="wet"/></ownedAttribute>
  <ownedAttribute name="FIRST" isStatic="true">${uml('Integer')}<defaultValue xmi:type="uml:LiteralInteger"/></ownedAttribute>
</packagedElement>
<packagedElement xmi:type="uml:DataType" xmi:id="ask" name="SurveyReq"/>
<packagedElement xmi:type="uml:DataType" xmi:id="answer" name="SurveyRes"><ownedAttribute name="beds" type="ID_msg_Bed"><upperValue value="*"/></ownedAttribute></packagedElement>
${definition('P_Bed', '_CagtgPIzEeeJotakjzOasQ', ['x', 'ID_msg_Bed'])}
${definition('Order', '_6uKNsCanEeiurq-kTHMlgA', ['x', 'ID_msg_Bed'])}
${definition('E_Bed', 'x', ['x', 'ID_msg_Bed'])}
${definition('Q_Survey', '_5u2FwCanEeiurq-kTHMlgA', ['_5u2FwyanEeiurq-kTHMlgA', 'answer'], ['_5u2FwSanEeiurq-kTHMlgA', 'ask'])}
${definition('A_Flood', '_3PvFcDBhEeqxv6YJjwaRyw', ['_g8ug8DBiEeqxv6YJjwaRyw', 'ID_msg_Bed'], ['_Nyas8Ek0Eeqojt4A_a-YAw', 'answer'], ['_VrxO0Ek0Eeqojt4A_a-YAw', 'ask'])}`,
  `
<r:NfpType base_DataType="volume" unitAttrib="volumeUnit"/>
<r:DataAttribute base_Property="depths" unit="m"/>`,
);

const probe = xmi(
  'ProbeCompdef',
  `
<packagedElement xmi:type="uml:Class" xmi:id="probe" name="Probe">
${provides('bed', `${TYPES}#svcdefs/P_Bed`)}
${provides('drought', `${TYPES}#svcdefs/E_Bed`)}
${requires('ask_water', `${TYPES}#svcdefs/Order`)}
${provides('survey', `${TYPES}#svcdefs/Q_Survey`)}
${requires('flood', `${TYPES}#svcdefs/A_Flood`)}
</packagedElement>`,
  `
<r:ComponentDefinition base_Class="probe" isLifecycle="false"/>`,
);

const pump = xmi(
  'PumpCompdef',
  `
<packagedElement xmi:type="uml:Class" xmi:id="pump" name="Pump">
${requires('state', `${TYPES}#svcdefs/P_Bed`)}
${provides('orders', `${TYPES}#svcdefs/Order`)}
${provides('running', `${ROS}std_msgs.servicedef.uml#svcdefs/P_Bool`)}
<nestedClassifier xmi:type="uml:Class" xmi:id="settings">
  <ownedAttribute xmi:id="dose" name="dose">${uml('Real')}<defaultValue xmi:type="uml:OpaqueExpression"><body>(value=2, unit=l)</body></defaultValue></ownedAttribute>
  <ownedAttribute xmi:id="quiet" name="quiet">${uml('Boolean')}<defaultValue xmi:type="uml:LiteralBoolean" value="true"/></ownedAttribute>
  <ownedAttribute xmi:id="rows" name="rows">${uml('String')}<upperValue value="*"/><defaultValue xmi:type="uml:LiteralString" value='{"a, b", "7"}'/></ownedAttribute>
  <ownedAttribute name="until"><type href="${TYPES}#soil"/><defaultValue xmi:type="uml:LiteralString" value="veryWet"/></ownedAttribute>
</nestedClassifier>
<nestedClassifier xmi:type="uml:Class" xmi:id="work" name="Work">
  <ownedAttribute xmi:type="uml:Port" xmi:id="in" name="in"/>
  <ownedAttribute type="prime"/><ownedAttribute type="tick"/><ownedAttribute type="serve"/>
  <nestedClassifier xmi:type="uml:Class" xmi:id="timer"/>
</nestedClassifier>
<ownedConnector><end role="in"/><end role="orders"/></ownedConnector>
</packagedElement>
<packagedElement xmi:type="uml:OpaqueBehavior" xmi:id="prime" name="prime"><language>C++</language><body></body></packagedElement>
<packagedElement xmi:type="uml:OpaqueBehavior" xmi:id="tick" name="tick"><language>Python</language><language>C++</language><body>pass # idle</body><body>if (1 &lt; 2)&#xD;
  return;</body></packagedElement>
<packagedElement xmi:type="uml:OpaqueBehavior" xmi:id="serve" name="serve"/>`,
  `
<r:ComponentDefinition base_Class="pump"/>
<r:Parameter base_Class="settings"/>
<r:ParameterEntry base_Property="quiet" description="No beeps."/>
<r:Activity base_Class="work"/>
<r:PeriodicTimer base_Class="timer" period="250ms"/>
<r:Function base_Class="prime" kind="ON_ACTIVATE"/>
<r:Function base_Class="tick" kind="PERIODIC"/>
<r:Function base_Class="serve"/>`,
);

const system = xmi(
  'WateringSystem',
  `
<packagedElement xmi:type="uml:Class" xmi:id="system" name="System">
<ownedAttribute xmi:id="a" name="probe"><type href="${PROBE}#probe"/></ownedAttribute>
<ownedAttribute xmi:id="b" name="pump"><type href="${PUMP}#pump"/><defaultValue xmi:type="uml:InstanceValue" instance="values"/></ownedAttribute>
<ownedConnector name="one"><end partWithPort="b"><role href="${PUMP}#state"/></end><end partWithPort="a"><role href="${PROBE}#bed"/></end></ownedConnector>
<ownedConnector name="two"><end partWithPort="b"><role href="${PUMP}#orders"/></end><end partWithPort="a"><role href="${PROBE}#ask_water"/></end></ownedConnector>
</packagedElement>
<packagedElement xmi:type="uml:InstanceSpecification" xmi:id="values">
<slot><definingFeature href="${PUMP}#dose"/><value xmi:type="uml:LiteralString" value="5 l"/></slot>
<slot><definingFeature href="${PUMP}#quiet"/><value xmi:type="uml:LiteralBoolean"/></slot>
</packagedElement>`,
  `
<r:System base_Class="system"/>`,
);

export const PATHS = {
  types: 'greenhouse/models/services/greenhouse.servicedef.uml',
  probe: 'Probe/models/components/Probe.compdef.uml',
  pump: 'Pump/models/components/Pump.compdef.uml',
  system: 'Watering/models/system/Watering.system.uml',
};

export const SAMPLES = {
  [PATHS.types]: types,
  [PATHS.probe]: probe,
  [PATHS.pump]: pump,
  [PATHS.system]: system,
};
