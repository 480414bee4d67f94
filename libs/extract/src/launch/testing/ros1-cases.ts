import type { Case } from './sample.ts';

/** The real roslaunch must agree with each of these. */
export const ROS1_CASES: readonly Case[] = [
  {
    title: 'arguments, conditions and expressions',
    files: {
      'launch/a.launch': `
        <launch>
          <arg name="robot" default="r1"/>
          <arg name="sim" default="false"/>
          <arg name="rate" default="5"/>
          <arg if="$(arg sim)" name="driver" value="fake"/>
          <arg unless="$(arg sim)" name="driver" value="real"/>
          <arg name="twice" value="$(eval rate * 2)"/>
          <node pkg="demo" type="$(arg driver)" name="$(arg robot)_base">
            <param name="half" value="$(eval twice / 4)"/>
            <param name="home" value="$(optenv NO_SUCH_VARIABLE some where)"/>
          </node>
          <node if="$(eval robot == 'r2' and not arg('sim'))" pkg="demo" type="arm" name="arm"/>
        </launch>`,
    },
    nodes: {
      '': ['demo/real /r1_base half=2.5 home="some where"'],
      'robot:=r2 rate:=1': ['demo/arm /arm', 'demo/real /r2_base half=0.5 home="some where"'],
      'robot:=r2 sim:=true': ['demo/fake /r2_base half=2.5 home="some where"'],
    },
  },
  {
    title: 'namespaces, remappings and includes',
    files: {
      'launch/a.launch': `
        <launch>
          <arg name="side" default="left"/>
          <remap from="scan" to="base_scan/"/>
          <group ns="$(arg side)">
            <remap from="odom" to="/odom"/>
            <include file="$(find demo)/launch/b.launch" ns="eye">
              <arg name="fps" value="15" if="$(eval side == 'left')"/>
            </include>
          </group>
          <include file="$(dirname)/b.launch" pass_all_args="true"/>
          <node pkg="demo" type="after" name="after" ns="/top"><remap from="scan" to="own"/></node>
        </launch>`,
      'launch/b.launch': `
        <launch>
          <arg name="side" default="none"/>
          <arg name="fps" default="30"/>
          <node pkg="demo" type="camera" name="camera">
            <remap from="odom" to="wheel"/>
            <param name="label" value="$(arg side)@$(arg fps)"/>
          </node>
        </launch>`,
    },
    nodes: {
      '': [
        'demo/after /top/after scan:=own',
        'demo/camera /camera odom:=wheel scan:=base_scan label="left@30"',
        'demo/camera /left/eye/camera odom:=wheel scan:=base_scan label="none@15"',
      ],
      'side:=right': [
        'demo/after /top/after scan:=own',
        'demo/camera /camera odom:=wheel scan:=base_scan label="right@30"',
        'demo/camera /right/eye/camera odom:=wheel scan:=base_scan label="none@30"',
      ],
    },
  },
  {
    title: 'the types of values',
    files: {
      'launch/a.launch': `
        <launch>
          <arg name="n" default="7"/>
          <node pkg="demo" type="t" name="t">
            <param name="a" value="007"/> <param name="b" value="1e-3"/> <param name="c" value="1.0e-3"/>
            <param name="d" value="True"/> <param name="e" value="1" type="bool"/>
            <param name="f" value="$(arg n)" type="double"/> <param name="g" value="$(arg n)" type="string"/>
            <param name="h" value="[1, 2]"/> <param name="/i/j" value=" x "/>
            <rosparam>{y: on, k: 1e-3, l: 010, m: deg(180), o: "$(arg n)"}</rosparam>
            <rosparam param="p" subst_value="true">[$(arg n), 8]</rosparam>
          </node>
        </launch>`,
    },
    nodes: {
      '': [
        'demo/t /t a=7 b="1e-3" c=0.001 d=true e=true f=7.0 g="7" h="[1, 2]" i.j="x" k="1e-3" l=8 ' +
          'm=3.141592653589793 o="$(arg n)" p=[7, 8] y=true',
      ],
    },
  },
  {
    title: 'the parameter server, where the last to be set wins',
    files: {
      'launch/a.launch': `
        <launch>
          <arg name="model" default="small"/>
          <param name="planner/speed" value="1"/>
          <param name="planner/early" value="1"/>
          <param name="~shared" value="yes"/>
          <node pkg="demo" type="planner" name="planner">
            <param name="speed" value="2"/>
            <rosparam file="$(find demo)/config/$(arg model).yaml" ns="map"/>
          </node>
          <group ns="planner"><rosparam param="map/size">9</rosparam></group>
        </launch>`,
      'config/small.yaml': 'base: &base {size: 1, cost: 0.5}\n<<: *base',
      'config/large.yaml': 'size: 100\nlayers: [a, b]',
    },
    nodes: {
      '': [
        'demo/planner /planner early=1 map.base.cost=0.5 map.base.size=1 map.cost=0.5 map.size=9 shared="yes" speed=2',
      ],
      'model:=large': ['demo/planner /planner early=1 map.layers=["a", "b"] map.size=9 shared="yes" speed=2'],
    },
  },
];
