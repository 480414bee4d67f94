format: 1
name: octomap_mapping
version: 2.1.0
ros: 2
fromGitRepo: https://github.com/OctoMap/octomap_mapping.git:ros2
commit: 72141b93abd8616e1283440c18ccd03f131a6f61
path: octomap_mapping
license: BSD
buildType: ament_cmake
dependencies:
  octomap_server: "*"
