format: 1
name: geographic_msgs
version: 1.0.5
ros: 2
fromGitRepo: https://github.com/ros-geographic-info/geographic_info.git:ros2
commit: 2a0ae99219645b8d29772b997ef31f8e17345d52
path: geographic_msgs
license: BSD
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  rosidl_default_generators: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
  unique_identifier_msgs: "*"
msgs:
  BoundingBox:
    at: msg/BoundingBox.msg
    message:
      fields:
        - { name: min_pt, type: geographic_msgs/msg/GeoPoint }
        - { name: max_pt, type: geographic_msgs/msg/GeoPoint }
  GeoPath:
    at: msg/GeoPath.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: poses, type: "geographic_msgs/msg/GeoPoseStamped[]" }
  GeoPoint:
    at: msg/GeoPoint.msg
    message:
      fields:
        - { name: latitude, type: float64, unit: degrees }
        - { name: longitude, type: float64, unit: degrees }
        - { name: altitude, type: float64, unit: m }
  GeoPointStamped:
    at: msg/GeoPointStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: position, type: geographic_msgs/msg/GeoPoint }
  GeoPose:
    at: msg/GeoPose.msg
    message:
      fields:
        - { name: position, type: geographic_msgs/msg/GeoPoint }
        - { name: orientation, type: geometry_msgs/msg/Quaternion }
  GeoPoseStamped:
    at: msg/GeoPoseStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: pose, type: geographic_msgs/msg/GeoPose }
  GeoPoseWithCovariance:
    at: msg/GeoPoseWithCovariance.msg
    message:
      fields:
        - { name: pose, type: geographic_msgs/msg/GeoPose }
        - { name: covariance, type: "float64[36]" }
  GeoPoseWithCovarianceStamped:
    at: msg/GeoPoseWithCovarianceStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: pose, type: geographic_msgs/msg/GeoPoseWithCovariance }
  GeographicMap:
    at: msg/GeographicMap.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: id, type: unique_identifier_msgs/msg/UUID }
        - { name: bounds, type: geographic_msgs/msg/BoundingBox }
        - { name: points, type: "geographic_msgs/msg/WayPoint[]" }
        - { name: features, type: "geographic_msgs/msg/MapFeature[]" }
        - { name: props, type: "geographic_msgs/msg/KeyValue[]" }
  GeographicMapChanges:
    at: msg/GeographicMapChanges.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: diffs, type: geographic_msgs/msg/GeographicMap }
        - { name: deletes, type: "unique_identifier_msgs/msg/UUID[]" }
  KeyValue:
    at: msg/KeyValue.msg
    message:
      fields:
        - { name: key, type: string }
        - { name: value, type: string }
  MapFeature:
    at: msg/MapFeature.msg
    message:
      fields:
        - { name: id, type: unique_identifier_msgs/msg/UUID }
        - { name: components, type: "unique_identifier_msgs/msg/UUID[]" }
        - { name: props, type: "geographic_msgs/msg/KeyValue[]" }
  RouteNetwork:
    at: msg/RouteNetwork.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: id, type: unique_identifier_msgs/msg/UUID }
        - { name: bounds, type: geographic_msgs/msg/BoundingBox }
        - { name: points, type: "geographic_msgs/msg/WayPoint[]" }
        - { name: segments, type: "geographic_msgs/msg/RouteSegment[]" }
        - { name: props, type: "geographic_msgs/msg/KeyValue[]" }
  RoutePath:
    at: msg/RoutePath.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: network, type: unique_identifier_msgs/msg/UUID }
        - { name: segments, type: "unique_identifier_msgs/msg/UUID[]" }
        - { name: props, type: "geographic_msgs/msg/KeyValue[]" }
  RouteSegment:
    at: msg/RouteSegment.msg
    message:
      fields:
        - { name: id, type: unique_identifier_msgs/msg/UUID }
        - { name: start, type: unique_identifier_msgs/msg/UUID }
        - { name: end, type: unique_identifier_msgs/msg/UUID }
        - { name: props, type: "geographic_msgs/msg/KeyValue[]" }
  WayPoint:
    at: msg/WayPoint.msg
    message:
      fields:
        - { name: id, type: unique_identifier_msgs/msg/UUID }
        - { name: position, type: geographic_msgs/msg/GeoPoint }
        - { name: props, type: "geographic_msgs/msg/KeyValue[]" }
srvs:
  GetGeoPath:
    at: srv/GetGeoPath.srv
    request:
      fields:
        - { name: start, type: geographic_msgs/msg/GeoPoint }
        - { name: goal, type: geographic_msgs/msg/GeoPoint }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status, type: string }
        - { name: plan, type: geographic_msgs/msg/GeoPath }
        - { name: network, type: unique_identifier_msgs/msg/UUID }
        - { name: start_seg, type: unique_identifier_msgs/msg/UUID }
        - { name: goal_seg, type: unique_identifier_msgs/msg/UUID }
        - { name: distance, type: float64 }
  GetGeographicMap:
    at: srv/GetGeographicMap.srv
    request:
      fields:
        - { name: url, type: string }
        - { name: bounds, type: geographic_msgs/msg/BoundingBox }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status, type: string }
        - { name: map, type: geographic_msgs/msg/GeographicMap }
  GetRoutePlan:
    at: srv/GetRoutePlan.srv
    request:
      fields:
        - { name: network, type: unique_identifier_msgs/msg/UUID }
        - { name: start, type: unique_identifier_msgs/msg/UUID }
        - { name: goal, type: unique_identifier_msgs/msg/UUID }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status, type: string }
        - { name: plan, type: geographic_msgs/msg/RoutePath }
  UpdateGeographicMap:
    at: srv/UpdateGeographicMap.srv
    request:
      fields:
        - { name: updates, type: geographic_msgs/msg/GeographicMapChanges }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status, type: string }
